import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { contentSecurityPolicy } from './scripts/contentSecurityPolicy.ts';
import { offlineUse } from './scripts/offline.ts';

export default defineConfig({
  base: './',
  logLevel: 'warn',
  plugins: [react(), tailwindcss(), contentSecurityPolicy(), offlineUse()],
  worker: { format: 'es' },
  build: { outDir: 'dist/studio', assetsInlineLimit: 0, chunkSizeWarningLimit: 2500, reportCompressedSize: false },
});
