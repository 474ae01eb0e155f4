import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const built = (name) => readFileSync(`dist/studio/${name}`, 'utf8');

test.each([
  ['the page', ['react', 'maplibre-gl', '@deck.gl/core', 'idb']],
  ['workers alone', ['glpk.js', 'pptxgenjs', 'jszip', 'read-excel-file', 'd3-contour']],
  ['other libraries', ['pako', 'kdbush']],
  ['styles', ['tailwindcss', '@fontsource-variable/inter']],
])('the build has the licence texts of libraries used by %s', (_, names) => {
  const sections = built('licences.md').split('\n## ');
  const hasText = (name) => /copyright/i.test(sections.find((text) => text.startsWith(`${name} `)) ?? '');
  expect(names.filter((name) => !hasText(name))).toEqual([]);
});

test('the build has the GPL', () => {
  expect(built('LICENSE.txt')).toBe(readFileSync('LICENSE', 'utf8'));
});
