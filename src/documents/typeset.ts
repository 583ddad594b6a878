import { BREAK } from '../formula/print.js';
import { precomputed } from '../runtime/stored-parses.js';
import { remembering } from '../runtime/memo.js';
import { toMathml } from './mathjax.js';
import { grouped } from './text.js';

/** The build stores the forms that the example ships need, which are most that any ship needs. */
const forms = new Map(precomputed<[string, string][] | undefined>('forms', '', () => undefined));
/** A number, unless it is in a subscript, in text or an unbraced power: those are part of the form. */
const NUMBER = /(_\{[^}]*\}|\\(?:text|mathrm)\{[^}]*\}|[_^]\d|\\frac\d\d)|\d+(?:\.\d+)?/g;
const STAND_IN = '70707';
const STOOD_IN = new RegExp(`(?<=<mn[^>]*>)${STAND_IN}(\\d+)`, 'g');

/**
 * TeX as MathML, which the browser lays out with real, searchable text. A browser never breaks a line inside
 * one element, so each piece between two marked breaks becomes an element of its own.
 */
export function typeset(source: string, display = false): string {
  return source
    .split(BREAK)
    .map((piece) => typesetPiece(display ? `\\displaystyle ${piece}` : piece))
    .join('');
}

/** A formula is typeset once, with stand-ins for its numbers, however many members it is worked for. */
const typesetPiece = remembering((source): string => {
  const numbers: string[] = [];
  const form = source.replace(
    NUMBER,
    (match, kept?: string) => kept ?? `${STAND_IN}${numbers.push(match) - 1}`,
  );
  return typesetForm(form).replace(STOOD_IN, (_, index: string) => grouped(numbers[Number(index)] ?? ''));
});

const typesetForm = remembering((source) => mend(toMathml(uprightSubscripts(source))), forms);

/** For the build only. */
export function storeForms(): void {
  precomputed('forms', '', () => [...forms]);
}

/** A subscript such as "req" is a word, not a product. */
function uprightSubscripts(source: string): string {
  return source.replace(/_\{([A-Za-z][A-Za-z0-9,]+)\}/g, (_, word: string) => `_{\\text{${word}}}`);
}

/** Drops what only MathJax reads, and puts in the spaces that browsers leave out. */
function mend(mathml: string): string {
  let bars = 0;
  return mathml
    .replace(/ (?:xmlns|data-mjx-\w+)="[^"]*"|\n\s*/g, '')
    .replace(
      /(?<=(?:<math>|<mstyle[^>]*>|>,<\/mo><mstyle[^>]*><mspace[^>]*><\/mspace><\/mstyle>|<mrow>|>(?:[(,=[{]|&#x226[045];|&[lg]t;)<\/mo>)<mo)>&#x2212;/g,
      ' form="prefix"$&',
    )
    .replace(/(>\|<\/mo>(?:<\/mrow>)?)(<mo(?=>&#x2212;))?/g, (both, bar: string, minus?: string) =>
      bars++ % 2 === 0 && minus ? `${bar}${minus} form="prefix"` : both,
    )
    .replace(/>\|<\/mo/g, ' lspace="0" rspace="0"$&')
    .replace(/>&#x2061;/g, ' rspace="0.17em"$&')
    .replace(/>(min|max|\/)<\/mo/g, ' lspace="0" rspace="0.05em"$&');
}
