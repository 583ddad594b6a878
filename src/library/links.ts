import type { Problems } from '../input/problems.js';
import { suggestion } from '../input/suggest.js';
import { placeOfClause } from './clause.js';
import type { Header } from './header.js';

/** The clauses that a link may name. */
export interface Known {
  find(id: string): Header | undefined;
  readonly headers: readonly Header[];
}

/** Each id is used once, and each input that comes from another clause is a result of it, in the same unit. */
export function checkLinks(headers: readonly Header[], known: Known, problems: Problems): void {
  for (const header of headers) {
    const complain = (message: string): void => problems.add(placeOfClause(header), message);
    if (known.find(header.id) !== header) complain(`another clause has the id "${header.id}".`);
    for (const symbol of header.linked) {
      const { link } = symbol;
      const supplier = known.find(link.clause);
      const supplied = supplier?.symbols.get(link.name);
      if (!supplier) {
        const advice = suggestion(
          link.clause,
          known.headers.map(({ id }) => id),
        );
        complain(`${symbol.name} comes from "${link.clause}", which is no clause.${advice}`);
      } else if (!supplied?.result)
        complain(
          `${symbol.name} comes from ${link.clause}, which marks no ${link.name} with "result: true".`,
        );
      else if (supplied.unit !== symbol.unit)
        complain(`${symbol.name} must have the unit that ${link.clause} gives it.`);
    }
  }
}
