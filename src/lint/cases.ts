import { z } from 'zod';
import { Subject } from '../engine/subject.js';
import type { Givens } from '../design/design.js';
import { readInputs } from '../design/request.js';
import type { Value } from '../formula/syntax.js';
import { dayBefore } from '../input/dates.js';
import type { Problems } from '../input/problems.js';
import { validate } from '../input/schema.js';
import { readTextFile } from '../input/text-file.js';
import { parseTree, type Tree } from '../input/tree.js';
import { besideClause, type Clause } from '../library/clause.js';
import { loneKeys } from '../library/catalogue.js';
import type { Library } from '../library/library.js';
import type { Dates } from '../record/record.js';
import { OUTCOMES, type Calculation, type Place } from '../record/result.js';

const date = z.iso.date();
const inputs = z.record(z.string(), z.unknown()).optional();
const caseSchema = z.strictObject({
  name: z.string(),
  date: date.optional(),
  submission_date: date.optional(),
  early_application: z.boolean().default(false),
  inputs,
  outcome: z.enum(OUTCOMES),
  values: z.record(z.string(), z.union([z.number(), z.string()])).default({}),
  /** How many warnings and survey items the case must give. */
  warnings: z.int().default(0),
  surveys: z.int().optional(),
  /** How many requirements it must leave unchecked. */
  unchecked: z.int().optional(),
  /** The load case that must govern. */
  governs: z.string().optional(),
});
const fileSchema = z.strictObject({ date, inputs, cases: z.array(caseSchema).min(1) });

/** Expected values are written to about seven digits. */
const CLOSE = 1e-6;

export interface Case {
  expected: z.infer<typeof caseSchema>;
  dates: Dates;
  inputs: Givens;
  place: Place;
}

/** The file's own date and inputs hold for each case that does not give others. */
export function readCases(clause: Clause, library: Library, problems: Problems): Case[] {
  const file = besideClause(clause, '.cases.yaml');
  const tree = parseTree(readTextFile(file), file, problems);
  const parsed = tree && validate(tree, fileSchema, problems);
  const list = child(tree, 'cases');
  if (!parsed || list?.type !== 'list') return [];
  return parsed.cases.map((expected, index) => {
    const item = list.items[index] ?? list;
    const entries = new Map(
      [tree, item].flatMap((owner) => {
        const given = child(owner, 'inputs');
        return given?.type === 'map' ? [...given.entries] : [];
      }),
    );
    const contract_date = expected.date ?? parsed.date;
    const { submission_date = contract_date, early_application } = expected;
    const given = readInputs({ type: 'map', place: item.place, entries }, clause, library, problems);
    return {
      expected,
      dates: { contract_date, submission_date, early_application },
      inputs: given,
      place: item.place,
    };
  });
}

export function runCase({ dates, inputs }: Case, clause: Clause, library: Library): Calculation {
  return new Subject({ library, dates, keyOf: loneKeys(library, clause.id) }, { inputs }).calculate(
    clause.id,
  );
}

/** How a calculation differs from what its case expects. */
export function differences({ expected }: Case, calculation: Calculation): string[] {
  const { outcome, values, warnings, surveys, reason } = calculation;
  const found = Object.entries(expected.values)
    .filter(([name, value]) => !close(value, values[name]))
    .map(([name, value]) => `${name} is ${String(values[name] ?? 'not worked')}, not ${value}`);
  if (outcome !== expected.outcome)
    found.unshift(`the outcome is ${outcome}, not ${expected.outcome}${reason ? ` (${reason})` : ''}`);
  if (warnings.length !== expected.warnings)
    found.push(`there are ${warnings.length} warnings, not ${expected.warnings}`);
  if ((expected.surveys ?? surveys.length) !== surveys.length)
    found.push(`there are ${surveys.length} survey items, not ${expected.surveys}`);
  const gaps = calculation.not_checked?.length ?? 0;
  if ((expected.unchecked ?? gaps) !== gaps)
    found.push(`${gaps} requirements are not checked, not ${expected.unchecked}`);
  if (expected.governs && expected.governs !== calculation.case?.name)
    found.push(`${calculation.case?.name ?? 'no case'} governs, not ${expected.governs}`);
  return found;
}

/** The days, on each side of each change of edition, that no case stands on. */
export function untestedDays(clause: Clause, cases: readonly Case[]): string[] {
  return clause.editions.flatMap(({ from, record }) => {
    const tested = cases.map(({ dates }) =>
      record.basis === 'contract' ? dates.contract_date : dates.submission_date,
    );
    return from ? [dayBefore(from), from].filter((day) => !tested.includes(day)) : [];
  });
}

function child(tree: Tree | undefined, key: string): Tree | undefined {
  return tree?.type === 'map' ? tree.entries.get(key)?.value : undefined;
}

function close(expected: number | string, actual: Value | undefined): boolean {
  if (typeof expected !== 'number' || typeof actual !== 'number') return String(expected) === actual;
  return Math.abs(actual - expected) <= CLOSE * Math.abs(expected) + 1e-12;
}
