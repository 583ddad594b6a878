import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Expression } from '../formula/syntax.js';
import { readTextFile } from '../input/text-file.js';
import { sha256 } from '../record/fingerprint.js';
import type { Place } from '../record/result.js';
import { rememberingFor } from '../runtime/memo.js';
import { precomputed } from '../runtime/stored-parses.js';
import { loadCalculation, type CalculationFunction } from './calculation.js';
import { assembleEdition, type Edition } from './edition.js';
import { uniformHeader, type Header } from './header.js';
import { outlineOf, type Outline } from './outline.js';
import type { Pack } from './pack.js';
import type { Part } from './part.js';

export interface Clause extends Header {
  editions: Edition[];
  parts: Part[];
  defaults: Map<string, Expression>;
  calculate?: CalculationFunction;
}

/** The file with this ending that stands beside a clause's Markdown. */
export function besideClause({ file }: Header, ending: '.ts' | '.cases.yaml'): string {
  return file.replace(/\.md$/, ending);
}

export function placeOfClause({ file }: Header): Place {
  return { kind: 'file', file };
}

/** Whether it only says what is not checked. Such a clause gives no result, and counts as no rule held. */
export function declaresOnly({ parts }: Clause): boolean {
  const types = parts.map(({ logic }) => logic.type);
  return (
    types.includes('unchecked') && types.every((type) => ['unchecked', 'applies', 'prose'].includes(type))
  );
}

export function compileClause(header: Header): Clause {
  const outline = storedOutline(header);
  const parts = outline.parts.map((part) => inFile(part, header.file));
  return Object.assign(uniformHeader(header), {
    editions: outline.editions.map((edition) => assembleEdition(header, edition, parts)),
    parts,
    defaults: new Map(outline.defaults),
    calculate: header.calculation
      ? loadCalculation(besideClause(header, '.ts'), header.calculation, header.files)
      : undefined,
  });
}

function storedOutline(header: Header): Outline {
  const { source, file, pack } = header;
  // A figure is a file of its own, which may have changed while the clause has not.
  const figures = [...source.matchAll(/:figure.*\bsrc=["']?([^"'}\s]+)/g)].map(([, name = '']) =>
    join(dirname(file), name),
  );
  if (!figures.every(existsSync)) return outlineOf(header);
  return precomputed('clause', [digestOf(pack), source, ...figures.map(readTextFile)], () => {
    const outline = outlineOf(header);
    return { ...outline, parts: outline.parts.map((part) => inFile(part, '')) };
  });
}

const digestOf = rememberingFor(({ source }: Pack) => sha256(source));

function inFile({ block, logic, place, from, before }: Part, file: string): Part {
  return { block, logic, place: place.kind === 'file' ? { ...place, file } : place, from, before };
}
