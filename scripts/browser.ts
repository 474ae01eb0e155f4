import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe', 'msedge.exe'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** The browser that LINEHAUL_BROWSER names, else one that is installed, else the Linux build that npm brought. */
export async function browserLaunchOptions(): Promise<LaunchOptions> {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath =
    process.env.LINEHAUL_BROWSER ??
    [...onPath, MAC_CHROME].find((path) => existsSync(path)) ??
    (await (await import('@sparticuz/chromium')).default.executablePath());
  // The map needs WebGL, which a machine without a graphics card has only in software.
  return { executablePath, args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic'] };
}

/**
 * A script for a page whose pixels nobody looks at. Without a graphics card, painting the map takes most of the
 * machine; everything up to the draw calls runs as it does.
 */
export const WITHOUT_PAINTING = `
  for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
    WebGL2RenderingContext.prototype[name] = () => {};`;
