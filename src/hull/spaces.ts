import type { Point, Role } from '../record/drawn-section.js';
import { distanceTo } from './curve.js';
import type { Refuse } from './faults.js';
import { CLOSING, type PlatesNear } from './joints.js';
import { least } from './lists.js';
import { boxOf, distance, JOINED, mirrored, SAME, where } from './plane.js';
import { middleOf, reverse, startOf, type Arm } from './plating.js';
import { innermostPoint, outlinesOf, type Region, type Regions } from './regions.js';
import type { Fault, SectionRows, SpaceRow } from './rows.js';

/** What stands round an open deck. */
const WEATHER_ROLES: readonly Role[] = ['strength-deck', 'sheer', 'side', 'coaming', 'cover'];

/** Gives each region its space, and each space its region: of a half section, the one to port. */
export function placeSpaces(
  { section, strakes, spaces }: SectionRows,
  regions: Regions,
  near: PlatesNear,
  refuse: Refuse,
): Map<SpaceRow, Region> {
  const half = section.half ?? true;
  const placed = new Map<SpaceRow, Region>();
  const flooded: SpaceRow[] = [];
  for (const space of spaces) {
    const given: Point = [space.y, space.z];
    // A point on the centreline of a half section belongs to the port side.
    const point: Point = half ? [Math.max(Math.abs(space.y), 2 * JOINED), space.z] : given;
    const under = near([point]).find(({ tight, curve }) => tight && distanceTo(curve, point) < SAME);
    const region = regions.at(point);
    const named = `space ${space.id} at ${where(given)}`;
    if (under)
      refuse(space, given, `${named} lies on strake ${under.row.id}. Give a point inside the space.`);
    else if (region.outside) {
      if (space.holds !== 'open') flooded.push(space);
    } else if (region.space) {
      const { id, y, z } = region.space;
      refuse(
        space,
        given,
        `${named} and space ${id} at ${where([y, z])} are one space: no tight plating parts them.${leakBetween(region, given, [y, z])}`,
      );
    } else {
      placed.set(space, region);
      region.space = space;
      const image = regions.at(mirrored(point));
      if (half && !image.outside) image.space = space;
    }
  }
  for (const space of flooded) refuseFlooded(space, regions, refuse);
  const deck = strakes.filter(({ role }) => role === 'strength-deck');
  const deckLevel = Math.min(...deck.map(({ z1, z2 }) => Math.min(z1, z2)));
  for (const region of regions.all) region.outside ||= isOpenDeck(region, deckLevel);
  return placed;
}

/** The level line that closes hatches also spans a deck between upstands, or a cover between coamings. There it closes nothing. */
function isOpenDeck({ space, arms, box }: Region, deckLevel: number): boolean {
  const rows = arms.map(({ piece }) => piece.plate.row);
  if (space || !rows.some(({ id }) => id === CLOSING)) return false;
  const isOverCover =
    box[1] >= deckLevel - JOINED && rows.some(({ id, role }) => role === 'cover' && id !== CLOSING);
  return isOverCover || rows.every(({ role }) => WEATHER_ROLES.includes(role));
}

function isFreeEnd({ joint }: Arm): boolean {
  return joint.arms.length === 1;
}

function drawnArms({ arms }: Region): Arm[] {
  return arms.filter(({ piece }) => !piece.plate.mirrored);
}

function leakBetween(region: Region, a: Point, b: Point): string {
  const placeOf = (arm: Arm): Point => (isFreeEnd(arm) ? startOf(arm) : middleOf(arm.piece));
  const leak = least(
    drawnArms(region).filter((arm) => isFreeEnd(arm) || !arm.piece.plate.tight),
    (arm) => distance(placeOf(arm), a) + distance(placeOf(arm), b),
  );
  if (!leak) return '';
  const { id } = leak.piece.plate.row;
  return isFreeEnd(leak)
    ? ` Strake ${id} has a free end at ${where(startOf(leak))}.`
    : ` Strake ${id} is not tight.`;
}

function refuseFlooded(space: SpaceRow, regions: Regions, refuse: Refuse): void {
  const given: Point = [space.y, space.z];
  const named = `space ${space.id} at ${where(given)}`;
  const gap = gapIn(regions, given);
  if (gap) refuse(space, gap.at, `a gap lets the sea into ${named}: ${gap.words}.`);
  else
    refuse(
      space,
      given,
      `${named} is open to the sea. Move its point inside the hull, or close the gap with a strake or a cover.`,
    );
}

/** The likeliest way in for the sea: a break in the shell, then plating that is not tight, then a free end. */
export function gapIn(regions: Regions, near: Point): { at: Point; words: string } | undefined {
  const arms = regions.all.filter(({ outside }) => outside).flatMap(drawnArms);
  const nearest = (test: (arm: Arm) => boolean): Arm | undefined =>
    least(arms.filter(test), (arm) => distance(startOf(arm), near));
  const isShell = ({ piece }: Arm): boolean => piece.plate.shell;
  const idOf = ({ piece }: Arm): string => piece.plate.row.id;

  const top = boxOf(arms.filter(isShell).map(startOf))[3];
  const stop = nearest(
    (arm) => isShell(arm) && startOf(arm)[1] < top - JOINED && arm.joint.arms.filter(isShell).length === 1,
  );
  if (stop)
    return {
      at: startOf(stop),
      words: `the shell stops at ${where(startOf(stop))}, where strake ${idOf(stop)} ends`,
    };
  const open = nearest(
    (arm) => !arm.piece.plate.tight && regions.isOutermost(arm) && !regions.isOutermost(reverse(arm)),
  );
  if (open)
    return {
      at: middleOf(open.piece),
      words: `strake ${idOf(open)}, at ${where(middleOf(open.piece))}, is not tight`,
    };
  const end = nearest((arm) => isFreeEnd(arm) && arm.piece.plate.row.role !== 'coaming');
  return end && { at: startOf(end), words: `strake ${idOf(end)} has a free end at ${where(startOf(end))}` };
}

export function unnamedIn({ section }: SectionRows, regions: Regions): Fault[] {
  return regions.all.flatMap((region) => {
    const outlines = region.outside || region.space ? [] : outlinesOf(region, section.half ?? true);
    if (outlines.length === 0) return [];
    const { at } = innermostPoint(outlines);
    const message = `the region round ${where(at)} of cross-section ${section.id} has no space, so the members that bound it cannot be checked. Add a space with that point.`;
    return { member: section.id, place: section.place, message, at };
  });
}
