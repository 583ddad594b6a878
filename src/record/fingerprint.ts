import { createHash } from 'node:crypto';

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** The last two follow from the rest, and `check` does not work them out. */
const LEFT_OUT = ['fingerprint', 'tool', 'predecessor', 'checklist'];

/**
 * The first 80 bits of the SHA-256 of a record's design, rules and results, as "1A2B-3C4D-5E6F-7A8B-9C0D".
 * Archives are checked against it for years, so it must never change within a record format.
 */
export function fingerprintOf(record: object): string {
  const content = Object.entries(record).filter(([key]) => !LEFT_OUT.includes(key));
  const digits = sha256(JSON.stringify(Object.fromEntries(content))).slice(0, 20);
  return digits.toUpperCase().replace(/(.{4})(?=.)/g, '$1-');
}
