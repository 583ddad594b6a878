import type { Given, Givens } from '../design/design.js';
import { choicesOf, spaceOn } from '../hull/drawn.js';
import type { Girder } from '../hull/girder.js';
import type { Hull } from '../hull/hull.js';
import type { Dimension, Standpoint } from '../hull/standpoint.js';
import { beyondInput } from '../library/drawn-inputs.js';
import { DRAWN_KEYS, isDrawnKind, kindsLike } from '../library/drawn-kinds.js';
import { SHIP, SHIP_TYPE, type Header } from '../library/header.js';
import type { Library } from '../library/library.js';
import type { SymbolSpec } from '../library/symbol.js';
import type { Calculation, Place } from '../record/result.js';
import { axesOf, axisOf, indexOn, PLACE_AXES } from './axes.js';
import { Cases, type Setting } from './cases.js';
import { inForce, type Rules } from './in-force.js';
import { TaskInputs } from './inputs.js';
import { calculate, report, reportSuppliers, SupplierListener } from './report.js';
import { Task, type Owner } from './task.js';

/** What all the subjects of one assessment share. */
export interface Assessment extends Rules {
  isBrief?: boolean;
  /** Where the design gives it. */
  typeOrigin?: Place;
  /** The key that gives an input to the ship or a kind of member. Default: its name. */
  keyOf?: (symbol: SymbolSpec, kind: string) => string;
  subjectOf?: (id: string) => Subject;
  membersOf?: (kind: string) => Subject[];
  girder?: (hull: Hull, basis: 'gross' | 'net') => Girder | undefined;
}

/** A typed boundary with a tank on each side. */
export interface Beyond {
  kind: string;
  /** Undefined where that tank cannot be told. */
  parent: Subject | undefined;
  /** The clauses that take the member's own tank on both faces. */
  own?: readonly string[];
}

export interface Identity {
  id?: string;
  /** Undefined for a lone calculation, which owns every input itself. */
  kinds?: readonly string[];
  inputs: Givens;
  /** Taken before its inputs, and before the drawing. */
  changes?: Givens;
  /** The member that it is part of, or else the ship. */
  parent?: Subject;
  /** The cross-section in which it is drawn. */
  hull?: Hull;
  beyond?: Beyond;
}

const SPACES = kindsLike('space');

/** One member, or the ship itself: what it was given, whose part it is, and a task for each clause. */
export class Subject implements Owner {
  readonly reported = new Map<string, Calculation>();
  readonly id: string;
  readonly kinds: readonly string[] | undefined;
  readonly library: Library;
  readonly cases: Cases;
  readonly standpoint: Standpoint | undefined;
  readonly isPlating: boolean;
  readonly lacksBeyond: boolean;
  readonly isBrief: boolean;
  private readonly identity: Identity;
  private readonly ship: Subject | undefined;
  private readonly tasks = new Map<Header, Task>();
  /** The kinds of parent that change with the loaded face. */
  private readonly faceKinds: readonly string[] | undefined;

  constructor(
    private readonly assessment: Assessment,
    { id = '', kinds, inputs, changes, parent, hull, beyond }: Identity,
  ) {
    this.identity = { id, kinds, inputs, changes, parent, hull, beyond };
    this.isBrief = !!assessment.isBrief;
    this.id = id;
    this.kinds = kinds;
    this.ship = this.isAmong([SHIP]) ? this : parent?.ship;
    this.library = assessment.library;
    this.cases = parent?.cases ?? new Cases(axesOf(this.library));
    const drawn = hull?.members.get(id);
    this.standpoint = hull &&
      drawn && {
        hull,
        member: id,
        drawn,
        choice: (dimension) => this.cases.choose(PLACE_AXES[dimension], this),
        girder: (basis) => assessment.girder?.(hull, basis),
      };
    this.isPlating = !!hull && (kinds?.[0] === 'strake' || kinds?.[0] === 'longitudinal');
    this.lacksBeyond = !!beyond && !beyond.parent;
    this.faceKinds = this.isPlating ? SPACES : beyond && [beyond.kind];
  }

  /** Works these clauses in every case, and puts them in `reported` with their suppliers. */
  report(clauses: readonly string[]): void {
    report(this, clauses);
    for (const task of this.ownTasks()) task.forget();
  }

  /** Adds to `reported` what the suppliers of a strake or longitudinal had to say, once no other member will ask them. */
  finish(): void {
    if (this.isPlating) reportSuppliers(this.ownTasks());
  }

  /** Works one clause in every case, without reporting it. */
  calculate(clause: string): Calculation {
    return calculate(this.taskFor(clause));
  }

  /** This subject with some of its own inputs changed, or another parent. */
  with(changes: Givens | undefined, parent = this.identity.parent): Subject {
    const { id, kinds, inputs, hull, beyond } = this.identity;
    return new Subject(this.assessment, { id, kinds, inputs, changes, parent, hull, beyond });
  }

