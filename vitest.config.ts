import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{engine,app}/**/*.test.ts'],
    setupFiles: ['engine/command/testing/setup.ts'],
    testTimeout: 120_000,
    // By default one core is left free, which is half of a small machine.
    maxWorkers: '100%',
    tags: [{ name: 'long', description: 'Left out of `npm test`, and run by `npm run test:long`.' }],
  },
});
