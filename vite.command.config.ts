import { defineConfig } from 'vite';

/** Builds the `linehaul` command and the script of its worker threads, side by side. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: {
      input: { linehaul: 'src/cli/linehaul.ts', 'solver.thread': 'workers/solver.thread.ts' },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
