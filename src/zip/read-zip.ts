import { constants, crc32, inflateRawSync } from 'node:zlib';
import { fileError, Refusal } from '../input/problems.js';
import { listEntries, type Listing } from './directory.js';
import { isLitter, staysInside } from './names.js';

export interface ZipLimits {
  entries: number;
  /** Of all the entries together, unpacked. */
  bytes: number;
}

/** Each file by name, unpacked when asked for. It gives undefined where the file is damaged. */
export type Zip = Map<string, () => Buffer | undefined>;

export const MEBIBYTE = 2 ** 20;
const DEFAULT_LIMITS: ZipLimits = { entries: 10_000, bytes: 256 * MEBIBYTE };
const STORED = 0;
const DEFLATED = 8;

/** Checks the names and sizes, and unpacks nothing. Throws an InputError about `file` where they are unsafe. */
export function openZip(bytes: Uint8Array, file: string, limits = DEFAULT_LIMITS): Zip {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    const listings = withoutDot(listEntries(zip, limits.entries));
    checkListings(listings, limits, zip.length);
    const files = listings.filter(({ name }) => !name.endsWith('/') && !isLitter(name));
    return new Map(files.map((listing) => [listing.name, () => unpack(zip, listing)]));
  } catch (error) {
    if (error instanceof RangeError) throw fileError(file, 'is damaged: its list of files cannot be read.');
    throw error instanceof Refusal ? fileError(file, error.message) : error;
  }
}

/** `tar` lists the folder that it was run in as `./`, and puts that before every name. */
function withoutDot(listings: Listing[]): Listing[] {
  if (listings[0]?.name !== './') return listings;
  return listings.slice(1).map((listing) => ({ ...listing, name: listing.name.replace(/^\.\//, '') }));
}

function checkListings(listings: readonly Listing[], limits: ZipLimits, length: number): void {
  const seen = new Set<string>();
  for (const { name, method, encrypted, link } of listings) {
    const holds = `holds ${JSON.stringify(name)}`;
    if (!staysInside(name.replace(/\/$/, ''))) throw new Refusal(`${holds}, a path that leaves its folder.`);
    if (link) throw new Refusal(`${holds}, a link that could lead outside its folder.`);
    if (seen.has(name)) throw new Refusal(`${holds} twice.`);
    if (encrypted) throw new Refusal(`${holds}, which is encrypted.`);
    if (method !== STORED && method !== DEFLATED)
      throw new Refusal(`${holds}, packed by method ${method}. Only "store" and "deflate" are read.`);
    seen.add(name);
  }
  const total = (key: 'size' | 'packedSize'): number => listings.reduce((sum, each) => sum + each[key], 0);
  if (total('size') > limits.bytes) {
    const [size, limit] = [total('size'), limits.bytes].map((bytes) => Math.ceil(bytes / MEBIBYTE));
    throw new Refusal(`is too large: it unpacks to ${size} MiB, and the limit is ${limit} MiB.`);
  }
  if (total('packedSize') > length) throw new Refusal('is damaged: its files overlap.');
}

/** Stops at the size that the directory gave, so an entry that understates it cannot get past the limit. */
function unpack(
  zip: Buffer,
  { written, method, checksum, packedSize, size, offset }: Listing,
): Buffer | undefined {
  try {
    const nameEnd = offset + 30 + zip.readUInt16LE(offset + 26);
    if (!written.equals(zip.subarray(offset + 30, nameEnd))) return undefined;
    const start = nameEnd + zip.readUInt16LE(offset + 28);
    const packed = zip.subarray(start, start + packedSize);
    const room = { maxOutputLength: size + 1, chunkSize: size + constants.Z_MIN_CHUNK };
    const content = method === STORED ? packed : inflateRawSync(packed, room);
    return content.length === size && crc32(content) === checksum ? content : undefined;
  } catch {
    return undefined;
  }
}
