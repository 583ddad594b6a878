import { expect, test } from 'vitest';
import { unlessStranded } from '../../src/print/stranded.js';

test('an answer that can no longer come is an error', async () => {
  const waiting = unlessStranded(new Promise(() => {}));
  process.listeners('beforeExit').at(-1)(0);
  await expect(waiting).rejects.toThrow('stopped without answering');
});

test('an answer or an error is passed on, and nothing is left listening', async () => {
  const before = process.listenerCount('beforeExit');
  await expect(unlessStranded(Promise.resolve(7))).resolves.toBe(7);
  await expect(unlessStranded(Promise.reject(new Error('its own')))).rejects.toThrow('its own');
  await expect.poll(() => process.listenerCount('beforeExit')).toBe(before);
});
