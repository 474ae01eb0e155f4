import { expect, test } from 'vitest';
import { browserPaths, installCommands } from './browser';

test('on Windows, Chrome and Edge are looked for where they install themselves, which is not on the PATH', () => {
  const environment = {
    PATH: 'C:\\Windows;D:\\Tools',
    ProgramFiles: 'C:\\Program Files',
    'ProgramFiles(x86)': 'C:\\Program Files (x86)',
  };
  expect(browserPaths('win32', environment)).toEqual(
    expect.arrayContaining([
      'D:\\Tools\\chrome.exe',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    ]),
  );
});

test('elsewhere, they are looked for on the PATH and among the applications', () => {
  expect(browserPaths('linux', { PATH: '/bin:/usr/bin' })).toContain('/usr/bin/chromium');
  expect(browserPaths('darwin', {})).toContain('/Applications/Google Chrome.app/Contents/MacOS/Google Chrome');
});

test("a missing browser comes from Debian for Debian's root, and from Playwright for everyone else", () => {
  const debian = 'NAME="Debian GNU/Linux"\nID=debian\n';
  expect(installCommands(debian, true).map(([program]) => program)).toEqual(['apt-get', 'apt-get']);
  // Ubuntu's package of that name only points to a snap.
  const others = [installCommands(debian, false), installCommands('ID=ubuntu\nID_LIKE=debian\n', true)];
  for (const commands of others)
    expect(commands).toEqual([
      [process.execPath, expect.stringContaining('playwright'), 'install', '--no-shell', 'chromium'],
    ]);
});
