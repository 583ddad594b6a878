import { utilisationText } from '../../record/digits.js';
import type { AssessmentRecord, MemberRecord } from '../../record/record.js';
import { OUTCOMES, type Outcome } from '../../record/result.js';
import { groupBy } from '../../record/lists.js';
import type { Outline } from './outline.js';
import { originText } from './worked-member.js';

export interface IndexEntry extends MemberRecord {
  source: string;
  /** Other members are part of it. */
  holder: boolean;
  /** Where it is judged or, if nowhere, where it appears. */
  places: { number: string; anchor: string }[];
  utilisation: string;
  /** The outcome that most needs attention. None where the member is outside the scope. */
  outcome?: Outcome;
}

const collator = new Intl.Collator('en', { numeric: true });

export function memberIndex(record: AssessmentRecord, outline: Outline): IndexEntry[] {
  const byMember = groupBy(record.results, ({ member }) => member);
  const holders = new Set(record.members.map(({ part_of }) => part_of));
  return record.members
    .toSorted((a, b) => collator.compare(a.id, b.id))
    .map((member) => {
      const results = byMember.get(member.id) ?? [];
      const judged = results.filter(({ outcome }) => outcome !== 'computed' && outcome !== 'not-applicable');
      const ratios = results.flatMap(({ utilisation }) => utilisation ?? []);
      return {
        ...member,
        source: originText(member.origin),
        holder: holders.has(member.id),
        places: (judged.length > 0 ? judged : results).map((result) => ({
          number: outline.sectionOf(result.clause)?.number ?? '',
          anchor: outline.rowAnchor(result),
        })),
        utilisation: ratios.length > 0 ? utilisationText(Math.max(...ratios)) : '–',
        outcome: OUTCOMES.find((outcome) => results.some((result) => result.outcome === outcome)),
      };
    });
}
