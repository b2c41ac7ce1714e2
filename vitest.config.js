import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const common = { env: { OFFLINE: 'true' }, testTimeout: 90_000, hookTimeout: 90_000 };

/** The end-to-end tests take longest, so they go first, and the short ones fill the time in which they wait. */
class EndToEndFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => (moduleId.includes('/test/e2e/') ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    // Enough to keep two cores busy. With many more, bots that start at once run into the time limits.
    maxWorkers: 4,
    sequence: { sequencer: EndToEndFirst },
    projects: [
      {
        test: {
          ...common,
          name: 'own',
          // Loading the source anew for each file would take a third of the time.
          isolate: false,
          globalSetup: 'test/e2e/bundle.ts',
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
