import { expect, test } from 'vitest';
import { browserPaths } from './browser';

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
