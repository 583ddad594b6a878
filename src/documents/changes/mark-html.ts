import { markTokens } from '../../record/marking.js';
import { render } from '../render.js';

/** A whole drawing, a leaf of a formula, any other tag, an entity, a number, a word, or one character. */
const PIECE =
  /<svg[^]*?<\/svg>|<(mi|mn|mo|mtext)\b[^>]*>[^<]*<\/\1>|<[^>]*>|&[#\w]+;|\d+(?:\.\d+)?|\p{L}+|\s+|[^]/gu;
const LEAF = /^<(?:mi|mn|mo|mtext)\b/;

/** Two typeset passages, each with the words, numbers and symbols marked that the other lacks. */
export function markHtml(before: string, after: string): [string, string] {
  if (!before || !after) return [before, after];
  const [old, now] = [before.match(PIECE) ?? [], after.match(PIECE) ?? []];
  const marks = markTokens(old.filter(isContent), now.filter(isContent));
  return [withMarks(old, marks[0], false), withMarks(now, marks[1], true)];
}

function isContent(piece: string): boolean {
  return LEAF.test(piece) || !/^[<\s]/.test(piece);
}

function withMarks(pieces: string[], marks: boolean[], added: boolean): string {
  let next = 0;
  let html = '';
  let run = '';
  const close = (): string => (run ? render('marked-text', { html: run, added }) : '');
  for (const piece of pieces) {
    const marked = isContent(piece) ? marks[next++] : run !== '' && piece.trim() === '' && marks[next];
    if (marked && !LEAF.test(piece)) {
      run += piece;
      continue;
    }
    html += close() + (marked ? piece.replace(LEAF, `$& class="${added ? 'put-in' : 'taken-out'}"`) : piece);
    run = '';
  }
  return html + close();
}
