import { createPrivateKey, createPublicKey, sign, verify, type KeyObject } from 'node:crypto';
import { fileError } from '../input/problems.js';
import { readBytes } from '../input/text-file.js';
import { sha256 } from '../record/fingerprint.js';
import type { Finding } from './finding.js';
import { PATHS } from './layout.js';

export const PASSPHRASE_SETTING = 'HULLPROOF_KEY_PASSPHRASE';

/** "trusted": made with the key that was given. "untrusted": sound, but by a key that only the archive names. */
export interface Signature {
  status: 'unsigned' | 'trusted' | 'untrusted' | 'invalid';
  /** The SHA-256 of the signer's public key, in DER. */
  key?: string;
}

/** @internal */
export function readPrivateKey(file: string): KeyObject {
  const key = Buffer.from(readBytes(file));
  const found = ed25519(() => createPrivateKey({ key, passphrase: process.env[PASSPHRASE_SETTING] ?? '' }));
  if (found) return found;
  throw fileError(
    file,
    key.includes('ENCRYPTED PRIVATE KEY')
      ? `cannot be opened as an Ed25519 key. Set ${PASSPHRASE_SETTING} to its passphrase.`
      : 'is not an Ed25519 private key in PEM form. "hullproof keygen" makes one.',
  );
}

/** @internal */
export function readPublicKey(file: string): KeyObject {
  const key = Buffer.from(readBytes(file));
  const found = ed25519(() => createPublicKey(key));
  if (!found) throw fileError(file, 'is not an Ed25519 public key in PEM form.');
  return found;
}

/** @internal */
export function publicPem(privateKey: KeyObject): string {
  return createPublicKey(privateKey).export({ type: 'spki', format: 'pem' }).toString();
}

/**
 * The tag manifest lists the manifest, which lists all the rest, so one signature covers the whole bag.
 * @internal
 */
export function signTagManifest(tagManifest: string, key: KeyObject): Uint8Array {
  return sign(null, Buffer.from(tagManifest), key);
}

/** @internal */
export function checkSignature(
  files: ReadonlyMap<string, Buffer>,
  trusted?: KeyObject,
): { signature: Signature; findings: Finding[] } {
  const [signed, mark, pem] = [PATHS.tagManifest, PATHS.signature, PATHS.publicKey].map((path) =>
    files.get(path),
  );
  const fault = (signature: Signature, message: string): ReturnType<typeof checkSignature> => ({
    signature,
    findings: [{ kind: 'signature', message }],
  });
  if (!mark && !pem) {
    const signature = { status: 'unsigned' } as const;
    return trusted ? fault(signature, 'The archive is not signed.') : { signature, findings: [] };
  }
  const own = pem && ed25519(() => createPublicKey(pem));
  if (!signed || !mark || !own || !verify(null, signed, own, mark))
    return fault({ status: 'invalid' }, 'The signature does not match: the archive changed after signing.');
  const key = keyId(own);
  if (trusted && !trusted.equals(own))
    return fault({ status: 'untrusted', key }, `It was signed with another key than ${keyId(trusted)}.`);
  return { signature: { status: trusted ? 'trusted' : 'untrusted', key }, findings: [] };
}

/** @internal */
export function keyId(publicKey: KeyObject): string {
  return sha256(publicKey.export({ type: 'spki', format: 'der' }));
}

function ed25519(parse: () => KeyObject): KeyObject | undefined {
  try {
    const key = parse();
    return key.asymmetricKeyType === 'ed25519' ? key : undefined;
  } catch {
    return undefined;
  }
}
