import { crc32 } from 'node:zlib';
import { deflated } from './deflate.js';

const SIGNATURE = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50 };
const VERSION = 20;
/** Marked as made on Unix, or unzip would read names in a DOS code page. */
const MADE_BY = (3 << 8) | VERSION;
const PLAIN_FILE = 0o100644 * 2 ** 16;
const UTF8_NAME = 1 << 11;
const DEFLATED = 8;
/** The bytes of a zlib stream that a zip leaves out. */
const WRAPPER = { head: 2, tail: 4 };
/** Noon on 1 January 2000, as MS-DOS writes a time and a date. */
const [TIME, DATE] = [12 << 11, (20 << 9) | (1 << 5) | 1];

type Field = [bytes: 2 | 4, value: number];

/** The same files, in the same order, give the same bytes wherever Node's zlib is the same. */
export function writeZip(files: Record<string, string | Uint8Array>): Uint8Array {
  const entries: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), bytesOf(content)];
    const packed = deflated(bytes).subarray(WRAPPER.head, -WRAPPER.tail);
    const common = written(
      [2, VERSION],
      [2, UTF8_NAME],
      [2, DEFLATED],
      [2, TIME],
      [2, DATE],
      [4, crc32(bytes)],
      [4, packed.length],
      [4, bytes.length],
      [2, name.length],
      [2, 0],
    );
    const entry = [written([4, SIGNATURE.local]), common, name, packed];
    // No comment, the first disk, and nothing said of the content.
    const place = written([2, 0], [2, 0], [2, 0], [4, PLAIN_FILE], [4, offset]);
    directory.push(Buffer.concat([written([4, SIGNATURE.central], [2, MADE_BY]), common, place, name]));
    entries.push(...entry);
    offset += lengthOf(entry);
  }
  const count: Field = [2, directory.length];
  const end = written(
    [4, SIGNATURE.end],
    [4, 0],
    count,
    count,
    [4, lengthOf(directory)],
    [4, offset],
    [2, 0],
  );
  return Buffer.concat([...entries, ...directory, end]);
}

function bytesOf(content: string | Uint8Array): Uint8Array {
  return typeof content === 'string' ? Buffer.from(content) : content;
}

/** Throws a RangeError for a value that does not fit, as in a zip of 4 GiB. */
function written(...fields: Field[]): Buffer {
  const header = Buffer.alloc(fields.reduce((length, [bytes]) => length + bytes, 0));
  fields.reduce((at, [bytes, value]) => header.writeUIntLE(value, at, bytes), 0);
  return header;
}

function lengthOf(pieces: readonly Uint8Array[]): number {
  return pieces.reduce((total, { length }) => total + length, 0);
}
