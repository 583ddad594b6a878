import { AsyncLocalStorage } from 'node:async_hooks';

/** In millimetres, upright. */
export const PAPER_HEIGHTS = { A4: 297, Letter: 279.4, Legal: 355.6, A3: 420 };
export type Paper = keyof typeof PAPER_HEIGHTS;

/** How a yard wants its documents to look. It never reaches the record. */
export interface Style {
  paper: Paper;
  company?: { name: string; lines: string[] };
  /** A `data:` address. */
  logo?: string;
  /** Follows the built-in style sheets. */
  css: string;
  /** In place of the built-in templates of these names. */
  templates: Record<string, Handlebars.TemplateDelegate>;
  /** The names of the files that change the layout, which the submission lists. */
  overrides: string[];
  /** Every character that the style may print. */
  text: string;
}

/** What the margins take from the long side of an upright page. A page on its side loses less. */
const MARGINS = 42;

const current = new AsyncLocalStorage<Style>();

/** Whatever `make` renders, now or later, is in this style. Other runs in the same process are untouched. */
export function withStyle<Made>(style: Style | undefined, make: () => Made): Made {
  return style ? current.run(style, make) : make();
}

export function currentStyle(): Style | undefined {
  return current.getStore();
}

/** The built-in style sheets are drawn for A4. What fills its long side is scaled by `fit` on shorter paper. */
export function onPaper(styles: string, paper: Paper): object {
  const room = PAPER_HEIGHTS[paper] - MARGINS;
  const fit = Math.min(1, Math.floor((100 * room) / (PAPER_HEIGHTS.A4 - MARGINS)) / 100);
  return {
    styles: styles.replace(/(?<=\bsize: )A4\b/g, paper),
    landscape: /@page \{\s*size: A4 landscape/.test(styles),
    fit,
    coverHeight: Math.floor(room / fit) - 5,
  };
}
