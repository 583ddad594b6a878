// Loaded with --import. FAULT="kill:rename:2" kills the process at its second rename inside FAULT_FOLDER;
// "full:write:3" fills the disk half way through the third write there.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const [fault, operation, position] = process.env.FAULT.split(':');
const original = fs[`${operation === 'write' ? 'writeFile' : operation}Sync`];
let calls = 0;

fs[original.name] = (path, content, ...rest) => {
  if (!String(path).startsWith(process.env.FAULT_FOLDER) || ++calls !== Number(position))
    return original(path, content, ...rest);
  if (operation === 'write') original(path, content.slice(0, content.length >> 1), ...rest);
  if (fault === 'kill') process.kill(process.pid, 'SIGKILL');
  throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
};
syncBuiltinESMExports();
