import { readDesign } from '../../src/design/read-design.js';
import { InputError } from '../../src/input/problems.js';
import { loadLibrary } from '../../src/library/library.js';
import { SHIP } from '../support/files.js';

export const library = loadLibrary();
export const VALUES = { W: 1200, l: 4.2, k_0: 8.1, K: 1, A_off: 140 };

/** Reads these files from memory. The first is the design. */
export function read(files) {
  const reader = (name) => (name in files ? Buffer.from(files[name]) : undefined);
  return readDesign(Object.keys(files)[0], library, '2024-06-01', reader);
}

export function withTable(content, entry = 'kind: pillar', name = 'pillars.csv') {
  return { 'design.yaml': `${SHIP}\ntables: [{ file: ${name}, ${entry} }]`, [name]: content };
}

export function valuesOf({ inputs }) {
  return Object.fromEntries([...inputs].map(([name, { value }]) => [name, value]));
}

/** Each line of the refusal. */
export function refusals(files) {
  try {
    read(files);
  } catch (error) {
    if (error instanceof InputError) return error.message.split('\n');
    throw error;
  }
  return [];
}
