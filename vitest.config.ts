import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** These replace a global or reload a module, so each needs a process of its own. */
const ISOLATED = ['src/**/{autosave,glpk,importCases,timezone,trigonometry,workbookCells}.test.ts'];

export default defineConfig({
  test: {
    tags: [{ name: 'large', description: 'On a large network: run by `npm run test:large`' }],
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      {
        extends: true,
        // Loading the engine once, and not for each file, saves about a third of the time.
        test: {
          name: 'shared',
          include: ['{src,workers,scripts}/**/*.test.{ts,tsx}'],
          exclude: ISOLATED,
          isolate: false,
        },
      },
    ],
  },
});
