import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { contentSecurityPolicy } from './scripts/contentSecurityPolicy.ts';
import { offlineUse } from './scripts/offline.ts';

const checks = { bundlerTimings: false };

export default defineConfig({
  base: './',
  logLevel: 'warn',
  plugins: [react(), tailwindcss(), contentSecurityPolicy(), offlineUse()],
  // glpk.js asks for Node's `module`, but only when it runs in Node.
  worker: { format: 'es', rolldownOptions: { checks, external: ['module'] } },
  build: {
    outDir: 'dist/studio',
    license: { fileName: 'licences.md' },
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2500,
    reportCompressedSize: false,
    rolldownOptions: { checks },
  },
});
