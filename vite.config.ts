import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { contentSecurityPolicy } from './scripts/contentSecurityPolicy.ts';
import { licences } from './scripts/licences.ts';
import { offlineUse } from './scripts/offline.ts';

const checks = { bundlerTimings: false };
const { ofPage, ofWorker } = licences();

export default defineConfig({
  base: './',
  logLevel: 'warn',
  plugins: [react(), tailwindcss(), contentSecurityPolicy(), ofPage, offlineUse()],
  // glpk.js asks for Node's `module`, but only when it runs in Node.
  worker: { format: 'es', plugins: () => [ofWorker()], rolldownOptions: { checks, external: ['module'] } },
  build: {
    outDir: 'dist/studio',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2500,
    reportCompressedSize: false,
    rolldownOptions: { checks },
  },
});
