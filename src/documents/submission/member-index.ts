import { utilisationText } from '../../record/digits.js';
import type { AssessmentRecord, MemberRecord } from '../../record/record.js';
import { OUTCOMES, type Outcome } from '../../record/result.js';
import { groupBy } from '../text.js';
import type { Outline } from './outline.js';
import { originText } from './worked-member.js';

export interface IndexEntry extends MemberRecord {
  source: string;
  places: { number: string; anchor: string }[];
  utilisation: string;
  /** The outcome that most needs attention. None where the member is outside the scope. */
  outcome?: Outcome;
}

const collator = new Intl.Collator('en', { numeric: true });

export function memberIndex(record: AssessmentRecord, outline: Outline): IndexEntry[] {
  const byMember = groupBy(record.results, ({ member }) => member);
  return record.members
    .toSorted((a, b) => collator.compare(a.id, b.id))
    .map((member) => {
      const results = byMember.get(member.id) ?? [];
      const ratios = results.flatMap(({ utilisation }) => utilisation ?? []);
      return {
        ...member,
        source: originText(member.origin),
        places: results.map((result) => ({
          number: outline.sectionOf(result.clause)?.number ?? '',
          anchor: outline.rowAnchor(result),
        })),
        utilisation: ratios.length > 0 ? utilisationText(Math.max(...ratios)) : '–',
        outcome: OUTCOMES.find((outcome) => results.some((result) => result.outcome === outcome)),
      };
    });
}
