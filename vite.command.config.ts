import { defineConfig } from 'vite';

const threads = { 'solver.thread': 'workers/solver.thread.ts', 'contour.thread': 'workers/contour.thread.ts' };
const COMMAND = { outDir: 'dist/cli', input: { linehaul: 'src/cli/linehaul.ts', ...threads } };
const BENCH = {
  outDir: 'build/bench',
  input: { run: 'bench/run.ts', 'baseline.thread': 'bench/baseline/baseline.thread.ts', ...threads },
};

/** Builds the `linehaul` command, or with `--mode bench` the benchmark, with the scripts of its threads beside it. */
export default defineConfig(({ mode }) => {
  const { outDir, input } = mode === 'bench' ? BENCH : COMMAND;
  return {
    publicDir: false,
    logLevel: 'warn',
    build: {
      ssr: true,
      target: 'node20',
      outDir,
      rolldownOptions: { input, output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' } },
    },
  };
});
