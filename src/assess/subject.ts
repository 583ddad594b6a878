import type { Given, Givens } from '../design/design.js';
import type { Clause } from '../library/clause.js';
import { SHIP } from '../library/header.js';
import type { Library } from '../library/library.js';
import type { SymbolSpec } from '../library/symbol.js';
import type { Dates } from '../record/record.js';
import type { Calculation } from '../record/result.js';
import { chooseEdition } from './choose-edition.js';
import { envelope, NeedsCase, type Binding } from './load-cases.js';
import { overrideWarnings } from './overrides.js';
import { blankCalculation, work } from './work.js';
import { Worksheet, type Inputs } from './worksheet.js';

export interface Setting {
  library: Library;
  dates: Dates;
  /** Undefined where the ship type is taken as met. */
  shipType?: string;
  membersOf?: (kind: string) => Subject[];
}

export interface Identity {
  /** Undefined for a lone calculation, which owns every input itself. */
  kind?: string;
  inputs: Givens;
  /** The member that it is part of, or else the ship. */
  parent?: Subject;
}

interface Worked {
  calculation: Calculation;
  /** The clauses whose results it used. */
  relied: string[];
}

/** One member, or the ship itself. Each clause is worked once for it, however many others need it. */
export class Subject {
  /** What belongs in the record: the clauses asked for, and those that they relied on. */
  readonly reported = new Map<string, Calculation>();
  private readonly worked = new Map<string, Worked | NeedsCase>();

  constructor(
    private readonly setting: Setting,
    private readonly identity: Identity,
  ) {}

  /** Works a clause for each load case that it needs, and puts it in the record. */
  report(id: string): Calculation {
    const owner = this.ownerOf(id);
    const known = owner.reported.get(id);
    if (known) return known;
    const { calculation, relied } = owner.overCases(id);
    owner.reported.set(id, calculation);
    for (const supplier of relied) owner.report(supplier);
    return calculation;
  }

  /** The same, without putting it in the record. */
  calculate(id: string): Calculation {
    return this.ownerOf(id).overCases(id).calculation;
  }

  /** What was given for one of a clause's symbols. */
  givenFor(id: string, name: string): Given['value'] | undefined {
    const symbol = this.setting.library.header(id).symbols.get(name);
    return symbol && this.given(symbol)?.value;
  }

  /** This subject with some of its own inputs changed. */
  with(changes: Givens): Subject {
    return new Subject(this.setting, {
      ...this.identity,
      inputs: new Map([...this.identity.inputs, ...changes]),
    });
  }

  private nearest(kinds: readonly string[]): Subject | undefined {
    const { kind, parent } = this.identity;
    return kind === undefined || kinds.includes(kind) ? this : parent?.nearest(kinds);
  }

  private ownerOf(id: string): Subject {
    return this.nearest(this.setting.library.header(id).applies_to) ?? this;
  }

  private given({ of, name }: SymbolSpec): Given | undefined {
    return (of === 'member' ? this : this.nearest([of]))?.identity.inputs.get(name);
  }

  private overCases(id: string): Worked {
    const leaves: (Worked & { bindings: Binding[] })[] = [];
    const explore = (bindings: Binding[]): void => {
      const worked = this.inCase(id, bindings);
      if (!(worked instanceof NeedsCase)) leaves.push({ ...worked, bindings });
      else
        for (const choice of worked.symbol.choices ?? [])
          explore([...bindings, [worked.symbol.name, choice]]);
    };
    explore([]);
    const edition = chooseEdition(this.setting.library.clause(id).editions, this.setting.dates).edition;
    return {
      calculation: envelope(leaves, edition?.symbols ?? []),
      relied: [...new Set(leaves.flatMap(({ relied }) => relied))],
    };
  }

  /** A result is kept under only those bindings that it turned out to need, so other cases can share it. */
  private inCase(id: string, bindings: readonly Binding[]): Worked | NeedsCase {
    const owner = this.ownerOf(id);
    const needed: Binding[] = [];
    for (;;) {
      const key = [id, ...needed].join(' ');
      const worked = owner.worked.get(key) ?? owner.attempt(this.setting.library.clause(id), [...needed]);
      owner.worked.set(key, worked);
      if (!(worked instanceof NeedsCase)) return worked;
      const { symbol } = worked;
      const choice = bindings.find(([name]) => name === symbol.name)?.[1] ?? this.given(symbol)?.value;
      if (choice === undefined) return worked;
      needed.push([symbol.name, String(choice)]);
    }
  }

  private attempt(clause: Clause, bindings: Binding[]): Worked | NeedsCase {
    const { dates, shipType } = this.setting;
    const { edition, reason } = chooseEdition(clause.editions, dates);
    const skip = (why: string): Worked => ({
      calculation: blankCalculation(clause.id, edition?.record.id ?? null, 'not-applicable', why),
      relied: [],
    });
    if (!edition) return skip(`Not yet in force. ${reason}`);
    if (edition.record.deleted) return skip(`Not in force. ${reason}`);
    if (shipType && clause.ship_types && !clause.ship_types.includes(shipType)) {
      return skip(`The clause is for these ship types only: ${clause.ship_types.join(', ')}.`);
    }
    try {
      const sheet = new Worksheet(clause, edition, this.inputsIn(bindings));
      const calculation = work(sheet);
      const { warnings, compared } = overrideWarnings(sheet, (id) => {
        const worked = this.inCase(id, bindings);
        return worked instanceof NeedsCase ? this.calculate(id) : worked.calculation;
      });
      calculation.warnings.push(...warnings);
      return { calculation, relied: [...sheet.relied, ...compared] };
    } catch (error) {
      if (error instanceof NeedsCase) return error;
      throw error;
    }
  }

  private inputsIn(bindings: readonly Binding[]): Inputs {
    return {
      given: (symbol) => {
        const choice = bindings.find(([name]) => name === symbol.name)?.[1];
        return choice === undefined ? this.given(symbol) : { value: choice, origin: { kind: 'case' } };
      },
      supplier: (id) => {
        const worked = this.inCase(id, bindings);
        if (worked instanceof NeedsCase) throw worked;
        return worked.calculation;
      },
      gathered: (id, kind) => (this.setting.membersOf?.(kind) ?? []).map((member) => member.calculate(id)),
      hasOwner: ({ of }) => of === 'member' || of === SHIP || this.nearest([of]) !== undefined,
    };
  }
}
