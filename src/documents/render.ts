import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { runInThisContext } from 'node:vm';
import Handlebars from 'handlebars';
import { packagePath } from '../runtime/installation.js';
import { precomputed } from '../runtime/stored-parses.js';
import { unitText, withUnit } from '../record/wording.js';
import { composed, fontsFor } from './fonts.js';
import { currentStyle, onPaper } from './style.js';
import { grouped, kindText } from './text.js';
import { typeset } from './typeset.js';

const FILES = readdirSync(packagePath('templates'), { recursive: true, encoding: 'utf8' }).filter((file) =>
  file.endsWith('.hbs'),
);
const engine = Handlebars.create();
const templates = new Map<string, Handlebars.TemplateDelegate>();

function read(name: string): string {
  return readFileSync(packagePath(`templates/${name}`), 'utf8');
}

export function compileTemplate(source: string): Handlebars.TemplateDelegate {
  const code = precomputed(
    'template',
    source,
    () => engine.precompile(source, { strict: true, preventIndent: true }) as string,
  );
  return engine.template(runInThisContext(`(${code})`) as TemplateSpecification);
}

export function templateNames(): string[] {
  return [...templates.keys()];
}

/** For the build only. */
export function storeTemplates(): void {
  for (const file of FILES) compileTemplate(read(file));
}

for (const file of FILES) {
  let compiled: Handlebars.TemplateDelegate | undefined;
  const template: Handlebars.TemplateDelegate = (context, options) =>
    (compiled ??= compileTemplate(read(file)))(context, options);
  templates.set(basename(file, '.hbs'), template);
  engine.registerPartial(basename(file, '.hbs'), template);
}
engine.registerHelper({
  math: (tex: string) => new engine.SafeString(typeset(tex)),
  displayMath: (tex: string) => new engine.SafeString(typeset(tex, true)),
  unitName: (unit?: string) => (unit === 'deg' ? unit : unitText(unit)),
  figure,
  quantity: (digits: string, unit?: string) => withUnit(figure(digits), unit),
  words: kindText,
  capitals: (text: string) => text.toUpperCase(),
  either: (first: unknown, second: unknown) => first ?? second,
  is: (value: unknown, wanted: unknown) => value === wanted,
  // Every character that could end a CSS string or the style element is written as an escape.
  cssString: (text: string) =>
    new engine.SafeString(
      `"${text.replace(/[^\p{L}\p{N} .-]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`,
    ),
});

/** With a true minus sign, the digits of a large number grouped, and a power of ten written out. */
export function figure(digits: string): string {
  if (/^-?\d{5}/.test(digits)) digits = digits.replace(/(?<=^-?|; -?)\d{5,}(?=[.; †]|$)/g, grouped);
  if (!/^-|; |\de[-+]/.test(digits)) return digits;
  const raised = (power: string): string =>
    power.replace(/./g, (mark) => '⁻⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt('-0123456789'.indexOf(mark)));
  return digits
    .replace(/(?<=^|; )-(?=\d)/g, '−')
    .replace(/(?<=\d)e\+?(-?\d+)/g, (_, power: string) => `×10${raised(power)}`);
}

export interface Frame {
  title: string;
  /** What stands in the margins of every page. */
  running: {
    ship: string;
    document: string;
    tool: string;
    fingerprint: string;
    sections: { page: string; title: string }[];
  };
}

/** `root` is what the template sees as `@root`. */
export function render(template: string, context: object, root: object = context): string {
  const style = currentStyle();
  const found = style?.templates[template] ?? templates.get(template);
  if (!found) throw new TypeError(`There is no template "${template}".`);
  return composed(found(context, { data: { root, style }, partials: style?.templates }));
}

/** What a page for the screen has, and a page for printing does not. */
export interface Screen {
  /** Further directives of the content security policy. */
  policy: string;
  head: string;
}

export function stylesOf(stylesheets: readonly string[]): string {
  return stylesheets.map(read).join('\n');
}

export interface Shell {
  /** One self-contained HTML file round these parts: it loads nothing and, without `screen`, runs nothing. */
  wrap: (parts: readonly string[], screen?: Screen) => string;
  /** Characters that no embedded font can draw. */
  undrawable: string[];
  /** As the margins print it. */
  fingerprint: string;
}

/** `text` holds every character, beyond Latin and mathematics, that the parts will use. */
export async function shellFor(stylesheets: string | string[], frame: Frame, text: string): Promise<Shell> {
  const style = currentStyle();
  const { faces, undrawable } = await fontsFor(text + (style?.text ?? ''));
  const builtIn = stylesOf(['common/base.css', stylesheets].flat());
  const styles = style ? render('yard-styles', onPaper(builtIn, style.paper)) : builtIn;
  return {
    wrap: (parts, screen) => render('page', { ...frame, faces, styles, screen, body: parts.join('\n') }),
    undrawable,
    fingerprint: frame.running.fingerprint,
  };
}
