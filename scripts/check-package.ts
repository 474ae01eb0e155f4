// Installs the package outside the checkout and uses it as a planner would: from its tarball, or with --git from the last commit.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { whileServing } from './serving';

const folder = mkdtempSync(join(tmpdir(), 'linehaul-package-'));
const installed = join(folder, 'node_modules', 'linehaul-studio');

/** By way of Node, since on Windows `npm` is a script that only a shell can start. */
function npm(cwd: string, ...words: string[]): void {
  assert.ok(process.env.npm_execpath, 'Run this as `npm run check-package`.');
  execFileSync(process.execPath, [process.env.npm_execpath, ...words], { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
}

function packageSource(): string {
  if (process.argv.includes('--git')) return `git+${pathToFileURL(resolve('.'))}`;
  npm('.', 'pack', '--silent', '--pack-destination', folder);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz'))!,
  );
}

async function checkStudio(address: string): Promise<void> {
  const script = /src="([^"]+\.js)"/.exec(await (await fetch(address)).text())?.[1];
  assert.ok(script, 'The page names its script.');
  for (const path of [script, 'samples/national/shipments.csv', 'LICENSE.txt'])
    assert.equal((await fetch(new URL(path, address))).status, 200, path);
}

try {
  const source = packageSource();
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  npm(folder, 'install', '--no-audit', '--no-fund', source);
  assert.deepEqual(readdirSync(installed).sort(), ['LICENSE', 'README.md', 'dist', 'package.json']);

  npm(folder, 'exec', '--no', '--', 'linehaul', 'solve', resolve('public/samples/tiny'), '--out', 'plan');
  const summary = JSON.parse(readFileSync(join(folder, 'plan', 'summary.json'), 'utf8'));
  assert.ok(summary.cost.total > 0 && summary.lower_bound > 0, 'The plan has a cost and a bound.');
  assert.deepEqual(summary.solver_faults, [], 'The worker threads and GLPK ran.');
  await whileServing(checkStudio, installed);
  console.log('The installed package solves a plan and serves the studio.');
} finally {
  rmSync(folder, { recursive: true, maxRetries: 5 });
}
