import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { subset } from 'semver';
import { expect, onTestFinished, test } from 'vitest';

const STAND_IN_NPM = `
  const { existsSync, mkdirSync, writeFileSync } = require('node:fs');
  const step = process.argv[2] === 'run' ? process.argv[3] : process.argv[2];
  console.log(step);
  if (existsSync('broken')) process.exit(3);
  const [folder, file] = step === 'ci' ? ['node_modules/library', 'package.json'] : ['dist', 'index.html'];
  mkdirSync(folder, { recursive: true });
  writeFileSync(folder + '/' + file, '{ "version": "1.0.0" }');`;

function freshClone() {
  const folder = mkdtempSync(join(tmpdir(), 'linehaul set-up '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (path, text) => writeFileSync(join(folder, path), text);
  mkdirSync(join(folder, 'src'));
  write('npm.cjs', STAND_IN_NPM);
  write('package-lock.json', JSON.stringify({ packages: { '': {}, 'node_modules/library': { version: '1.0.0' } } }));
  const setUp = (script = 'start') => {
    const env = { ...process.env, npm_execpath: 'npm.cjs', npm_lifecycle_event: script };
    const { status, stdout } = spawnSync(process.execPath, [resolve('scripts/setUp.js')], { cwd: folder, env });
    return [status, ...String(stdout).split('\n').filter(Boolean)];
  };
  return { setUp, write, remove: (path) => rmSync(join(folder, path)) };
}

test('a fresh clone is installed and built once, and again only as needed', () => {
  const { setUp, write, remove } = freshClone();
  expect(setUp()).toEqual([0, 'ci', 'build']);
  expect(setUp('test')).toEqual([0]);
  write('src/new.ts', '');
  expect(setUp()).toEqual([0, 'build']);
  remove('dist/index.html');
  expect(setUp()).toEqual([0, 'build']);
  write('node_modules/library/package.json', '{ "version": "0.9.0" }');
  expect(setUp()).toEqual([0, 'ci']);
});

test('an install starts no other, and a failed build is not taken for a current one', () => {
  const { setUp, write, remove } = freshClone();
  write('broken', '');
  expect(setUp('prepare')).toEqual([3, 'build']);
  remove('broken');
  expect(setUp('prepare')).toEqual([0, 'build']);
});

test('`engines` admits no version of Node that a tool refuses', () => {
  const { engines, dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const refusing = [...Object.keys({ ...dependencies, ...devDependencies }), 'rolldown'].filter(
    (name) => !subset(engines.node, packages[`node_modules/${name}`].engines?.node ?? '*'),
  );
  expect(refusing).toEqual([]);
});

test('the README’s commands need no feature of any shell', () => {
  const blocks = [...readFileSync('README.md', 'utf8').matchAll(/```sh\n(.*?)```/gs)].map(([, block]) => block);
  expect(blocks).toEqual(expect.arrayContaining(['npm start\n', 'npm test\n']));
  expect(blocks.join('')).not.toMatch(/[#&|;$]/);
});
