import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because an install from git fetches and builds everything again.
export default defineConfig({
  test: { include: ['e2e/package/*.test.ts'], testTimeout: 120_000, hookTimeout: 900_000 },
});
