import type { KeyObject } from 'node:crypto';
import type { Library } from '../library/library.js';
import type { AssessmentRecord } from '../record/record.js';
import { inspectArchive, type Archive } from './archive.js';
import { FINDING_KINDS, type Finding } from './finding.js';
import { PATHS } from './layout.js';
import { NO_REPLAY, replay, type Replay } from './replay.js';
import { checkSignature, type Signature } from './signature.js';

export interface Verification extends Replay {
  /** "verified", or the gravest kind of finding. */
  status: 'verified' | Finding['kind'];
  /** How many files the archive holds. */
  files: number;
  signature: Signature;
  /** What the archive says of itself, where that can be read. */
  archive?: Pick<AssessmentRecord, 'fingerprint' | 'verdict' | 'tool' | 'ship' | 'document' | 'packs'>;
}

/** @internal */
export function verifyArchive(
  file: string,
  library: Library,
  trusted?: KeyObject,
  full = false,
): Verification {
  const { files, findings: inBag, archive } = inspectArchive(file);
  const { signature, findings: inSignature } = checkSignature(files, trusted);
  // Replaying from a damaged file would report its damage a second time, as altered results.
  const needed = [
    PATHS.index,
    PATHS.record,
    PATHS.checklist,
    ...(archive?.index.design.map(({ path }) => path) ?? []),
  ];
  const sound = !inBag.some(({ kind, file: path }) => kind === 'damaged' && needed.includes(path ?? ''));
  const again = archive && sound ? replay(archive, library, full) : NO_REPLAY;
  const findings = [...inBag, ...inSignature, ...again.findings].sort(
    (a, b) => FINDING_KINDS.indexOf(a.kind) - FINDING_KINDS.indexOf(b.kind),
  );
  const voided = signature.status !== 'unsigned' && inBag.length > 0;
  return {
    status: findings[0]?.kind ?? 'verified',
    files: files.size,
    ...again,
    findings,
    signature: voided ? { status: 'invalid' } : signature,
    archive: archive && describe(archive),
  };
}

function describe({ record }: Archive): Verification['archive'] {
  const { fingerprint, verdict, tool, ship, document, packs } = record;
  return { fingerprint, verdict, tool, ship, document, packs };
}
