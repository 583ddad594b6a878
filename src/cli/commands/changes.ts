import { changes, writeChanges, type ChangesOptions } from '../../operations/changes.js';
import type { StyleOptions } from '../../operations/open-style.js';
import { effectText, type Amendment, type Passage, type RuleChanges } from '../../record/amendments.js';
import { counted, editionText } from '../../record/wording.js';
import { withPdf, type PdfFlag } from '../interruption.js';
import { present, STATUS, type JsonFlag } from '../terminal.js';

export type ChangesFlags = JsonFlag & PdfFlag & StyleOptions & Omit<ChangesOptions, 'search'>;

const DEFAULT_WIDTH = 120;
const GUTTER = ' │ ';

export async function run(search: string, flags: ChangesFlags): Promise<number> {
  const found = changes({ ...flags, search });
  return withPdf(
    flags,
    (file, signal) => writeChanges(found, file, signal, flags),
    () => {
      present(found, flags, () => [...(found.own_packs ?? []), ...describe(found)]);
      return STATUS.well;
    },
  );
}

function describe({ from, to, amendments }: RuleChanges): string[] {
  const period = `after ${from}, up to and including ${to}`;
  if (amendments.length === 0) return [`The library knows no amendment ${period}.`];
  const width = Math.max(30, Math.floor(((process.stdout.columns || DEFAULT_WIDTH) - GUTTER.length) / 2));
  return [
    ...amendments.flatMap((amendment) => [...amendmentLines(amendment, width), '']),
    `${counted(amendments.length, 'amendment')} ${period}. Marks: [-taken out-], [+put in+].`,
  ];
}

function amendmentLines(amendment: Amendment, width: number): string[] {
  const { clause, title, kind, before, after, rows } = amendment;
  const beside = (left: string, right: string): string[] => {
    const [a, b] = [wrap(left, width), wrap(right, width)];
    const line = (_: unknown, at: number): string => `${(a[at] ?? '').padEnd(width)}${GUTTER}${b[at] ?? ''}`;
    return Array.from({ length: Math.max(a.length, b.length) }, line).map((each) => each.trimEnd());
  };
  const rule = `${'─'.repeat(width)}─┼─${'─'.repeat(width)}`;
  const old = before ? `Old: ${editionText(before.edition)}, ${before.reference}` : 'Old: not in the rules';
  return [
    `${kind.toUpperCase()}  ${clause}  ${title}`,
    `${after.edition.notice}. ${effectText(amendment)}`,
    ...(after.edition.change ? [after.edition.change] : []),
    ...beside(old, `New: ${editionText(after.edition)}, ${after.reference}`),
    ...rows
      .filter(({ changed }) => changed)
      .flatMap((row) => [rule, ...beside(marked(row.before, '-'), marked(row.after, '+'))]),
  ];
}

function marked(passage: Passage | null, sign: string): string {
  return passage?.runs.map((run) => (run.marked ? `[${sign}${run.text}${sign}]` : run.text)).join('') ?? '';
}

function wrap(text: string, width: number): string[] {
  const line = new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S{${width}}`, 'g');
  return text.match(line) ?? [];
}
