import { Digits } from '../record/digits.js';
import { groupBy } from '../record/lists.js';
import { hintOf, needsText, remarksOf } from '../record/needs.js';
import type { NotChecked } from '../record/not-checked.js';
import type { AssessmentRecord } from '../record/record.js';
import type { Need, Outcome, Result } from '../record/result.js';
import { counted, failureText, someOf } from '../record/wording.js';
import { columns } from './terminal.js';

/** Of one clause. */
const MOST_FAILURES = 20;
const MOST_GAPS = 5;

/** A line for each thing that needs attention, and each said once however many members share it. */
export function findings(record: AssessmentRecord): string[] {
  const byOutcome = groupBy(record.results, ({ outcome }) => outcome);
  const withOutcome = (outcome: Outcome): Result[] => byOutcome.get(outcome) ?? [];
  const [missing = [], stopped = []] = [true, false].map((listed) =>
    withOutcome('incomplete').filter(({ needs }) => !!needs?.length === listed),
  );
  return [
    ...columns(failures(withOutcome('fail'), record)),
    ...columns(shared('OUT-OF-RANGE', withOutcome('out-of-range'), ({ reason = '' }) => [reason])),
    ...columns(toType(missing, record)),
    ...columns(shared('INCOMPLETE', stopped, ({ reason = '' }) => [reason])),
    ...columns(shared('WARNING', record.results, remarksOf)),
    ...gapLines(record.not_checked ?? []),
  ];
}

function failures(results: Result[], { clauses }: AssessmentRecord): string[][] {
  return [...groupBy(results, ({ clause }) => clause)].flatMap(([clause, failing]) => {
    const symbols = clauses.find(({ id }) => id === clause)?.symbols ?? [];
    const worst = failing.toSorted((a, b) => (b.utilisation ?? 0) - (a.utilisation ?? 0));
    const rest = worst.splice(MOST_FAILURES).map(({ member }) => member);
    return [
      ...worst.map((each) => [
        'FAIL',
        each.member,
        clause,
        each.reason ?? failureText(each, new Digits(each, symbols)),
      ]),
      ...(rest.length > 0 ? [['FAIL', `${rest.length} more`, clause, rest.join(', ')]] : []),
    ];
  });
}

function shared(label: string, results: Result[], said: (result: Result) => string[]): string[][] {
  const sayings = results.flatMap((result) =>
    said(result).map((text) => ({ member: result.member, clause: result.clause, text })),
  );
  return [...groupBy(sayings, ({ clause, text }) => `${clause} ${text}`).values()].map((same) => [
    label,
    someOf(same.map(({ member }) => member)),
    same[0]?.clause ?? '',
    same[0]?.text ?? '',
  ]);
}

/** One list for each member that an input is to be typed on, whichever clauses and members lack it. */
function toType(results: Result[], { members }: AssessmentRecord): string[][] {
  const byId = new Map(members.map((member) => [member.id, member]));
  const holderOf = (id: string | undefined, kind: string): string | undefined => {
    const member = byId.get(id ?? '');
    const drawnAs = { tank: 'space', 'hull-section': 'cross-section' }[kind];
    return member && ([kind, drawnAs].includes(member.kind) ? member.id : holderOf(member.part_of, kind));
  };
  const needs = results.flatMap(({ member, needs = [] }) =>
    needs.map((need): Need & { holder: string } => {
      const holder = need.of === 'ship' ? 'ship' : need.of === 'member' ? member : holderOf(member, need.of);
      // With a remark, it may be another member of that kind that is meant.
      return holder && (!hintOf(need) || need.of === 'ship')
        ? { ...need, of: 'member', holder }
        : { ...need, holder: member };
    }),
  );
  const lists = [...groupBy(needs, ({ holder }) => holder)].map(([holder, own]) => ({
    holder,
    list: needsText(own),
  }));
  return [...groupBy(lists, ({ list }) => list)].map(([list, same]) => [
    'INCOMPLETE',
    someOf(
      same.map(({ holder }) => holder),
      4,
    ),
    `Missing input: ${list}.`,
  ]);
}

function gapLines(gaps: readonly NotChecked[]): string[] {
  const shown = gaps.length > MOST_GAPS + 1 ? gaps.slice(0, MOST_GAPS) : gaps;
  const more = gaps.length - shown.length;
  return [
    ...columns(
      shown.map(({ members, reference, what }) => ['NOT CHECKED', someOf(members), `${reference}: ${what}`]),
    ),
    ...(more > 0
      ? [`NOT CHECKED  ${counted(more, 'more requirement')}, which the submission and --json list.`]
      : []),
  ];
}
