import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{engine,app}/**/*.test.ts'], testTimeout: 120_000 },
});
