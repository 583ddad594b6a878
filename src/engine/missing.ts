import { beyondInput } from '../library/drawn-inputs.js';
import type { Need } from '../record/result.js';
import { rememberingFor } from '../runtime/memo.js';
import type { Missing, Worksheet } from './worksheet.js';

/** Each input that a sheet lacks, followed by what its supplier lacks in turn. */
export const missingNames: (sheet: Worksheet) => readonly string[] = rememberingFor(
  ({ missing }: Worksheet) => [
    ...new Set(missing.flatMap((input) => [input.slot.name, ...upstreamOf(input)])),
  ],
);

function upstreamOf({ upstream = [], sources }: Missing): readonly string[] {
  if (sources?.length === 1 && sources[0]) return missingNames(sources[0]);
  return sources ? [...new Set(sources.flatMap(missingNames))] : upstream;
}

export function missingReason({ missing, criteria }: Worksheet): string {
  const named = missing.map((input) => {
    const { name, of, link } = input.slot.symbol;
    const remark = input.sources
      ? `or ${upstreamOf(input).join(', ')}, for ${link?.clause} to work it out`
      : input.remark;
    return `${of === 'member' ? '' : `the ${of}'s `}${name}${remark ? ` (${remark})` : ''}`;
  });
  const unmet = criteria.filter(({ met }) => !met).map(({ label }) => ` "${label}" is not met in any case.`);
  return `Missing input: ${named.join('; ')}.${unmet.join('')}`;
}

/**
 * The shortest way to mend it: what the suppliers lack, or else the value itself where it is the member's own
 * and its supplier has been given nothing toward it.
 */
export function needsOf(missing: readonly Missing[]): Need[] {
  const needs = missing.flatMap(needsFor);
  return needs.length > 1
    ? [...new Map(needs.map((need) => [`${need.of} ${need.name}`, need])).values()]
    : needs;
}

const needsFor = rememberingFor((input: Missing): Need[] => {
  const { name, of, choices } = input.slot.symbol;
  const { sources, upstream = [], remark, ownerKey } = input;
  if (ownerKey)
    return [
      {
        name: ownerKey,
        of: 'member',
        remark: `the id of its ${ownerKey === 'part_of' ? of : `other ${of}`}`,
      },
    ];
  const deeper =
    sources &&
    needsOf(sources.flatMap((source) => source.missing)).map((need) =>
      // A supplier's own member is the one that holds this input.
      need.of === 'member' && need.name !== beyondInput(of).name ? { ...need, of } : need,
    );
  if (deeper && (of !== 'member' || choices || deeper.length < 3 || sources.some(isStarted))) return deeper;
  if (upstream.length > 0) return upstream.map((other) => ({ name: other, of }));
  return [{ name, of, ...(remark && { remark }) }];
});

function isStarted(sheet: Worksheet): boolean {
  const isGiven = sheet.plan.inputs.some(
    (slot) => sheet.knows(slot) && sheet.inputs.peek(sheet, slot) !== undefined,
  );
  return isGiven || sheet.missing.some(({ sources }) => sources?.some(isStarted));
}
