import type { SymbolSpec } from '../library/symbol.js';
import type { SymbolRecord } from '../record/clause.js';
import { needsAttention, OUTCOMES, type Calculation, type CaseResult } from '../record/result.js';
import { mostSevere } from './severity.js';

/** A symbol marked `each`, and one of its choices. */
export type Binding = readonly [name: string, choice: string];

/** A formula has asked for a symbol that the clause must be worked for each choice of. */
export class NeedsCase extends Error {
  constructor(readonly symbol: SymbolSpec) {
    super(`${symbol.name} has no value yet.`);
  }
}

interface Leaf {
  calculation: Calculation;
  bindings: readonly Binding[];
}

/** The case that governs, with the outcome of every case beside it. */
export function envelope(leaves: readonly Leaf[], symbols: readonly SymbolRecord[]): Calculation {
  const worst = OUTCOMES.find((outcome) => leaves.some(({ calculation }) => calculation.outcome === outcome));
  const candidates = leaves.filter(({ calculation }) => calculation.outcome === worst);
  const governing = mostSevere(candidates, ({ calculation }) => calculation, symbols);
  if (!governing) throw new TypeError('A symbol marked "each" needs choices.');
  if (governing.bindings.length === 0) return governing.calculation;

  const shown = symbols.filter(({ role, from }) => role === 'result' || from).map(({ name }) => name);
  const cases = leaves.map(
    ({ calculation: { outcome, utilisation, values, reason }, bindings }): CaseResult => ({
      name: nameOf(bindings),
      outcome,
      utilisation,
      values: Object.fromEntries(Object.entries(values).filter(([name]) => shown.includes(name))),
      reason,
    }),
  );
  const all = leaves.map(({ calculation }) => calculation);
  const hidden = all.flatMap(({ outcome, reason }) =>
    needsAttention(outcome) && reason && reason !== governing.calculation.reason
      ? `Another case is ${outcome}. ${reason}`
      : [],
  );
  return {
    ...governing.calculation,
    surveys: [...new Set(all.flatMap(({ surveys }) => surveys))].sort((a, b) => a - b),
    warnings: [...new Set([...all.flatMap(({ warnings }) => warnings), ...hidden])],
    case: { name: nameOf(governing.bindings), choices: Object.fromEntries(governing.bindings) },
    cases,
  };
}

function nameOf(bindings: readonly Binding[]): string {
  return bindings.map(([, choice]) => choice).join(', ');
}
