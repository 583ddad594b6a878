import type { Problems } from '../input/problems.js';
import { suggestion } from '../input/suggest.js';
import { Catalogue } from '../library/catalogue.js';
import { cautionsFile, cautionsOf, parseDoubt } from '../library/cautions.js';
import { SHIP } from '../library/header.js';
import type { Library } from '../library/library.js';
import type { Pack } from '../library/pack.js';
import { comparedTexts } from '../library/part.js';

/** A misspelt name would keep a caution quiet for good. */
export function checkCautions(pack: Pack, library: Library, problems: Problems): void {
  const catalogue = new Catalogue(library, [pack]);
  const isAmong = (name: string, known: readonly string[], what: string): boolean => {
    if (known.includes(name)) return true;
    const message = `"${name}" is not ${what}.${suggestion(name, known)}`;
    problems.add({ kind: 'file', file: cautionsFile(pack) }, message);
    return false;
  };
  const isKind = (kind: string): boolean => isAmong(kind, catalogue.kinds(), 'a member kind of the pack');
  const { demands, declarations } = cautionsOf(pack);

  const forShip = catalogue.clausesFor(SHIP).map(({ id }) => id);
  for (const { clause, criterion, shown_by: kinds } of demands) {
    kinds.forEach(isKind);
    if (!isAmong(clause, forShip, 'a clause of the pack for the whole ship') || !criterion) continue;
    const { parts } = library.clause(clause);
    const labels = parts.flatMap(({ logic }) => (logic.type === 'require' ? logic.label : []));
    isAmong(criterion, labels, `a criterion of ${clause}`);
  }

  for (const { applies_to: kinds, input, choice, doubts } of declarations) {
    for (const kind of kinds.filter(isKind)) {
      const inputs = catalogue.memberInputs(kind);
      const compared = doubts.flatMap(({ when }) => comparedTexts(parseDoubt(when, inputs, pack)));
      for (const { name, text } of [{ name: input, text: choice }, ...compared]) {
        if (isAmong(name, [...inputs.keys()], `an input of a ${kind}`))
          isAmong(text, inputs.get(name)?.[0]?.choices ?? [], `among the choices of ${name}`);
      }
    }
  }
}
