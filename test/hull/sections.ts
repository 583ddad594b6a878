import { readFileSync } from 'node:fs';
import { buildHull } from '../../src/hull/build.js';
import { FACTS } from '../../src/hull/drawn.js';
import { girderOf } from '../../src/hull/girder.js';
import { drawnSectionOf } from '../../src/hull/section-record.js';
import { parseProfile } from '../../src/profile/profile.js';

const YIELD = { 32: 315, 36: 355, 40: 390 };

/** Builds a section from members as a design lists them. */
export function hullOf(members, ship?) {
  const rows = members.map((member, position) => ({
    R_eH: YIELD[member.grade?.slice(-2)] ?? 235,
    ...member,
    place: { kind: 'file', file: 'design.yaml', line: position + 1 },
    profile: member.profile && parseProfile(member.profile),
  }));
  const all = (kind) => rows.filter((row) => row.kind === kind);
  const [section] = all('cross-section');
  return buildHull({
    section,
    strakes: all('strake'),
    longitudinals: all('longitudinal'),
    spaces: all('space'),
    ship,
  });
}

/** The record of a section that is not refused. */
export function worked(members, ship?) {
  const hull = hullOf(members, ship);
  if (hull.faults.length > 0) throw new Error(hull.faults.map(({ message }) => message).join('\n'));
  return drawnSectionOf(hull, { gross: girderOf(hull) });
}

export const section = (more = {}) => ({ id: 'MID', kind: 'cross-section', span: 3, ...more });
export const strake = (id, role, [y1, z1], [y2, z2], more = {}) => ({
  id,
  kind: 'strake',
  role,
  y1,
  z1,
  y2,
  z2,
  t: 10,
  ...more,
});
export const run = (id, [y, z], web, more = {}) => ({
  id,
  kind: 'longitudinal',
  y,
  z,
  web,
  profile: 'FB 200x10',
  ...more,
});
export const space = (id, [y, z], holds, more = {}) => ({ id, kind: 'space', y, z, holds, ...more });

/** 20 m broad and 10 m deep. */
export const box = (more = {}) => [
  section(),
  strake('B', 'bottom', [0, 0], [10, 0], more),
  strake('S', 'side', [10, 0], [10, 10], more),
  strake('D', 'strength-deck', [10, 10], [0, 10], more),
];

export const changed = (members, id, change) =>
  members.map((member) => (member.id === id ? { ...member, ...change } : member));

