import { readFileSync } from 'node:fs';
import { describeFileError } from '../system-error.js';
import { fileError, Refusal } from './problems.js';

/** The bytes of a file, or of standard input for "-". `read` stands in for the disk. */
export function readBytes(
  file: string,
  read = (): Uint8Array | undefined => readFileSync(file === '-' ? 0 : file),
): Uint8Array {
  let bytes: Uint8Array | undefined;
  try {
    bytes = read();
  } catch (error) {
    throw fileError(file, `cannot be read: ${describeFileError(error)}.`);
  }
  if (!bytes) throw fileError(file, 'cannot be read: there is no such file.');
  return bytes;
}

export function readTextFile(file: string, encoding?: string): string {
  return decodeText(readBytes(file), file, encoding);
}

/** The text of a file, with `\n` line ends. A byte-order mark overrides `encoding`. */
export function decodeText(bytes: Uint8Array, file: string, encoding = 'utf-8'): string {
  if (Buffer.from('PK\x03\x04').equals(bytes.subarray(0, 4))) {
    throw fileError(file, 'is a workbook or a zip file, not text. Save the sheet as "CSV UTF-8".');
  }
  const decoder = new TextDecoder(markedEncoding(bytes) ?? encoding);
  // Streaming takes the full converter, which knows the upper half of windows-1252.
  const text = (decoder.decode(bytes, { stream: true }) + decoder.decode()).replace(/\r\n?/g, '\n');
  const damaged = text.search(/[\uFFFD\0]/);
  if (damaged < 0) return text;
  const line = text.slice(0, damaged).split('\n').length;
  const advice = 'Save it as UTF-8 or, for a table, name its "encoding" in the design.';
  throw fileError(file, `is not ${decoder.encoding.toUpperCase()} text. ${advice}`, line);
}

export function parseEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new Refusal(`"${label}" is not an encoding. Try euc-kr, shift_jis or windows-1252.`);
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf-8' : undefined;
}
