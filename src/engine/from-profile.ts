import { isDeepStrictEqual } from 'node:util';
import { cellOf, OutOfRange, type Cell } from '../formula/cells.js';
import { FACTS } from '../hull/drawn.js';
import { Refusal } from '../input/problems.js';
import { PLATE, PROFILE, treatmentNames } from '../library/profile-inputs.js';
import { sizeInputs } from '../library/size-inputs.js';
import { brokenBound } from '../library/symbol.js';
import { parsePlate, parseProfile, type Plate } from '../profile/profile.js';
import { hasProperty, propertyOf, sectionOf, type Treatment } from '../profile/section.js';
import { exact } from '../record/digits.js';
import { SECTION_PROPERTIES, type SectionProperty, type SectionRecord } from '../record/profile.js';
import type { GivenOrigin } from '../record/result.js';
import { remembering, rememberingFor } from '../runtime/memo.js';
import type { Cases } from './cases.js';
import type { Slot } from './plan.js';
import type { Owner, Task } from './task.js';
import type { Worksheet } from './worksheet.js';

interface Taken {
  value: number | string;
  section: SectionRecord;
  property: SectionProperty;
  place: GivenOrigin;
}
interface Kept {
  names: string[];
  lengths: unknown[];
  offer: Taken;
}
type Offer = Taken | { remark: string; upstream?: string[] };

export function takeFromProfile(task: Task, sheet: Worksheet, slot: Slot): Cell {
  const offer = offerOf(task, sheet, slot);
  if ('remark' in offer) return sheet.miss({ slot, ...offer });
  const { value, section, property, place } = offer;
  if (!sheet.trace) return cellOf(value);
  const sections = (sheet.trace.sections ??= []);
  const known = sections.findIndex(
    (other) => other === section || (other.I === section.I && isDeepStrictEqual(other, section)),
  );
  const position = known < 0 ? sections.push(section) - 1 : known;
  return sheet.take(slot, value, { kind: 'profile', property, place, section: position });
}

/** A profile's properties are slow to work. Many members of one assessment share them, and few change from case to case. */
const sectionsIn = rememberingFor<Cases, Map<string, SectionRecord>>(() => new Map());
const lastOffers = rememberingFor<Task, (Kept | undefined)[]>(() => []);

/** What the member's profile gives for an input, or what it lacks. */
export function offerOf(task: Task, sheet: Worksheet, { symbol, index }: Slot): Offer {
  const { owner, plan } = task;
  const property = symbol.section ?? 'A';
  const last = lastOffers(task);
  const kept = last[index];
  if (kept?.names.every((name, at) => sheet.read(name) === kept.lengths[at])) return kept.offer;

  const names = treatmentNames(symbol);
  const { plate: needsPlate, means } = SECTION_PROPERTIES[property];
  const named = owner.given(PROFILE);
  if (!named) return { remark: needsPlate ? 'or a profile and its plate' : 'or a profile' };
  const profile = parseProfile(String(named.value));
  if (!hasProperty(profile.shape, property))
    return { remark: `${profile.name} is not a shape whose ${means} this clause can take` };
  const plate = needsPlate ? plateOf(owner) : undefined;
  if (needsPlate && !plate)
    return { remark: `or plate, the plating that ${profile.name} stands on`, upstream: [PLATE.name] };
  const lacking = names.filter((name) => sheet.read(name) === undefined);
  if (lacking.length > 0) return { remark: `or ${lacking.join(', ')}, to work it from the profile` };

  const lengthOf = (name?: string): number | undefined => (name ? Number(sheet.read(name)) : undefined);
  const loss = lengthOf(symbol.deduct) ?? 0;
  const treatment: Treatment = {
    deduction: { profile: loss, plate: lengthOf(symbol.deduct_plate) ?? loss },
    breadth: lengthOf(symbol.breadth),
    sizes: Object.fromEntries(
      sizeInputs(owner.library, plan.clause).flatMap(({ symbol: size }) => {
        // A gross size is the profile's own, so that a given one can be held against it.
        const given = (size.section !== property || symbol.deduct) && owner.given(size);
        return given ? [[String(size.section), given.value] as const] : [];
      }),
    ),
  };
  try {
    const sectionFor = remembering(() => sectionOf(profile, plate, treatment), sectionsIn(owner.cases));
    const section = sectionFor(JSON.stringify([named.value, plate, treatment]));
    const value = propertyOf(section, property);
    const bound = typeof value === 'number' && brokenBound(symbol, value);
    if (bound) throw new Refusal(`it must be ${bound}.`);
    const taken = { value, section, property, place: named.origin };
    last[index] = { names, lengths: names.map(lengthOf), offer: taken };
    return taken;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new OutOfRange(`${symbol.name} cannot be taken from ${profile.name}: ${error.message}`);
  }
}

/** A drawn longitudinal stands on one spacing of its strake. */
function plateOf(owner: Owner): Plate | undefined {
  const given = owner.given(PLATE);
  if (given) return parsePlate(String(given.value));
  const at = owner.standpoint;
  const [breadth, thickness] = ['longitudinal.s', 'strake.t'].map((fact) => at && FACTS[fact]?.read(at));
  if (typeof breadth !== 'number' || typeof thickness !== 'number') return undefined;
  return { breadth, thickness, name: `${exact(Number(breadth.toFixed(1)))}x${exact(thickness)}` };
}
