import type { Design } from '../design/design.js';
import { kindsOf } from '../library/drawn-kinds.js';
import type { Gap } from '../record/not-checked.js';
import { needsAttention, type Result } from '../record/result.js';

const LOCAL: Gap = {
  reference: 'Local scantlings',
  what: 'No requirement was tested for this plating or longitudinal, beyond its share in the hull girder.',
};
const GAPS: Partial<Record<string, Gap>> = {
  'cross-section': {
    reference: 'Hull girder strength',
    what: 'No requirement was tested for this cross-section as a whole.',
  },
  strake: LOCAL,
  longitudinal: LOCAL,
};

/** Any rules accept a drawing, so a drawn member may have no clause that tests it. That is said beside the verdict. */
export function untestedMembers(
  { members }: Design,
  results: readonly Result[],
): { member: string; gap: Gap }[] {
  const tested = new Set<string>();
  results.forEach(({ member, outcome }) => {
    if (outcome === 'pass' || needsAttention(outcome)) tested.add(member);
  });
  return members.flatMap((member) => {
    const gap = !member.typed && GAPS[kindsOf(member)[0] ?? ''];
    return gap && !tested.has(member.record.id) ? { member: member.record.id, gap } : [];
  });
}
