import type * as Saxes from 'saxes';
import { LIMITS } from '../input/limits.js';
import { Refusal } from '../input/problems.js';
import { loadParser } from '../runtime/stored-parses.js';

export type Attributes = Record<string, string | undefined>;

/** Element names come without their namespace prefix, which programs choose freely. */
export interface Visitor {
  open?: (name: string, attributes: Attributes, parent: string | undefined) => void;
  /** `text` is what stands in the element after its last child. */
  close?: (name: string, text: string, parent: string | undefined) => void;
}

const CHUNK = 1 << 20;

export function walkXml(bytes: Uint8Array, { open, close }: Visitor): void {
  const { SaxesParser } = loadParser('saxes') as typeof Saxes;
  const parser = new SaxesParser({ position: false, xmlns: false });
  const path: string[] = [];
  let text = '';
  parser.on('error', () => {
    throw new Refusal('is damaged: a part of it is not well-formed XML.');
  });
  parser.on('doctype', () => {
    throw new Refusal('declares a document type, which no spreadsheet program writes.');
  });
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    open?.(name, tag.attributes, path.at(-1));
    text = '';
    if (path.push(name) > LIMITS.nesting) throw new Refusal('is nested more deeply than any workbook.');
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', () => {
    const name = path.pop() ?? '';
    close?.(name, text, path.at(-1));
    text = '';
  });
  const decoder = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8');
  for (let start = 0; start < bytes.length; start += CHUNK)
    parser.write(decoder.decode(bytes.subarray(start, start + CHUNK), { stream: true }));
  parser.close();
}

export function isOn(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

/** An element such as `<strike/>` is on unless its `val` says otherwise. */
export function isSet({ val = '1' }: Attributes): boolean {
  return isOn(val);
}

/** Written XML. Only `element` makes it, so a plain string is always escaped. */
export interface Xml {
  readonly markup: string;
}

type Child = Xml | string | undefined | false;

export function element(
  name: string,
  attributes: Record<string, string | number | undefined> = {},
  children: readonly Child[] = [],
): Xml {
  const written = Object.entries(attributes)
    .map(([key, value]) => (value === undefined ? '' : ` ${key}="${escape(String(value))}"`))
    .join('');
  const content = children.map((child) =>
    typeof child === 'string' ? escape(child) : child ? child.markup : '',
  );
  return { markup: `<${name}${written}>${content.join('')}</${name}>` };
}

export function xmlFile(root: Xml): Uint8Array {
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${root.markup}`);
}

/** A workbook writes a character that XML cannot hold as `_x0001_`, and guards text that looks like one. */
function escape(text: string): string {
  if (/^[A-Za-z\d .]*$/.test(text)) return text;
  return text
    .replace(/_(?=x[\dA-F]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/giu, (character) => {
      return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
    })
    .replace(/[&<>"\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function unescapeText(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
