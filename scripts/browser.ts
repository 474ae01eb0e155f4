import { existsSync } from 'node:fs';
import { posix, win32 } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_NAMES = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PATHS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** Where Chromium, Chrome or Edge may be installed. */
export function browserPaths(platform: NodeJS.Platform, environment: NodeJS.ProcessEnv): string[] {
  const { delimiter, join } = platform === 'win32' ? win32 : posix;
  const within = (folders: readonly (string | undefined)[], names: readonly string[]): string[] =>
    folders.flatMap((folder) => (folder ? names.map((name) => join(folder, name)) : []));
  const searched = environment.PATH?.split(delimiter) ?? [];
  if (platform !== 'win32')
    return [...within(searched, NAMES), ...MAC_NAMES.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`)];
  const programs = [environment.ProgramFiles, environment['ProgramFiles(x86)'], environment.LOCALAPPDATA];
  return [...within(searched, ['chrome.exe', 'msedge.exe']), ...within(programs, WINDOWS_PATHS)];
}

async function browserFromNpm(): Promise<string> {
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('No Chrome, Chromium or Edge was found. Install one, or put its path in LINEHAUL_BROWSER.');
  return (await import('@sparticuz/chromium')).default.executablePath();
}

/** The browser that LINEHAUL_BROWSER names, else one that is installed, else the Linux build that npm brought. */
export async function browserLaunchOptions(): Promise<LaunchOptions> {
  const executablePath =
    process.env.LINEHAUL_BROWSER ??
    browserPaths(process.platform, process.env).find((path) => existsSync(path)) ??
    (await browserFromNpm());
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
