import { DETAIL_KEYS, SHIP_KEYS, TOLERANCE_KEYS } from '../design/keys.js';
import type { Problems } from '../input/problems.js';
import { placeOfClause, type Clause } from '../library/clause.js';
import { SHIP } from '../library/header.js';

/** Its name is part of the public interface, and is older than this check. */
const EXEMPT = 'nk-c/steel-coil-load#location';

/** A design's own keys are read first, so an input that is named like one would never get its value. */
export function checkReservedNames(clause: Clause, problems: Problems): void {
  for (const { name, of } of clause.editions.flatMap(({ inputs }) => inputs)) {
    const [owner, keys] = of === SHIP ? ['the ship', SHIP_KEYS] : ['every member', DETAIL_KEYS];
    if (
      Object.hasOwn(keys, name) &&
      !Object.hasOwn(TOLERANCE_KEYS, name) &&
      `${clause.id}#${name}` !== EXEMPT
    )
      problems.add(placeOfClause(clause), `the input "${name}" is named like a key of ${owner}. Rename it.`);
  }
}
