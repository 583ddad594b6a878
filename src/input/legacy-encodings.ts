import type * as Iconv from 'iconv-lite';
import { loadParser } from '../runtime/stored-parses.js';
import { EVERYDAY_CHINESE, EVERYDAY_KOREAN } from './everyday-characters.js';

export interface Reading {
  encoding: string;
  text: string;
  /** From 0 to 1: how much of what is not ASCII looks like writing in that encoding's languages. */
  likelihood: number;
}

/** Earlier patterns claim their characters first. A character that none claims counts for nothing. */
type Signs = readonly (readonly [pattern: RegExp, weight: number])[];

const NOT_ASCII = /\P{ASCII}/gu;
const UTF8 = new TextDecoder();

/** The same on every build of Node, whose own "euc-kr" lacks most Korean syllables. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (['euc-kr', 'shift_jis', 'gbk', 'windows-1252'].includes(encoding))
    return (loadParser('iconv-lite') as typeof Iconv).decode(Buffer.from(bytes), encoding);
  return (encoding === 'utf-8' ? UTF8 : new TextDecoder(encoding)).decode(bytes);
}

/** Each of the encodings that Korean, Japanese, Chinese and Western spreadsheets save in, likeliest first. */
export function legacyReadings(bytes: Uint8Array): Reading[] {
  const candidates = { 'euc-kr': korean, shift_jis: japanese, gbk: chinese, 'windows-1252': western };
  return Object.entries(candidates)
    .flatMap(([encoding, signs]) => {
      const text = decodeAs(bytes, encoding);
      return text.includes('\uFFFD') ? [] : { encoding, text, likelihood: likelihoodOf(text, signs()) };
    })
    .sort((a, b) => b.likelihood - a.likelihood);
}

function likelihoodOf(text: string, signs: Signs): number {
  const words = text.matchAll(/(?:[A-Za-z]?\P{ASCII}){1,200}[A-Za-z]{0,2}/gu);
  const sample = new Set<string>();
  for (const [word] of words) if (sample.add(word).size >= 2000) break;
  let rest = [...sample].join(' ');
  const total = countOf(rest);
  let score = 0;
  for (const [pattern, weight] of signs) {
    rest = rest.replace(pattern, (found) => {
      score += weight * countOf(found);
      return found.replace(NOT_ASCII, '_');
    });
  }
  return total === 0 ? 0 : score / total;
}

function countOf(text: string): number {
  return text.match(NOT_ASCII)?.length ?? 0;
}

/** The characters of these rows of a two-byte encoding, which keeps its everyday characters together. */
function rows(encoding: string, [first, last]: [number, number], firstTrail: number): string[] {
  const characters: string[] = [];
  for (let lead = first; lead <= last; lead++)
    for (let trail = firstTrail; trail < 0xff; trail++)
      characters.push(decodeAs(Uint8Array.of(lead, trail), encoding));
  return characters.filter((one) => /^[^\p{ASCII}\uFFFD]$/u.test(one));
}

function anyOf(characters: readonly string[]): RegExp {
  return new RegExp(`[${characters.join('')}]`, 'g');
}

/** Korean and Chinese lie on the same rows, so each reads as the other. Only its everyday characters tell which. */
function korean(): Signs {
  return [
    [anyOf([...EVERYDAY_KOREAN]), 1],
    [anyOf(rows('euc-kr', [0xb0, 0xc8], 0xa1)), 0.55],
    [anyOf(rows('euc-kr', [0xa1, 0xa9], 0xa1)), 1],
    [/\p{sc=Han}/gu, 0.3],
  ];
}

/** Its weights stop short of certainty, so Chinese is never read without a warning. */
function chinese(): Signs {
  return [
    [anyOf([...EVERYDAY_CHINESE]), 0.84],
    [anyOf(rows('gbk', [0xb0, 0xd7], 0xa1)), 0.5],
    [/[、。，：；（）]/gu, 0.6],
  ];
}

function japanese(): Signs {
  return [
    // A Western apostrophe or dash and the letter after it make one kanji.
    [/(?<=[A-Za-z])\p{sc=Han}(?!\P{ASCII})/gu, 0.6],
    [anyOf(rows('shift_jis', [0x81, 0x98], 0x40)), 1],
    [/(?<!\P{ASCII})(?=[ｦ-ﾝ]+[ﾞﾟ])(?:(?:[ｳｶ-ﾄﾊ-ﾎ]ﾞ|[ﾊ-ﾎ]ﾟ|[ｦ-ｯｱ-ﾝ])ｰ?){2,}(?!\P{ASCII})/gu, 0.84],
    [/[ｦ-ﾟ]{2,}/gu, 0.6],
    [/\p{sc=Han}/gu, 0.5],
  ];
}

function western(): Signs {
  return [
    // These are Polish and Czech letters in the neighbouring code page.
    [/[³¹¼¾£¥](?=[a-z])|(?<=[a-ln-z])[³¹¼¾£¥]/gu, 0.3],
    [/(?<!\P{ASCII})[\u00A0°²³×±µ·½¼¾§£€©®ºª´–—‘’“”„«»…•Øøàé](?!\P{ASCII})/gu, 1],
    [/(?<!\P{ASCII})\u00A0+[°×–—“«µØ]?|[°²³×–—”»]\u00A0+/gu, 1],
    [
      /(?:(?<=[A-Za-z])[À-ÖØ-öø-ÿŒœŠšŽž]{1,2}(?!\P{ASCII})|(?<!\P{ASCII})[À-ÖØ-öø-ÿŒœŠšŽž]{1,2}(?=[A-Za-z]))/gu,
      1,
    ],
    [/(?<!\P{ASCII})[À-ÿ](?!\P{ASCII})/gu, 0.7],
  ];
}
