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
          // Loading the source anew for each file would take a third of the time.
          isolate: false,
          include: ['test/**/*.test.ts'],
          exclude: ['test/{shared,browser,package,stores,soak}/**'],
        },
      },
      // These need more than the repository: other people's files, Chromium, the npm registry, database servers, and minutes.
      ...['shared', 'browser', 'package', 'stores', 'soak'].map((name) => ({
        test: { ...common, name, include: [`test/${name}/**/*.test.ts`] },
      })),
      {
        test: {
          name: 'fuzz',
          include: ['test/fuzz/fuzz.test.ts'],
          env: { ...common.env, FUZZ: 'long' },
          execArgv: ['--max-old-space-size=256'],
          testTimeout: 300_000,
        },
      },
    ],
  },
});
