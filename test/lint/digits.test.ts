import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Problems } from '../../src/input/problems.js';
import { BUILT_IN_PACKS, Library, loadLibrary } from '../../src/library/library.js';
import { lintClauses } from '../../src/lint/lint.js';
import { copyOf } from '../support/files.js';

const { packs, headers } = loadLibrary([copyOf(BUILT_IN_PACKS)]);

function faults(header, source = header.source) {
  const library = new Library(packs);
  const changed = Object.assign(library.header(header.id), { source });
  const problems = new Problems();
  lintClauses([changed], library, problems);
  return problems.count;
}

/** The text with one digit changed, for each digit of a number inside `region`. Subscripts are names. */
function mutations(text, region) {
  const places = [...text.matchAll(region)].flatMap((part) =>
    [...part[0].matchAll(/_\{[^}]*\}|[A-Za-z]?_\w+|(\d)/g)].flatMap((match) =>
      match[1] ? part.index + match.index : [],
    ),
  );
  return places.map((place) => ({
    at: text.slice(Math.max(0, place - 15), place + 10),
    text: text.slice(0, place) + ((Number(text[place]) + 1) % 10) + text.slice(place + 1),
  }));
}

const CHECKED_MARKDOWN = /```math[^`]*```|^\$.*\$$|^\| .*\|$|when="[^"]*"/gm;

// HULLPROOF_EVERY_DIGIT=pack/ tries every digit of every clause whose id starts so. That takes many minutes.
const prefix = process.env.HULLPROOF_EVERY_DIGIT;
const chosen = prefix
  ? headers.filter(({ id }) => id.startsWith(prefix)).map(({ id }) => [id, 1])
  : [
      ['kr-pt3/pillar-area', 1],
      ['kr-pt3/rudder-trunk-radius', 3],
      ['kr-pt3/rudder-trunk-steel', 1],
      ['kr-pt3/low-temperature-grade', 13],
      ['kr-pt3/bow-flare-pressure', 23],
    ];

test.each(chosen)(
  'lint catches a changed digit in %s (one in %d is tried)',
  (id, stride) => {
    const header = headers.find((each) => each.id === id);
    const some = (all) => all.filter((_, index) => index % stride === 0);
    expect(faults(header)).toBe(0);
    const missed = some(mutations(header.source, CHECKED_MARKDOWN)).filter(
      ({ text }) => faults(header, text) === 0,
    );

    if (header.calculation) {
      const file = header.file.replace(/\.md$/, '.ts');
      const code = readFileSync(file, 'utf8');
      for (const mutation of some(mutations(code, /^(?!\s*(?:\/\/|\/?\*)).*$/gm))) {
        writeFileSync(file, mutation.text);
        if (faults(header) === 0) missed.push(mutation);
      }
      writeFileSync(file, code);
    }
    expect(missed.map(({ at }) => at)).toEqual([]);
  },
  3_600_000,
);

test('the digits that are changed are those of numbers', () => {
  expect(mutations('$k_0 \\ge 2.9 x_{n50}$', CHECKED_MARKDOWN).map(({ text }) => text)).toEqual([
    '$k_0 \\ge 3.9 x_{n50}$',
    '$k_0 \\ge 2.0 x_{n50}$',
  ]);
});
