import { servesType, type Header } from '../library/header.js';
import type { Library } from '../library/library.js';
import type { SymbolSpec } from '../library/symbol.js';
import type { Dates } from '../record/record.js';
import type { Calculation } from '../record/result.js';
import { rememberingFor } from '../runtime/memo.js';
import { caseSymbols } from './axes.js';
import { editionInForce } from './choose-edition.js';
import { planOf, type Plan } from './plan.js';

/** What decides which text of a clause binds a ship. */
export interface Rules {
  library: Library;
  dates: Dates;
  /** Undefined where the ship type is taken as met. */
  shipType?: string;
}

/** A clause as it stands for every member of one ship. */
interface InForce {
  plan: Plan;
  /** Where it asks nothing of this ship. */
  skipped: Pick<Calculation, 'edition' | 'reason'> | undefined;
  caseSymbols: readonly SymbolSpec[];
}

export const inForce = rememberingFor(({ library, dates, shipType }: Rules) =>
  rememberingFor((header: Header): InForce => {
    const clause = library.clause(header.id);
    const { edition, reason } = editionInForce(clause, dates);
    const why = !edition
      ? `Not yet in force. ${reason}`
      : edition.record.deleted
        ? `Not in force. ${reason}`
        : shipType &&
          !servesType(clause, shipType) &&
          `The clause is for these ship types only: ${clause.ship_types?.join(', ')}.`;
    const shown = edition ?? clause.editions[0];
    if (!shown) throw new TypeError('A clause has an edition.');
    return {
      plan: planOf(clause, shown, library),
      skipped: why ? { edition: edition?.record.id ?? null, reason: why } : undefined,
      caseSymbols: caseSymbols(library)(header),
    };
  }),
);
