// Bundles the program for src/bundles.ts: one script of its own code, and one for each large package.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/** Only a command that needs one of these waits for it. */
const APART = ['@cantoo/pdf-lib', 'handlebars', 'mathjax-full', 'puppeteer-core', 'tar-fs'];
/** Puppeteer imports these to download browsers and to drive Firefox. Hullproof does neither. */
const UNUSED = /^(?:proxy-agent|extract-zip|yargs|chromium-bidi|bufferutil|utf-8-validate)(?:\/|$)/;

const withoutUnused = {
  name: 'without-unused',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: UNUSED }, ({ path }) => ({ path, namespace: 'unused' }));
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {};' }));
  },
};

async function script(name, exported, external = []) {
  const { metafile, outputFiles } = await build({
    stdin: { contents: `module.exports = { ${exported.join(', ')} };`, resolveDir: '.' },
    outfile: `dist/bundles/${name}.js`,
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    supported: { 'dynamic-import': false },
    external,
    plugins: [withoutUnused],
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
  const parts = { cli: 'cli/main', library: 'index', precompute: 'precompute' };
  const program = await script(
    'hullproof',
    Object.entries(parts).map(([part, file]) => `get ${part}() { return require('./src/${file}.ts'); }`),
    [...installed, ...APART],
  );
  const imported = new Set(Object.values(program.outputs)[0].imports.map(({ path }) => path));
  const packages = await Promise.all(
    APART.map((name) =>
      script(
        name.replace(/.*\//, ''),
        [...imported]
          .filter((specifier) => `${specifier}/`.startsWith(`${name}/`))
          .map((specifier) => `'${specifier}': require('${entryOf(specifier)}')`),
      ),
    ),
  );
  return [program, ...packages].flatMap(({ inputs }) => Object.keys(inputs));
}

/** Handlebars' main file hooks into `require`, which a bundle must not. */
function entryOf(specifier) {
  return specifier === 'handlebars' ? 'handlebars/dist/cjs/handlebars.js' : specifier;
}
