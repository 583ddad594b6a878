import type { Block, Inline, Paragraph } from '../record/clause.js';
import { plainText, titleOf } from '../record/wording.js';

/** A block as plain text for the terminal. Formulas stay in TeX, as the clause has them. */
export function blockText(block: Block): string {
  const prose = (paragraphs: Paragraph[]): string => paragraphs.map(plainText).join('\n');
  const row = (cells: Inline[][]): string => cells.map(plainText).join(' | ');
  const where = 'when' in block && block.when ? ` where ${block.when}` : '';
  const aside = (opening: string, text: Paragraph[]): string =>
    `${opening}${where}: ${prose(text)}`.replace(/: $/, '');
  switch (block.type) {
    case 'paragraph':
    case 'heading':
      return plainText(block.content);
    case 'list':
      return block.items.map((item) => `- ${plainText(item)}`).join('\n');
    case 'formula':
      return block.tex.replace(/\s+/g, ' ');
    case 'table':
      return [block.caption, row(block.header), ...block.rows.map(row)].join('\n');
    case 'figure':
    case 'plot':
      return `Figure: ${block.caption}`;
    case 'applies':
    case 'range':
      return aside(`${block.type === 'range' ? 'Valid' : 'Applies'} if ${block.condition}`, block.text);
    case 'require':
      return aside(`Required (${block.label}): ${block.condition}`, block.text);
    case 'survey':
      return aside(`Survey (${block.stage})`, block.text);
    default:
      return aside(titleOf(block.type), block.text);
  }
}