export const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/sections/${name}.json`, import.meta.url), 'utf8'));

const girders = new WeakMap();

/** A member in one case. It notes the dimensions that were asked for. */
export function standpoint(hull, member, choices = {}) {
  const asked = new Set();
  if (!girders.has(hull)) girders.set(hull, girderOf(hull));
  const gross = girders.get(hull);
  const at = {
    hull,
    member,
    drawn: hull.members.get(member),
    choice: (dimension) => (asked.add(dimension), choices[dimension] ?? 0),
    girder: (basis) => (basis === 'gross' ? gross : undefined),
  };
  return { at, asked, fact: (name, ...given) => FACTS[name].read(at, ...given) };
}

/** An invented tanker: a centreline bulkhead, a double hull, a cambered deck, a rounded gunwale and a bare bilge. */
export const tanker = () => [
  section({ span: 4 }),
  strake('K', 'keel', [0, 0], [1.2, 0], { t: 18 }),
  strake('B', 'bottom', [1.2, 0], [14, 0], { t: 16 }),
  strake('BG', 'bilge', [14, 0], [16, 2], { t: 17, radius: 2 }),
  strake('S', 'side', [16, 2], [16, 17], { t: 15 }),
  strake('GW', 'sheer', [16, 17], [15.2, 17.8], { t: 18, radius: 0.8 }),
  strake('D', 'strength-deck', [15.2, 17.8], [0, 18.56], { t: 16 }),
  strake('IB', 'inner-bottom', [0, 2], [12, 2], { t: 15 }),
  strake('HP', 'bulkhead', [12, 2], [14, 5], { t: 15 }),
  strake('IH', 'bulkhead', [14, 5], [14, 17.86], { t: 13 }),
  strake('CG', 'girder', [0, 0], [0, 2], { t: 14 }),
  strake('CB', 'bulkhead', [0, 2], [0, 18.56], { t: 13 }),
  strake('G', 'girder', [12, 0], [12, 2], { tight: false }),
  strake('ST', 'stringer', [14, 5], [16, 5], { tight: false }),
  run('BL', [0.8, 0], 'up', { count: 17, spacing: 800, profile: 'T 400x12+150x20' }),
  run('IL', [0.8, 2], 'down', { count: 14, spacing: 800, profile: 'T 400x12+150x18' }),
  run('SL', [16, 2.3], 'inboard', { count: 19, spacing: 800, profile: 'L 300x90x11/16' }),
  run('WL', [14, 5.8], 'outboard', { count: 15, spacing: 800, profile: 'HP 280x11' }),
  run('CL', [0, 2.8], 'outboard', { count: 19, spacing: 800, profile: 'HP 300x11' }),
  run('DL', [0.8, 18.52], 'down', { count: 18, spacing: 800, profile: 'FB 250x20' }),
  space('COT', [7, 10], 'cargo-oil'),
  space('WB', [15, 10], 'ballast', { z_air: 18.6 }),
];

/** An invented ore carrier: wing tanks, a high double bottom, and a hatch with a coaming and a cover. */
export const oreCarrier = () => [
  section({ span: 5 }),
  strake('B', 'bottom', [0, 0], [22, 0], { t: 22 }),
  strake('BG', 'bilge', [22, 0], [25, 3], { t: 22, radius: 3 }),
  strake('S', 'side', [25, 3], [25, 25.3], { t: 20 }),
  strake('D', 'strength-deck', [25, 25], [8, 26], { t: 30, radius: 400 }),
  strake('IB', 'inner-bottom', [0, 4], [10, 4], { t: 24 }),
  strake('G', 'girder', [10, 0], [10, 4], { t: 20 }),
  strake('LB', 'bulkhead', [10, 4], [16.5, 25.591], { t: 18 }),
  strake('HC', 'coaming', [8, 25], [8, 27.5], { t: 20 }),
  strake('COVER', 'cover', [0, 27], [8, 27], { t: undefined }),
  run('BL', [0, 0], 'up', { count: 25, spacing: 900, profile: 'T 500x12+150x25' }),
  run('SL', [25, 3.5], 'inboard', { count: 24, spacing: 900, profile: 'T 450x12+150x20' }),
  space('HOLD', [0, 12], 'cargo-hold'),
  space('DB', [5, 2], 'void'),
  space('WT', [20, 12], 'ballast'),
];

/** An invented car carrier: framed sides, decks that hardly count, and a garage above the strength deck. */
export const carCarrier = () => [
  section(),
  strake('B', 'bottom', [0, 0], [12, 0], { t: 14 }),
  strake('BG', 'bilge', [12, 0], [16, 4], { t: 14, radius: 4, frames: 750 }),
  strake('S', 'side', [16, 4], [16, 30], { t: 12, frames: 750 }),
  strake('IB', 'inner-bottom', [0, 2], [15.464, 2], { t: 12 }),
  strake('D1', 'deck', [0, 8], [16, 8], { t: 6, tight: false, efficiency: 0 }),
  strake('D2', 'deck', [0, 14], [16, 14], { t: 14 }),
  strake('D3', 'deck', [3, 20], [16, 20], { t: 6, efficiency: 0.5 }),
  strake('SD', 'strength-deck', [0, 26], [16, 26], { t: 12 }),
  strake('TOP', 'deck', [0, 30], [16, 30], { t: 7 }),
  run('BL', [0.75, 0], 'up', { count: 15, spacing: 750 }),
  run('DL', [0.75, 26], 'down', { count: 20, spacing: 750, profile: 'HP 120x7' }),
  space('DB', [5, 1], 'fuel-oil'),
  space('LOW', [5, 5], 'vehicle-space'),
  space('HIGH', [5, 17], 'vehicle-space'),
  space('GARAGE', [5, 28], 'vehicle-space'),
];
