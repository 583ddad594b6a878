import { zipSync } from 'fflate';

/** Marked as made on Unix, or unzip would read names in a DOS code page. */
const PLAIN_FILE = { os: 3, attrs: 0o100644 << 16 };

/**
 * The same files, in the same order, give the same bytes on every machine. That is why this is not
 * node:zlib, whose output depends on its version and on the processor.
 */
export function writeZip(files: Record<string, string | Uint8Array>): Uint8Array {
  const entries = Object.entries(files).map(
    ([name, content]) => [name, typeof content === 'string' ? Buffer.from(content) : content] as const,
  );
  // A zip holds local time, so a local date is what reads the same in every time zone.
  return zipSync(Object.fromEntries(entries), {
    level: 3,
    mem: 8,
    mtime: new Date(2000, 0, 1, 12),
    ...PLAIN_FILE,
  });
}
