import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{engine,db,electron,renderer,bench,docs,scripts}/**/*.test.ts'],
    globalSetup: 'scripts/testing/global-setup.js',
    // Generous, since no test asserts a time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
