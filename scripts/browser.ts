import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix, win32 } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const OS_RELEASE = '/etc/os-release';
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

type Command = readonly [program: string, ...words: string[]];

/** Debian's own Chromium where the user may install it. Otherwise Playwright's, which needs no special rights. */
export function installCommands(osRelease: string, isRoot: boolean): Command[] {
  if (isRoot && /^ID=debian$/m.test(osRelease))
    return [
      ['apt-get', 'update', '-qq'],
      ['apt-get', 'install', '-qq', '--no-install-recommends', 'chromium'],
    ];
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  return [[process.execPath, playwright, 'install', '--no-shell', 'chromium']];
}

function findBrowser(): string | undefined {
  return [...browserPaths(process.platform, process.env), chromium.executablePath()].find((path) => existsSync(path));
}

function installBrowser(): string {
  console.error('No Chrome, Chromium or Edge was found, so Chromium is being installed.');
  const osRelease = existsSync(OS_RELEASE) ? readFileSync(OS_RELEASE, 'utf8') : '';
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  for (const [program, ...words] of installCommands(osRelease, process.getuid?.() === 0))
    spawnSync(program, words, { env, stdio: ['ignore', 'ignore', 'inherit'] });
  const installed = findBrowser();
  if (installed) return installed;
  throw new Error('Chromium could not be installed. Install it, Chrome or Edge, or put its path in LINEHAUL_BROWSER.');
}

/** The browser that LINEHAUL_BROWSER names, else one that is installed. With neither, it installs Chromium. */
export function browserLaunchOptions(): LaunchOptions {
  const executablePath = process.env.LINEHAUL_BROWSER ?? findBrowser() ?? installBrowser();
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
