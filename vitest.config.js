import { defineConfig } from 'vitest/config';

const common = { env: { OFFLINE: 'true' }, testTimeout: 30_000, hookTimeout: 30_000 };

export default defineConfig({
  test: {
    // The end-to-end tests mostly wait.
    maxWorkers: 3,
    projects: [
      {
        test: {
          ...common,
          name: 'own',
          maxConcurrency: 3,
          include: ['test/**/*.test.ts'],
          exclude: ['test/shared/**'],
        },
      },
      { test: { ...common, name: 'shared', include: ['test/shared/**/*.test.ts'] } },
    ],
  },
});
