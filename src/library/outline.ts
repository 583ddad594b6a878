import { parseExpression } from '../formula/parse.js';
import { inRadians } from '../formula/radians.js';
import { FormulaError, Vocabulary } from '../formula/scanner.js';
import type { Expression } from '../formula/syntax.js';
import { Problems } from '../input/problems.js';
import { suggestion } from '../input/suggest.js';
import { readBody } from './body.js';
import { isDefined, outlineEdition, type EditionOutline } from './edition.js';
import type { Header } from './header.js';
import { comparedTexts, nodesOf, type Part } from './part.js';

/** All that is found by reading and checking a clause's Markdown, as plain data that the build can store. */
export interface Outline {
  parts: Part[];
  defaults: [string, Expression][];
  editions: EditionOutline[];
}

/** Throws what is wrong in the clause. */
export function outlineOf(header: Header): Outline {
  const problems = new Problems();
  const complain = (message: string): void => problems.add({ kind: 'file', file: header.file }, message);
  const vocabulary = new Vocabulary(header.symbols.values());
  const parts = readBody(header, vocabulary, problems);
  const defaults = defaultsOf(header, vocabulary, complain);
  problems.throwIfAny();

  const editions = header.editions.map((edition) =>
    outlineEdition(header, edition, parts, defaults, problems),
  );
  checkChoices(header, parts, problems);
  for (const name of header.symbols.keys()) {
    if (!editions.some(({ roles }) => Object.hasOwn(roles, name)))
      complain(`the symbol ${name} is declared, and no edition uses it.`);
  }
  if (!header.calculation && editions.some(({ roles }) => Object.values(roles).some(isDefined)))
    complain('a clause with a formula or a table names its function under "calculation".');
  problems.throwIfAny();
  return { parts, defaults: [...defaults], editions };
}

function defaultsOf(
  header: Header,
  vocabulary: Vocabulary,
  complain: (message: string) => void,
): Map<string, Expression> {
  const defaults = new Map<string, Expression>();
  for (const { name, choices, default: written } of header.symbols.values()) {
    if (written === undefined) continue;
    try {
      defaults.set(
        name,
        choices?.includes(written) ? { type: 'text', value: written } : parseExpression(written, vocabulary),
      );
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      complain(`the default of ${name}: ${error.message}`);
    }
  }
  for (const [name, fallback] of defaults) if (vocabulary.unitOf(name) === 'rad') inRadians(fallback);
  return defaults;
}

/** A misspelt choice would make a condition quietly false. */
function checkChoices(header: Header, parts: Part[], problems: Problems): void {
  for (const { logic, place } of parts) {
    for (const { name, text } of nodesOf(logic).flatMap(comparedTexts)) {
      const choices = header.symbols.get(name)?.choices ?? [];
      if (!choices.includes(text))
        problems.add(place, `"${text}" is not among the choices of ${name}.${suggestion(text, choices)}`);
    }
  }
}
