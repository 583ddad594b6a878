import { createHash } from 'node:crypto';
import { slices } from './lists.js';

const ITEMS_IN_A_PIECE = 16;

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
  const hash = createHash('sha256');
  const content = Object.entries(record).filter(
    ([key, value]) => !LEFT_OUT.includes(key) && value !== undefined,
  );
  for (const piece of jsonOf(content)) hash.update(piece);
  const digits = hash.digest('hex').slice(0, 20);
  return digits.toUpperCase().replace(/(.{4})(?=.)/g, '$1-');
}

/** What JSON.stringify gives for an object of these entries, in pieces: one string of many megabytes is slow. */
function* jsonOf(entries: [string, unknown][]): Generator<string> {
  yield '{';
  for (const [position, [key, value]] of entries.entries()) {
    yield `${position > 0 ? ',' : ''}${JSON.stringify(key)}:`;
    if (!Array.isArray(value) || value.length === 0) yield JSON.stringify(value);
    else {
      for (const [run, items] of slices(value, ITEMS_IN_A_PIECE).entries()) {
        yield run > 0 ? ',' : '[';
        yield JSON.stringify(items).slice(1, -1);
      }
      yield ']';
    }
  }
  yield '}';
}
