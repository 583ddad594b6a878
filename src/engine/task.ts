import type { Given } from '../design/design.js';
import type { Standpoint } from '../hull/standpoint.js';
import type { Header } from '../library/header.js';
import type { Library } from '../library/library.js';
import type { SymbolSpec } from '../library/symbol.js';
import type { Calculation } from '../record/result.js';
import type { Axes } from './axes.js';
import type { Cases, Placed, Setting, Turn } from './cases.js';
import { crossCheck } from './cross-check.js';
import type { Missing } from './missing.js';
import type { Plan, Slot } from './plan.js';
import { isMoreSevere, outranks } from './severity.js';
import { SheetStore } from './sheet-store.js';
import type { Trace } from './trace.js';
import { work, type Allowance } from './work.js';
import { Worksheet, type Inputs } from './worksheet.js';

/** What a task needs of the member, or the ship, that it is worked for. */
export interface Owner extends Placed {
  readonly id: string;
  /** Undefined for a lone calculation, which owns every input itself. */
  readonly kinds: readonly string[] | undefined;
  readonly library: Library;
  readonly cases: Cases;
  /** Undefined for a typed member. */
  readonly standpoint: Standpoint | undefined;
  /** Whether it is a strake or a longitudinal. */
  readonly isPlating: boolean;
  /** Whether it is a typed boundary whose other tank cannot be told. */
  readonly lacksBeyond: boolean;
  /** Whether the record is for a summary, which prints the working of a failure alone. */
  readonly isBrief: boolean;
  /** What belongs in the record, by clause. */
  readonly reported: Map<string, Calculation>;
  given(symbol: SymbolSpec): Given | undefined;
  /** What the design gives it as: its name, unless that is a yard's. */
  keyOf(symbol: SymbolSpec): string;
  /** Where the symbol belongs to a member, such as a tank, that this one lacks: how to name that member. */
  lacksOwner(symbol: SymbolSpec): Pick<Missing, 'remark' | 'ownerKey'> | undefined;
  /** The task of the nearest of itself, its parents and the ship that the clause applies to, or else its own. */
  taskOf(header: Header): Task;
  taskFor(clause: string): Task;
  /** Which side of a typed boundary is loaded, where it has two. */
  face(): string | undefined;
  /** Whether the nearest member of these kinds changes with the loaded face. */
  variesByFace(kinds: readonly string[]): boolean;
  /** Its own, or for a typed member that of the drawn one whose symbol this is. */
  standpointOf(symbol: SymbolSpec): Standpoint | undefined;
  member(id: string): Owner;
  membersOf(kind: string): readonly Owner[];
}

export interface OwnInputs extends Inputs {
  /** What the design gives for an input in the present case. */
  given(slot: Slot): Given | undefined;
  /** The inputs that were given, in some case, in place of a worked value. In the order of their slots. */
  readonly overrides: readonly Override[];
  /** Lends the sheet the inputs that the present case does not change. */
  begin(sheet: Worksheet): void;
  /** Gives the axes on which the sheet's kept inputs turn. */
  end(sheet: Worksheet): Axes;
  forget(): void;
}

export interface Override {
  slot: Slot;
  /** What is said of it, where that is the same in every case. */
  warnings: readonly string[] | undefined;
}

/** Hears of each sheet that a task supplies. */
export interface Listener {
  hear(sheet: Worksheet): void;
  /** What was heard, if any of it belongs in the record. */
  calculation(): Calculation | undefined;
}

/** One case of a task, as worked. */
export interface Leaf {
  sheet: Worksheet;
  settings: readonly Setting[];
}

/** One clause for one member, over all its cases. As a supplier, it is worked once for the cases that it cannot tell apart. */
export class Task {
  readonly inputs: OwnInputs;
  /** The suppliers that gave a value or were out of range, and those that lacked an input or were replaced by a given value. */
  readonly relied: Task[] = [];
  readonly passedOver: Task[] = [];
  /** The case that stands for it in the record. */
  recorded: readonly Setting[] | undefined = undefined;
  /** Whether it is in the record only for the criteria that could be tested. */
  isPartlyRecorded = false;
  listener: Listener | undefined = undefined;
  /** The sheet that was last asked for, which holds until the case changes. */
  private present: Worksheet | undefined = undefined;
  private tick = -1;
  private stored: SheetStore | undefined = undefined;
  private worst: Leaf | undefined = undefined;

