import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { describeFileError } from '../runtime/system-error.js';
import { onDisk } from './file-names.js';
import { decodeAs, legacyReadings } from './legacy-encodings.js';
import { LIMITS, megabytes } from './limits.js';
import { fileError, Refusal } from './problems.js';

export interface Decoding {
  /** What the user says it is. A byte-order mark overrides it. */
  encoding?: string;
  /** Hears of an encoding that is likely but not sure. Without it, such a file is refused. */
  doubt?: (message: string) => void;
}

const NAMES: Record<string, string> = {
  'euc-kr': 'Korean (CP949)',
  shift_jis: 'Japanese (Shift_JIS)',
  gbk: 'Chinese (GBK)',
  'windows-1252': 'Western (Windows-1252)',
};
const ADVICE = 'Save it as UTF-8 or, for a table, name its "encoding" in the design.';
const [PLAUSIBLE, SURE, CLEAR_LEAD] = [0.55, 0.85, 0.25];

/** The bytes of a file, or of standard input for "-". `read` stands in for the disk, and keeps its own limit. */
export function readBytes(
  file: string,
  read?: () => Uint8Array | undefined,
  most: number = LIMITS.fileBytes,
): Uint8Array {
  let bytes: Uint8Array | undefined;
  try {
    bytes = read ? read() : readFromDisk(file, most);
  } catch (error) {
    throw fileError(
      file,
      error instanceof Refusal ? error.message : `cannot be read: ${describeFileError(error)}.`,
    );
  }
  if (!bytes) throw fileError(file, 'cannot be read: there is no such file.');
  return bytes;
}

export function tooLarge(most: number): string {
  return `is larger than ${megabytes(most)}, which is the limit.`;
}

const PIECE = Buffer.allocUnsafe(65_536);

/** A pipe has no size to ask for, so it is read piece by piece, and only as far as the limit. */
function readFromDisk(file: string, most: number): Uint8Array {
  const descriptor = file === '-' ? 0 : openSync(onDisk(file), 'r');
  try {
    const pieces: Buffer[] = [];
    for (let total = 0; total <= most;) {
      const length = readSync(descriptor, PIECE, 0, PIECE.length, null);
      if (length === 0) return pieces.length === 1 && pieces[0] ? pieces[0] : Buffer.concat(pieces);
      if (total === 0 && length === PIECE.length && fstatSync(descriptor).size > most) break;
      pieces.push(Buffer.from(PIECE.subarray(0, length)));
      total += length;
    }
    throw new Refusal(tooLarge(most));
  } finally {
    if (file !== '-') closeSync(descriptor);
  }
}

export function readTextFile(file: string): string {
  return decodeText(readBytes(file), file);
}

/** The text of a file, with `\n` line ends. */
export function decodeText(bytes: Uint8Array, file: string, { encoding, doubt }: Decoding = {}): string {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4)
    throw fileError(file, 'is a workbook or a zip file, not text.');
  const known = markedEncoding(bytes) ?? encoding ?? unmarkedUnicode(bytes);
  const decoded = known ? decodeAs(bytes, known) : guess(bytes, file, doubt);
  const text = tidied(decoded);
  const damaged = text.search(/[\uFFFD\0]/);
  if (damaged < 0) return text;
  throw fileError(
    file,
    `is not ${(known ?? 'plain').toUpperCase()} text, or has lost characters. ${ADVICE}`,
    lineAt(text, damaged),
  );
}

/**
 * Joined files carry marks inside, and old programs end a file with Ctrl-Z. It goes piece by piece,
 * because one replacement of millions of line ends takes gigabytes.
 */
function tidied(text: string): string {
  if (!text.includes('\r') && !text.includes('\uFEFF') && !text.includes('\x1A')) return text;
  return text.replace(/[^]{1,65536}(?:(?<=\r)\r?\n)?/g, (piece) =>
    piece
      .split(/\r{0,2}\n|\r/)
      .join('\n')
      .replaceAll('\uFEFF', '')
      .replaceAll('\x1A', ''),
  );
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

export function parseEncoding(label: string): string {
  try {
    return new TextDecoder(
      label
        .replace(/^(?:cp|ms)-?949$/i, 'euc-kr')
        .replace(/^cp-?932$/i, 'shift_jis')
        .replace(/^cp-?936$/i, 'gbk'),
    ).encoding;
  } catch {
    throw new Refusal(`"${label}" is not an encoding. Try cp949, shift_jis or windows-1252.`);
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf-8' : undefined;
}

/** In UTF-16 every other byte of plain text is zero. A file with some UTF-8 in it is damaged UTF-8. */
function unmarkedUnicode(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 4096);
  const zeros = (side: number): number => start.filter((byte, at) => byte === 0 && at % 2 === side).length;
  if (start.includes(0)) return zeros(1) >= zeros(0) ? 'utf-16le' : 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';
  const text = decodeAs(bytes, 'utf-8');
  let [sound, lost] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) === 0xfffd) lost++;
    else if (text.charCodeAt(at) > 0x7f) sound++;
  }
  return sound > 3 * lost ? 'utf-8' : undefined;
}

function guess(bytes: Uint8Array, file: string, doubt: Decoding['doubt']): string {
  const [best, second] = legacyReadings(bytes);
  if (!best || best.likelihood < PLAUSIBLE) {
    const text = decodeAs(bytes, 'utf-8');
    const line = lineAt(text, text.indexOf('\uFFFD'));
    throw fileError(file, `is not UTF-8, and its encoding cannot be told. ${ADVICE}`, line);
  }
  if (best.likelihood >= SURE && best.likelihood - (second?.likelihood ?? 0) >= CLEAR_LEAD) return best.text;
  const sample = /\w{0,8}\P{ASCII}{1,12}\w{0,8}/u.exec(best.text)?.[0];
  const message = `its encoding is not certain. As ${NAMES[best.encoding]} it holds "${sample}". ${ADVICE}`;
  if (!doubt) throw fileError(file, message);
  doubt(message);
  return best.text;
}
