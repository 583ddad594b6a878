import { subjectOf, verify, type Verification, type VerifyOptions } from '../../operations/verify.js';
import { ownPackTexts } from '../../record/own-packs.js';
import { counted } from '../../record/wording.js';
import { present, showing, STATUS, warningLine, type JsonFlag } from '../terminal.js';

export type VerifyFlags = JsonFlag & VerifyOptions;

const CONCLUSIONS: Record<Verification['status'], string> = {
  verified: 'VERIFIED. Every hash matches, and the replay gives the same results.',
  damaged: 'DAMAGED. The files above are not as the archive lists them. Get another copy.',
  altered: 'ALTERED. The contents do not follow from one another. Do not rely on this archive.',
  signature: 'NOT TRUSTED. The signature does not vouch for this archive.',
  rules:
    'NOT REPLAYED. Every hash matches, but the replay needs the rule packs that the archive was made with.',
  corrected:
    'CORRECTED SINCE. The archive is whole, but the installed library has these clauses otherwise, and gives other results. Review them.',
};

export async function run(archive: string, flags: VerifyFlags): Promise<number> {
  const verification = await showing('Checking and replaying', () => verify(archive, flags));
  present(verification, flags, () => describe(verification).map(printable));
  return verification.status === 'verified' ? STATUS.well : STATUS.attention;
}

function describe(verification: Verification): string[] {
  const { status, archive, files, replayed, revised, signature, findings } = verification;
  const skipped = status === 'verified' && !verification.checklist_replayed;
  const lines = findings.map((finding) =>
    [finding.kind.toUpperCase(), subjectOf(finding), finding.message].filter(Boolean).join('  '),
  );
  return [
    ...(archive ? heading(archive) : []),
    `${counted(files, 'file')} checked, ${counted(replayed, 'result')} replayed.`,
    ...(skipped
      ? ["The checklist's limits were not replayed, as the design is large. Add --full for that."]
      : []),
    ...(revised.length > 0 ? [`Revised in the library since: ${revised.join(', ')}.`] : []),
    ...(verification.warnings ?? []).map(warningLine),
    signatureText(signature),
    '',
    ...(lines.length > 0 ? [...lines, ''] : []),
    CONCLUSIONS[status],
  ];
}

function heading({
  ship,
  document,
  fingerprint,
  tool,
  verdict,
  packs,
}: NonNullable<Verification['archive']>): string[] {
  return [
    [ship.name, document.number, document.revision && `Rev. ${document.revision}`].filter(Boolean).join(', '),
    `Fingerprint ${fingerprint}, made with ${tool.name} ${tool.version}. Recorded verdict: ${verdict}.`,
    ...ownPackTexts(packs),
  ];
}

function signatureText({ status, key }: Verification['signature']): string {
  switch (status) {
    case 'unsigned':
      return 'Not signed: nothing shows who made it, or when. Compare the fingerprint with a copy that you trust.';
    case 'trusted':
      return `Signed with the key that you gave, ${key}.`;
    case 'untrusted':
      return `Signed with the key ${key}, which only the archive vouches for. Check it with --key.`;
    case 'invalid':
      return 'It bears a signature, which does not hold for these files.';
  }
}

/** An archive's text must not be able to move the cursor and write over a finding. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, '\uFFFD');
}
