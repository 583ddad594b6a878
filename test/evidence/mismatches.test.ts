import { expect, test } from 'vitest';
import { describeMismatch } from '../../src/evidence/mismatches.js';

test('what rounding leaves of a zero is no alteration, and a small true value still is', () => {
  expect(describeMismatch({ q: [3e-18, 0.02] }, { q: [-1e-17, 0.02] })).toBeUndefined();
  expect(describeMismatch({ q: 0 }, { q: 4e-7 })).toBe('q is 0 in the archive, 4e-7 on replay.');
  expect(describeMismatch({ q: 0 }, {})).toBe('q is 0 in the archive, absent on replay.');
});
