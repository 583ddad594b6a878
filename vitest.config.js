import { defineConfig } from 'vitest/config';

export default defineConfig({
  // No test measures time. These limits only stop one that hangs, on however slow a machine.
  test: { include: ['test/**/*.test.ts'], testTimeout: 300_000, hookTimeout: 300_000 },
});
