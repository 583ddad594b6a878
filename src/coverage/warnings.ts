import type { Design } from '../design/design.js';
import { describeProblem } from '../input/problems.js';
import { chooseEdition } from '../engine/choose-edition.js';
import type { SubjectTree } from '../engine/subject-tree.js';
import type { Header } from '../library/header.js';
import { groupBy } from '../record/lists.js';
import { replacementWarnings } from '../record/own-packs.js';
import type { Coverage, Dates, PackRecord } from '../record/record.js';
import { counted } from '../record/wording.js';
import { doubtWarnings } from './declarations.js';
import type { Unmet } from './demands.js';
import { unreadWarnings } from './unread-particulars.js';

/** Those that concern the submission as a whole, and no one result. */
export function submissionWarnings(
  design: Design,
  packs: PackRecord[],
  coverage: Coverage,
  unmet: readonly Unmet[],
  tree: SubjectTree,
): string[] {
  const { ship, warnings } = design;
  const unassessed = coverage.unassessed_members.length;
  return [
    ...replacementWarnings(packs),
    ...coverage.empty_topics.map((topic) => `The scope names ${topic}, but the design has no member for it.`),
    ...(unassessed > 0 ? [`No clause in the scope was worked for ${counted(unassessed, 'member')}.`] : []),
    ...(design.hulls ?? []).flatMap(({ unnamed, leftOut }) => [...unnamed, ...leftOut].map(describeProblem)),
    ...unmet.map(({ warning }) => warning),
    ...unreadWarnings(design, coverage, tree),
    ...(coverage.declarations ?? []).flatMap(doubtWarnings),
    ...packs.flatMap((pack) => staleWarning(pack, ship.contract_date) ?? []),
    ...warnings,
  ];
}

/** One for each source that is newer than the contract, and that alone gives the wording of some of these clauses. */
export function newerSourceWarnings(used: readonly Header[], dates: Dates): string[] {
  const notices = used.flatMap(({ pack, editions }) => {
    const { edition } = chooseEdition(editions, dates);
    const notice =
      edition?.from === '' &&
      Object.values(pack.notices).find(({ title }) => title === edition.record.notice);
    return notice && dates.contract_date < (notice.known_from ?? '') ? notice : [];
  });
  return [...groupBy(notices, ({ title }) => title)].map(
    ([title, same]) =>
      `The contract date, ${dates.contract_date}, is before ${same[0]?.known_from}, and the wording of ${counted(same.length, 'clause')} is known only from a later source: ${title}. The rules in force at the contract may differ.`,
  );
}

export function staleWarning(
  { title, current_to }: Pick<PackRecord, 'title' | 'current_to'>,
  contractDate: string,
): string | undefined {
  if (contractDate <= current_to) return undefined;
  return `The contract date, ${contractDate}, is later than the newest source of ${title} (${current_to}). Check for later amendments.`;
}
