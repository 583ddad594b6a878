import { keygen } from '../../operations/keygen.js';
import { print, STATUS } from '../terminal.js';

export function run(name: string): number {
  const { privateKey, publicKey, id } = keygen(name);
  print([
    `Wrote ${privateKey}. Keep it secret, and give it to "report --sign".`,
    `Wrote ${publicKey}. Hand it to those who check your archives with "verify --key".`,
    `Key ${id}`,
  ]);
  return STATUS.well;
}
