import { beyondInput } from '../library/drawn-inputs.js';
import type { Need } from '../record/result.js';
import { rememberingFor } from '../runtime/memo.js';
import type { Plan, Slot } from './plan.js';

/** An input that could not be had. */
export interface Missing {
  slot: Slot;
  remark?: string;
  /** What the design gives it as, where that is not its name. */
  key?: string;
  /** What would let it be worked out, where that is not a supplier's to say. */
  upstream?: readonly string[];
  /** The key that would name the member whose input it is, where that member is what is lacking. */
  ownerKey?: string;
  /** What its suppliers lack in turn. */
  sources?: readonly Lack[];
}

/** All that keeps one case from being worked. */
export class Lack {
  /** Each input, followed by what its supplier lacks in turn. */
  readonly names: readonly string[];
  readonly needs: readonly Need[];
  /** The same, but for what is listed with a supplier. */
  readonly ownNeeds: readonly Need[];
  readonly reason: string;

  constructor(
    readonly missing: readonly Missing[],
    /** Whether the designer has given anything toward it. */
    readonly isStarted: boolean,
  ) {
    this.names = [...new Set(missing.flatMap((input) => [input.slot.name, ...upstreamOf(input)]))];
    this.needs = needsOf(missing);
    this.ownNeeds = needsOf(missing.filter(({ upstream }) => !upstream?.length));
    this.reason = `Missing input: ${missing.map(described).join('; ')}.`;
  }
}

const lacksOf = rememberingFor<Plan, Lack[]>(() => []);

/** One missing particular stops a hundred thousand cases alike, so each lack is worked out once for its clause. */
export function lackOf(plan: Plan, missing: readonly Missing[], hasGiven: boolean): Lack {
  const isStarted = hasGiven || missing.some(({ sources }) => sources?.some((source) => source.isStarted));
  const lacks = lacksOf(plan);
  let lack = lacks.find((other) => other.isStarted === isStarted && alike(other.missing, missing, isSame));
  if (!lack) lacks.push((lack = new Lack(missing, isStarted)));
  return lack;
}

function isSame(one: Missing, other: Missing): boolean {
  return (
    one.slot === other.slot &&
    one.remark === other.remark &&
    one.ownerKey === other.ownerKey &&
    alike(one.upstream, other.upstream) &&
    alike(one.sources, other.sources)
  );
}

function alike<Item>(
  one: readonly Item[] | undefined,
  other: readonly Item[] | undefined,
  same: (one: Item, other: Item) => boolean = Object.is,
): boolean {
  if (!one || !other) return one === other;
  return one.length === other.length && one.every((item, at) => same(item, other[at] as Item));
}

function upstreamOf({ upstream = [], sources }: Missing): readonly string[] {
  return sources ? [...new Set(sources.flatMap(({ names }) => names))] : upstream;
}

function described(input: Missing): string {
  const { name, of, link } = input.slot.symbol;
  const remark = input.sources
    ? `or ${upstreamOf(input).join(', ')}, for ${link?.clause} to work it out`
    : input.remark;
  return `${of === 'member' ? '' : `the ${of}'s `}${name}${remark ? ` (${remark})` : ''}`;
}

/**
 * The shortest way to mend it: what the suppliers lack, or else the value itself where it is the member's own
 * and its supplier has been given nothing toward it.
 */
function needsOf(missing: readonly Missing[]): Need[] {
  return distinct(missing.flatMap(needsFor));
}

function needsFor({ slot, sources, upstream = [], remark, key, ownerKey }: Missing): Need[] {
  const { name, of, choices } = slot.symbol;
  if (key) return [{ name: key, of }];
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
    distinct(sources.flatMap(({ needs }) => needs)).map((need) =>
      // A supplier's own member is the one that holds this input.
      need.of === 'member' && need.name !== beyondInput(of).name ? { ...need, of } : need,
    );
  if (
    deeper &&
    (of !== 'member' || choices || deeper.length < 3 || sources.some(({ isStarted }) => isStarted))
  )
    return deeper;
  if (upstream.length > 0) return upstream.map((other) => ({ name: other, of }));
  return [{ name, of, ...(remark && { remark }) }];
}

export function needKey({ of, name }: Need): string {
  return `${of} ${name}`;
}

function distinct(needs: readonly Need[]): Need[] {
  return [...new Map(needs.map((need) => [needKey(need), need])).values()];
}
