// Bundles the program for src/runtime/bundles.ts. A run parses the whole of each bundle that it loads, so the
// command line, the quick commands and the large packages each stand apart from the rest.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { build } from 'esbuild';

/** Each of these has a bundle that holds only what it runs. */
const QUICK_COMMANDS = ['calc', 'check', 'properties'];
/** The bundle that each large package goes in. Only a command that needs one waits for it. */
const APART = {
  '@cantoo/pdf-lib': 'pdf-lib',
  '@stdlib/math-base-special-gamma': 'gamma',
  handlebars: 'handlebars',
  'iconv-lite': 'iconv',
  'mathjax-full': 'mathjax',
  numfmt: 'numfmt',
  'puppeteer-core': 'puppeteer',
  'remark-directive': 'markdown',
  'remark-frontmatter': 'markdown',
  'remark-gfm': 'markdown',
  'remark-math': 'markdown',
  'remark-parse': 'markdown',
  saxes: 'saxes',
  sucrase: 'sucrase',
  'tar-fs': 'tar',
  unified: 'markdown',
  zod: 'zod',
};
/** Imported by Puppeteer to download browsers and drive Firefox, and by remark-math to write HTML. Hullproof does none of it. */
const UNUSED = /^(?:proxy-agent|extract-zip|yargs|chromium-bidi|bufferutil|utf-8-validate|katex)(?:\/|$)/;

const withoutUnused = {
  name: 'without-unused',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: UNUSED }, ({ path }) => ({ path, namespace: 'unused' }));
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {};' }));
  },
};

/** Leaves each command for `load` to find, as "commands/check". */
const withoutCommands = {
  name: 'without-commands',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\.\/commands\// }, ({ path }) => ({ path: path.slice(3, -3), external: true }));
  },
};

/** The gamma function is 180 modules, which few clauses need. They are loaded when it is first called. */
const withLazyGamma = {
  name: 'with-lazy-gamma',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^@stdlib\/math-base-special-gamma$/ }, ({ path, kind }) =>
      kind === 'import-statement' ? { path, namespace: 'lazy' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: `export default (x) => require('${path}')(x);`,
    }));
  },
};

/** These packages' own ES modules, of which a bundle takes only what is used. */
const AS_MODULES = {
  'ml-matrix': './node_modules/ml-matrix/src/index.js',
  yaml: './node_modules/yaml/browser/index.js',
};

const exporting = (members) => `module.exports = { ${members.join(', ')} };`;

async function script(name, contents, external = [], plugins = []) {
  const { metafile, outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    outfile: `dist/bundles/${name}.js`,
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    supported: { 'dynamic-import': false },
    external,
    alias: AS_MODULES,
    plugins: [withoutUnused, withLazyGamma, ...plugins],
    banner: { js: '(function (module, require, moduleUrl) { "use strict";' },
    footer: { js: '})' },
    define: { 'import.meta.url': 'moduleUrl', PACKAGE_VERSION: '"3.2.2"' },
    minifyWhitespace: true,
    minifySyntax: true,
    metafile: true,
    write: false,
  });
  // esbuild escapes the strings, and leaves the regular expressions.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  mkdirSync('dist/bundles', { recursive: true });
  writeFileSync(outputFiles[0].path, outputFiles[0].text.replace(/[\x80-\uffff]/g, escape));
  return metafile;
}

/** Gives the path of every file that went in. */
export async function bundleProgram() {
  const installed = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies);
  const external = [...installed, ...Object.keys(APART)];
  const commands = readdirSync('src/cli/commands').map((file) => file.slice(0, -'.ts'.length));
  const others = commands.filter((name) => !QUICK_COMMANDS.includes(name));
  const parts = [
    ['library', 'index'],
    ['build', 'build/store-parses'],
    ...others.map((name) => [`commands/${name}`, `cli/commands/${name}`]),
  ];
  const [program, ...own] = await Promise.all([
    script(
      'hullproof',
      exporting(parts.map(([part, file]) => `get '${part}'() { return require('./src/${file}.ts'); }`)),
      external,
    ),
    script('cli', `export { main } from './src/cli/main.ts';`, external, [withoutCommands]),
    ...QUICK_COMMANDS.map((name) =>
      script(name, `export * as 'commands/${name}' from './src/cli/commands/${name}.ts';`, external),
    ),
  ]);
  const places = placesOf(program, installed);
  const packages = await Promise.all(
    [...new Set(Object.values(places))].map((bundle) =>
      script(
        bundle,
        exporting(
          Object.keys(places)
            .filter((specifier) => places[specifier] === bundle)
            .map((specifier) => `'${specifier}': require('${entryOf(specifier)}')`),
        ),
      ),
    ),
  );
  for (const name of commands) places[`commands/${name}`] = others.includes(name) ? 'hullproof' : name;
  await build({
    entryPoints: ['src/runtime/bundles.ts'],
    outfile: 'dist/bundles.cjs',
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    define: { BUNDLE_OF: JSON.stringify(places) },
  });
  return [program, ...own, ...packages].flatMap(({ inputs }) => Object.keys(inputs));
}

/** The bundle of each module that the program imports, or names to `loadParser`, and does not hold itself. */
function placesOf({ inputs, outputs }, installed) {
  const named = Object.keys(inputs)
    .filter((file) => file.startsWith('src/'))
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(/loadParser\(\s*'([^']+)'/g)])
    .map(([, specifier]) => specifier);
  const imported = Object.values(outputs)[0].imports.map(({ path }) => path);
  const outside = [...named, ...imported].filter((each) => !isBuiltin(each) && !installed.includes(each));
  return Object.fromEntries(
    outside.map((specifier) => {
      const bundle = APART[/^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0]];
      if (!bundle) throw new Error(`${specifier} would not be in the package. Give it a bundle.`);
      return [specifier, bundle];
    }),
  );
}

/** Handlebars' main file hooks into `require`, which a bundle must not. */
function entryOf(specifier) {
  return specifier === 'handlebars' ? 'handlebars/dist/cjs/handlebars.js' : specifier;
}
