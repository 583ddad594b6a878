import { fileError } from '../../src/input/problems.js';
import { openZip, type ZipLimits } from '../../src/zip/read-zip.js';

/** Every file of a zip, in memory. Throws an InputError about `file` where it is unsafe or damaged. */
export function readZip(bytes: Uint8Array, file: string, limits?: ZipLimits): Map<string, Buffer> {
  return new Map(
    [...openZip(bytes, file, limits)].map(([name, unpack]) => {
      const content = unpack();
      if (!content) throw fileError(file, `is damaged: ${JSON.stringify(name)} cannot be unpacked.`);
      return [name, content];
    }),
  );
}
