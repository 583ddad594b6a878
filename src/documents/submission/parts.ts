import type { Part } from '../document.js';
import { render } from '../render.js';
import type { Chapter } from './outline.js';

/** Some HTML that is not made yet, and about how many lines it will print. */
export interface Piece {
  lines: number;
  make: () => string;
  /** It belongs with the piece before, and starts a part only where that keeps the part from growing too long. */
  follows?: boolean;
  /** The chapter of clauses that it lies in, and whether it is the first piece there. */
  chapter?: Chapter;
  opens?: boolean;
}

/** About 25 pages. The next part starts a fresh page, so that it can be printed apart and in bounded memory. */
const LINES_IN_A_PART = 1800;

/** Pieces that run on from one another, as parts of about equal length. */
export function partsOf(pieces: readonly Piece[]): Part[] {
  const total = pieces.reduce((sum, { lines }) => sum + lines, 0);
  const share = total / Math.ceil(total / LINES_IN_A_PART);
  const parts: Piece[][] = [];
  let lines = 0;
  for (const piece of pieces) {
    const isDue = lines >= share * (parts.length + (piece.follows ? 0.5 : 0));
    if (parts.length === 0 || (isDue && piece.lines > 0)) parts.push([]);
    parts.at(-1)?.push(piece);
    lines += piece.lines;
  }
  return parts.map((own) => {
    const bodies: string[] = [];
    const steps = own.map(
      ({ make }, at) =>
        (): string =>
          (bodies[at] ??= make()),
    );
    return Object.assign(
      () =>
        render('part', {
          body: joined(
            own,
            steps.map((step) => step()),
          ),
        }),
      { steps },
    );
  });
}

function joined(pieces: readonly Piece[], bodies: readonly string[]): string {
  let body = '';
  let opens = false;
  return pieces
    .map((piece, at) => {
      const { chapter } = piece;
      if (!chapter) return bodies[at];
      if (pieces[at - 1]?.chapter !== chapter) [body, opens] = ['', !!piece.opens];
      body += bodies[at];
      return pieces[at + 1]?.chapter === chapter ? '' : render('chapter', { ...chapter, opens, body });
    })
    .join('');
}
