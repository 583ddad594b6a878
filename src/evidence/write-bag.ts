import type { KeyObject } from 'node:crypto';
import { sha256 } from '../record/fingerprint.js';
import { writeZip } from '../zip/write-zip.js';
import { PATHS } from './layout.js';
import { publicPem, signTagManifest } from './signature.js';

export type Files = Record<string, string | Uint8Array>;

interface Contents {
  /** Paths start with `data/`. */
  payload: Files;
  tags: Files;
  /** The fields of bag-info.txt. */
  info: Record<string, string>;
  key?: KeyObject;
}

/** A zipped BagIt bag (RFC 8493), whose manifests are in the form that `sha256sum -c` reads. */
export function writeBag({ payload, tags, info, key }: Contents): Uint8Array {
  const sizes = Object.values(payload).map((content) => Buffer.byteLength(content));
  const fields = { ...info, 'Payload-Oxum': `${sizes.reduce((sum, size) => sum + size, 0)}.${sizes.length}` };
  const tagFiles = {
    [PATHS.declaration]: 'BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n',
    [PATHS.info]: Object.entries(fields)
      .map(([label, value]) => `${label}: ${value.replace(/\s+/g, ' ')}\n`)
      .join(''),
    ...tags,
    [PATHS.manifest]: manifestOf(payload),
    ...(key && { [PATHS.publicKey]: publicPem(key) }),
  };
  const tagManifest = manifestOf(tagFiles);
  return writeZip({
    ...tagFiles,
    [PATHS.tagManifest]: tagManifest,
    ...(key && { [PATHS.signature]: signTagManifest(tagManifest, key) }),
    ...payload,
  });
}

function manifestOf(files: Files): string {
  return Object.entries(files)
    .map(([path, content]) => `${sha256(content)}  ${path}\n`)
    .join('');
}
