import type { RootContent } from 'mdast';
import { parseDefinition } from '../formula/parse.js';
import { FormulaError, type Vocabulary } from '../formula/scanner.js';
import { Refusal, type Problems } from '../input/problems.js';
import { suggestion } from '../input/suggest.js';
import type { Block, ProseBlock } from '../record/clause.js';
import type { Place } from '../record/result.js';
import { plainText } from '../record/wording.js';
import { DIRECTIVES } from './directives.js';
import type { Header } from './header.js';
import { inlines, paragraphs, parseMarkdown } from './markdown.js';
import type { Part } from './part.js';

type Span = Pick<Part, 'from' | 'before'>;
type Attributes = Partial<Record<string, string>>;

/** The blocks of a clause, in every edition. */
export function readBody(header: Header, vocabulary: Vocabulary, problems: Problems): Part[] {
  const { source, file } = header;
  const placeAt = (line?: number): Place => ({ kind: 'file', file, line, column: 1 });

  function attempt(place: Place, read: () => Part[]): Part[] {
    const parts = problems.attempt(place, () => {
      try {
        return read();
      } catch (error) {
        throw error instanceof FormulaError ? new Refusal(error.message) : error;
      }
    });
    return parts ?? [];
  }

  function readAll(nodes: RootContent[], span: Span): Part[] {
    return nodes.flatMap((node) => {
      const place = placeAt(node.position?.start.line);
      return attempt(place, () => read(node, span, place));
    });
  }

  function read(node: RootContent, span: Span, place: Place): Part[] {
    const block = proseOf(node, source);
    if (block) return [{ block, logic: { type: 'prose' }, place, ...span }];
    switch (node.type) {
      case 'yaml':
        return [];
      case 'code':
        if (node.lang !== 'math') break;
        return formulas(
          node.value,
          node.position?.start.line ?? 0,
          narrow(span, fenceAttributes(node.meta), []),
        );
      case 'containerDirective':
        return directive(node, span, place);
    }
    throw new Refusal(
      `a ${node.type} cannot stand here. A formula goes in a \`\`\`math fence, and a table in :::table.`,
    );
  }

  /** A formula starts at the margin. Indented lines and `\end` carry it on. */
  function formulas(text: string, fenceLine: number, span: Span): Part[] {
    let line = fenceLine + 1;
    return text.split(/\n(?=\S)(?!\\end)/).flatMap((tex) => {
      const place = placeAt(line);
      line += tex.split('\n').length;
      return attempt(place, () => {
        const { name, expression } = parseDefinition(tex, vocabulary);
        const block: Block = { type: 'formula', symbol: name, tex: tex.trim().replace(/\s+/g, ' ') };
        return [{ block, logic: { type: 'formula', gives: [name], expression }, place, ...span }];
      });
    });
  }

  function directive(
    node: Extract<RootContent, { type: 'containerDirective' }>,
    span: Span,
    place: Place,
  ): Part[] {
    const attributes = node.attributes as Attributes;
    if (node.name === 'edition') return readAll(node.children, narrow(span, attributes, []));
    const reader = DIRECTIVES[node.name];
    if (!reader)
      throw new Refusal(
        `there is no block ":::${node.name}".${suggestion(node.name, ['edition', ...Object.keys(DIRECTIVES)])}`,
      );
    const dated = narrow(span, attributes, reader.attributes);
    const [first, ...others] = node.children;
    const label =
      first?.type === 'paragraph' && first.data?.directiveLabel
        ? plainText(inlines(first.children, source))
        : undefined;
    const children = label === undefined ? node.children : others;
    return [{ ...reader.read({ label, attributes, children, source, file, vocabulary }), place, ...dated }];
  }

  function narrow(span: Span, attributes: Attributes, allowed: string[]): Span {
    const known = ['from', 'before', ...allowed];
    const unknown = Object.keys(attributes).find((name) => !known.includes(name));
    if (unknown) throw new Refusal(`there is no attribute "${unknown}" here.${suggestion(unknown, known)}`);
    const { from = span.from, before = span.before } = attributes;
    const stray = [from, before].find(
      (date) => date !== undefined && !header.editions.some((edition) => edition.from === date),
    );
    if (stray !== undefined) throw new Refusal(`no edition of this clause starts on "${stray}".`);
    if (from && before && from >= before) throw new Refusal('"from" must be earlier than "before".');
    return { from, before };
  }

  return readAll(parseMarkdown(source).children, {});
}

export function proseOf(node: RootContent, source: string): ProseBlock | undefined {
  if (node.type === 'list') {
    const items = node.children.flatMap((item) => paragraphs(item.children, source));
    return { type: 'list', ordered: !!node.ordered, items };
  }
  if (node.type !== 'paragraph' && node.type !== 'heading') return undefined;
  const content = inlines(node.children, source);
  if (plainText(content).includes(':::'))
    throw new Refusal('a ":::" block is not closed or not well formed.');
  return { type: node.type, content };
}

function fenceAttributes(meta: string | null | undefined): Attributes {
  const pairs = (meta ?? '')
    .split(/\s+/)
    .filter(Boolean)
    .map((pair) => pair.split('='));
  return Object.fromEntries(pairs.map(([name = '', value = '']) => [name, value]));
}
