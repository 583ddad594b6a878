import { noting } from './faults.js';
import type { Hull } from './hull.js';
import { mainPart, refuseBadJoints } from './joint-faults.js';
import { closeHatches, joinPlates, platesNear } from './joints.js';
import { landmarksOf } from './landmarks.js';
import { addTo } from './lists.js';
import { longitudinalMember, strakeMember, type DrawnMember } from './members.js';
import { panelsOf, type Panel } from './panels.js';
import { refuseNoGirder, refuseWrongRoles, refuseWrongSize } from './place-faults.js';
import { platesOf } from './plates.js';
import { regionsOf } from './regions.js';
import type { Fault, SectionRows } from './rows.js';
import { imageOf, longitudinalsOf } from './runs.js';
import { sharesOf, type Share } from './shares.js';
import { placeSpaces, unnamedIn } from './spaces.js';

/** It never throws: what is refused is in `faults`, and the rest can still be drawn. */
export function buildHull(rows: SectionRows): Hull {
  const { section } = rows;
  const half = section.half ?? true;
  const [faults, leftOut]: [Fault[], Fault[]] = [[], []];
  const refuse = noting(faults);
  // One slip in the plating would otherwise come back as a fault of every space and role behind it.
  const refuseIfSound = (): typeof refuse => (faults.length === 0 ? refuse : noting([]));

  const plates = platesOf(rows, refuse);
  const near = platesNear(plates);
  const joints = joinPlates(plates, near);
  refuseBadJoints(plates, joints, near, refuse);
  const main = mainPart(plates, refuseIfSound());

  const closings = closeHatches(joints, section);
  const regions = regionsOf(joints);
  const regionOf = placeSpaces(rows, regions, near, refuseIfSound());
  const landmarks = landmarksOf(plates, main, regions);
  refuseWrongRoles(rows, plates, regions, landmarks, refuseIfSound());
  refuseNoGirder(rows, plates, refuseIfSound());
  if (main.size > 0) refuseWrongSize(rows, landmarks, refuse);
  const isPlatingSound = faults.length === 0;

  const longitudinals = longitudinalsOf(rows, near, refuse, noting(leftOut));
  const images = half ? longitudinals.map(imageOf) : [];
  const stiffeners = longitudinals.concat(images.filter((image) => image !== undefined));
  const panelling = panelsOf(joints, stiffeners);

  const members = new Map<string, DrawnMember>([[section.id, { kind: 'cross-section' }]]);
  const shares = new Map<Panel, Share[]>();
  sharesOf(panelling.panels, regions).forEach((own, plate) => {
    own.forEach((share) => addTo(shares, share.panel, share));
    if (!plate.mirrored) members.set(plate.row.id, strakeMember(plate, own, half));
  });
  longitudinals.forEach((each) => {
    if (panelling.beside.get(each)?.length)
      members.set(each.id, longitudinalMember(each, panelling, regions, half));
  });
  for (const row of rows.spaces) members.set(row.id, { kind: 'space', row, region: regionOf.get(row) });

  return {
    ...{ id: section.id, rows, half, faults, leftOut, longitudinals, members },
    ...{ plates, stiffeners, joints, closings, panels: panelling.panels, shares, regions, landmarks },
    get unnamed() {
      return isPlatingSound ? unnamedIn(rows, regions) : [];
    },
  };
}