  given(symbol: SymbolSpec): Given | undefined {
    const { name, drawn, choices } = symbol;
    const owner = this.holderOf(symbol);
    if (!owner) return undefined;
    const { changes, inputs, kinds } = owner.identity;
    const { keyOf, shipType, typeOrigin } = this.assessment;
    const kind = kinds?.[0] ?? '';
    const key = keyOf?.(symbol, kind) ?? name;
    const given = inputs.get(key);
    if (name === SHIP_TYPE && !given && shipType && choices?.includes(shipType))
      return { value: shipType, origin: typeOrigin ?? { kind: 'argument' } };
    const isKey = given && drawn && isDrawnKind(kind) && DRAWN_KEYS[kind].some((each) => each.name === name);
    return changes?.get(key) ?? (isKey ? undefined : given);
  }

  keyOf(symbol: SymbolSpec): string {
    const owner = this.holderOf(symbol);
    return (owner && this.assessment.keyOf?.(symbol, owner.kinds?.[0] ?? '')) ?? symbol.name;
  }

  standpointOf({ of }: SymbolSpec): Standpoint | undefined {
    return this.standpoint ?? (of === 'member' ? undefined : this.nearest([of])?.standpoint);
  }

  lacksOwner({ of }: SymbolSpec): ReturnType<Owner['lacksOwner']> {
    if (of === 'member' || of === SHIP || this.nearest([of])) return undefined;
    if (!this.faceKinds?.includes(of)) return { remark: `name the ${of} under part_of`, ownerKey: 'part_of' };
    if (this.standpoint) return { remark: `no ${of} lies on this face` };
    const ownerKey = beyondInput(of).name;
    return { remark: `name the ${of} on its other side under ${ownerKey}`, ownerKey };
  }

  variesByFace(kinds: readonly string[]): boolean {
    const { faceKinds } = this;
    return faceKinds !== undefined && overlap(kinds, faceKinds) && !this.isAmong(kinds);
  }

  taskFor(clause: string): Task {
    return this.taskOf(this.library.header(clause));
  }

  taskOf(header: Header): Task {
    const own = this.tasks.get(header);
    if (own) return own;
    const owner = this.nearest(header.applies_to) ?? this;
    const task = owner.tasks.get(header) ?? owner.newTask(header);
    if (!this.variesByFace(header.applies_to)) this.tasks.set(header, task);
    return task;
  }

  face(): string | undefined {
    return this.identity.beyond && (this.cases.choose(PLACE_AXES.face, this) === 0 ? 'own' : 'beyond');
  }

  choicesOf(dimension: Dimension): readonly string[] {
    const { parent, beyond } = this.identity;
    return this.standpoint
      ? choicesOf(this.standpoint, dimension)
      : [parent?.id ?? '', beyond?.parent?.id ?? 'beyond'];
  }

  member(id: string): Subject {
    return this.assessment.subjectOf?.(id) ?? this;
  }

  membersOf(kind: string): Subject[] {
    return this.assessment.membersOf?.(kind) ?? [];
  }

  private holderOf({ of }: SymbolSpec): Subject | undefined {
    if (of === 'member') return this;
    return of === SHIP ? this.ship : this.nearest([of]);
  }

  private ownTasks(): Task[] {
    return [...this.tasks.values()].filter(({ owner }) => owner === this);
  }

  private isAmong(kinds: readonly string[]): boolean {
    return !this.kinds || overlap(this.kinds, kinds);
  }

  private nearest(kinds: readonly string[]): Subject | undefined {
    if (this.isAmong(kinds)) return this;
    const { parent, beyond } = this.identity;
    if (!this.variesByFace(kinds)) return parent?.nearest(kinds);
    if (!this.standpoint) return (this.face() === 'own' ? parent : beyond?.parent)?.nearest(kinds);
    const space = spaceOn(this.standpoint);
    return (space === undefined ? parent : this.member(space))?.nearest(kinds);
  }

  /** A typed member of a drawn tank lies on one side of the ship, which its own y tells. */
  private listedSide(): number | undefined {
    const { parent, beyond, inputs } = this.identity;
    if (this.standpoint || !(parent?.standpoint ?? beyond?.parent?.standpoint)) return undefined;
    return Number(inputs.get('y')?.value) < 0 ? 1 : 0;
  }

  private newTask(header: Header): Task {
    const { plan, skipped, caseSymbols } = inForce(this.assessment)(header);
    const pins: Setting[] = [];
    for (const symbol of caseSymbols) {
      const given = this.variesByFace([symbol.of]) ? undefined : this.given(symbol);
      const axis = given && axisOf(symbol, header, this.library);
      if (axis) pins.push({ axis, index: indexOn(axis, String(given.value)) });
    }
    if (this.identity.beyond?.own?.includes(header.id)) pins.push({ axis: PLACE_AXES.face, index: 0 });
    const side = this.listedSide();
    if (side !== undefined) pins.push({ axis: PLACE_AXES.side, index: side });
    const task = new Task(plan, this, pins, inputsOf, skipped);
    if (this.isPlating && !this.isAmong(header.applies_to)) task.listener = new SupplierListener(task);
    this.tasks.set(header, task);
    return task;
  }
}

function overlap(one: readonly string[], other: readonly string[]): boolean {
  for (const kind of one) if (other.includes(kind)) return true;
  return false;
}

function inputsOf(task: Task): TaskInputs {
  return new TaskInputs(task);
}
