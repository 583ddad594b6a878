import type { SymbolRecord } from '../../record/clause.js';
import { utilisationText, type Digits } from '../../record/digits.js';
import type { Calculation, Outcome } from '../../record/result.js';
import { groupBy } from '../../record/lists.js';

export interface CaseTable {
  columns: SymbolRecord[];
  rated: boolean;
  rows: { name: string; governs: boolean; outcome: Outcome; cells: string[] }[];
  skipped: { reason: string; names: string[] }[];
}

/** The last are the clause's main results. The record has the rest. */
const MOST_COLUMNS = 7;

/** Every load case of one member, with the values that differ from case to case. */
export function caseTable(
  { cases, case: governing }: Calculation,
  symbols: readonly SymbolRecord[],
  digits: Digits,
): CaseTable | undefined {
  if (!cases) return undefined;
  const worked = cases.filter(({ outcome }) => outcome !== 'not-applicable');
  const varies = ({ name }: SymbolRecord): boolean =>
    new Set(worked.map(({ values }) => values[name])).size > 1;
  const columns = symbols.filter(varies).slice(-MOST_COLUMNS);
  const rated = worked.some(({ utilisation }) => utilisation !== null);
  const skipped = groupBy(
    cases.filter(({ outcome }) => outcome === 'not-applicable'),
    ({ reason }) => reason ?? '',
  );
  return {
    columns,
    rated,
    rows: worked.map(({ name, outcome, values, utilisation }) => ({
      name,
      outcome,
      governs: name === governing?.name,
      cells: [
        ...columns.map(({ name: symbol }) =>
          values[symbol] === undefined ? '–' : digits.of(symbol, values[symbol]),
        ),
        ...(rated ? [utilisation === null ? '–' : utilisationText(utilisation)] : []),
      ],
    })),
    skipped: [...skipped].map(([reason, group]) => ({ reason, names: group.map(({ name }) => name) })),
  };
}
