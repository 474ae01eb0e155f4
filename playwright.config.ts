import { defineConfig } from '@playwright/test';
import { browserLaunchOptions } from './scripts/browser';

const port = Number(process.env.LINEHAUL_TEST_PORT ?? 4173);

/** The tests run on the production build: `npm run build` first. */
export default defineConfig({
  testDir: 'e2e',
  workers: 2,
  timeout: 240_000,
  expect: { timeout: 60_000 },
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 60_000,
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: browserLaunchOptions(),
  },
  webServer: { command: `node dist/cli/linehaul.js --port ${port}`, port },
});
