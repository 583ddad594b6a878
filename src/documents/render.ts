import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import Handlebars from 'handlebars';
import { packagePath } from '../installation.js';
import { titleOf, unitText } from '../record/wording.js';
import { fontsFor } from './fonts.js';
import { typeset } from './typeset.js';

export interface Page {
  html: string;
  /** Characters in it that no embedded font can draw. */
  undrawable: string[];
}

const engine = Handlebars.create();

function read(name: string): string {
  return readFileSync(packagePath(`templates/${name}`), 'utf8');
}

function compile(name: string): Handlebars.TemplateDelegate {
  return engine.compile(read(name), { strict: true, preventIndent: true });
}

for (const file of readdirSync(packagePath('templates/partials'))) {
  engine.registerPartial(basename(file, '.hbs'), compile(`partials/${file}`));
}
engine.registerHelper({
  math: (tex: string) => new engine.SafeString(typeset(tex)),
  displayMath: (tex: string) => new engine.SafeString(typeset(tex, true)),
  unit: (unit?: string) => unitText(unit),
  words: titleOf,
  is: (value: unknown, wanted: unknown) => value === wanted,
  // Every character that could end a CSS string or the style element is written as an escape.
  cssString: (text: string) =>
    new engine.SafeString(`"${text.replace(/[^\p{L}\p{N} .-]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`),
});

export interface Frame {
  title: string;
  /** What stands in the margins of every page. */
  running: { ship: string; document: string; tool: string; sections: { page: string; title: string }[] };
}

/** One self-contained HTML file: it loads nothing, and runs nothing. */
export function renderPage(template: string, view: Frame): Page {
  const body = compile(`${template}.hbs`)(view);
  const { faces, undrawable } = fontsFor(body + JSON.stringify(view.running));
  const styles = ['base.css', `${template}.css`].map(read).join('\n');
  return { html: compile('page.hbs')({ ...view, body, faces, styles }), undrawable };
}
