import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fingerprintOf } from '../../src/record/fingerprint.js';

test('the fingerprint is that of the whole record as JSON, though it is hashed in pieces', () => {
  const value = fc.oneof(
    fc.jsonValue({ stringUnit: 'binary' }),
    fc.constant(undefined),
    fc.array(fc.option(fc.jsonValue({ maxDepth: 1 }), { nil: undefined }), { maxLength: 50, size: 'max' }),
  );
  fc.assert(
    fc.property(fc.dictionary(fc.string(), value, { maxKeys: 5 }), (content) => {
      const whole = createHash('sha256').update(JSON.stringify(content)).digest('hex');
      const record = { ...content, fingerprint: 'any', tool: {}, checklist: [] };
      expect(fingerprintOf(record).replaceAll('-', '')).toBe(whole.slice(0, 20).toUpperCase());
    }),
    { seed: 7, numRuns: 200 },
  );
});