  constructor(
    readonly plan: Plan,
    readonly owner: Owner,
    /** The load cases that the member names itself. */
    private readonly pins: readonly Setting[],
    inputsOf: (task: Task) => OwnInputs,
    /** Where the clause asks nothing of this ship. */
    readonly skipped?: Pick<Calculation, 'edition' | 'reason'>,
  ) {
    this.inputs = inputsOf(this);
  }

  /** The sheet of the present case, on whose axes the calculation in hand then depends. */
  sheet(): Worksheet {
    const { cases } = this.owner;
    let sheet = this.present;
    if (!sheet || (sheet.axes !== 0 && this.tick !== cases.tick)) {
      sheet = this.present = this.stored?.find(cases, this.owner) ?? this.newSheet();
      this.tick = cases.tick;
    }
    cases.read |= sheet.axes;
    return sheet;
  }

  /** Works the present case afresh. */
  work(allowance?: Allowance, trace?: Trace): Worksheet {
    const sheet = new Worksheet(this.plan, this.inputs, trace);
    if (this.skipped) {
      sheet.outcome = 'not-applicable';
      return sheet;
    }
    const { cases } = this.owner;
    const { read } = cases;
    cases.read = 0;
    if (this.pins.length > 0) cases.within(this.pins, () => this.fill(sheet, allowance));
    else this.fill(sheet, allowance);
    sheet.axes = cases.read;
    cases.read = read;
    if (sheet.axes === 0 && !trace && !this.owner.isPlating) crossCheck(sheet);
    return sheet;
  }

  /** The case that governs among those for which `sheetOf` gives a sheet. */
  sweep(sheetOf: (turns: readonly Turn[]) => Worksheet | undefined): Leaf | undefined {
    let worst: Leaf | undefined;
    this.owner.cases.sweep((turns) => {
      const sheet = sheetOf(turns);
      if (sheet) worst = worseOf(worst, sheet, turns);
    });
    return worst;
  }

  /** The sheet that governs, whatever the present case. */
  governing(): Worksheet | undefined {
    return (this.worst ??= this.owner.cases.apart(() => this.sweep(() => this.sheet())))?.sheet;
  }

  /** Frees its inputs, and the sheets of its load cases. They are found again if another member asks. */
  forget(): void {
    this.stored?.dropLoadCases();
    this.inputs.forget();
    if (this.present?.axes) this.present = undefined;
  }

  private newSheet(): Worksheet {
    let sheet = this.work();
    if (sheet.axes !== 0) sheet = (this.stored ??= new SheetStore()).keep(sheet, this.owner.cases);
    this.listener?.hear(sheet);
    return sheet;
  }

  private fill(sheet: Worksheet, allowance: Allowance | undefined): void {
    if (sheet.trace) return work(sheet, allowance);
    this.inputs.begin(sheet);
    work(sheet, allowance);
    this.owner.cases.read |= this.inputs.end(sheet);
  }
}

export function worseOf(worst: Leaf | undefined, sheet: Worksheet, settings: readonly Setting[]): Leaf {
  return worst && !governs(sheet, worst.sheet) ? worst : leafOf(sheet, settings);
}

export function leafOf(sheet: Worksheet, settings: readonly Setting[]): Leaf {
  const read: Setting[] = [];
  for (const { axis, index } of settings) if (sheet.axes & axis.bit) read.push({ axis, index });
  return { sheet, settings: read };
}

function governs(sheet: Worksheet, other: Worksheet): boolean {
  return sheet.outcome === other.outcome
    ? isMoreSevere(sheet, other)
    : outranks(sheet.outcome, other.outcome);
}
