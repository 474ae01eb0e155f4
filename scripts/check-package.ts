// Installs the package outside the checkout and uses it as a planner would: from its tarball, or with --git from the last commit.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = mkdtempSync(join(tmpdir(), 'linehaul-package-'));
const installed = join(folder, 'node_modules', 'linehaul-studio');
const run = (cwd: string, program: string, ...words: string[]): string =>
  execFileSync(program, words, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function packageSource(): string {
  if (process.argv.includes('--git')) return `git+${pathToFileURL(resolve('.'))}`;
  run('.', 'npm', 'pack', '--silent', '--pack-destination', folder);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz'))!,
  );
}

async function checkStudio(): Promise<void> {
  const server = spawn(join(folder, 'node_modules', '.bin', 'linehaul'), ['--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(printed))?.[0];
    assert.ok(address, 'The command prints a loopback address.');
    const script = /src="([^"]+\.js)"/.exec(await (await fetch(address)).text())?.[1];
    assert.ok(script, 'The page names its script.');
    for (const path of [script, 'samples/national/shipments.csv'])
      assert.equal((await fetch(new URL(path, address))).status, 200, path);
  } finally {
    server.kill();
  }
}

try {
  const source = packageSource();
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source);
  assert.deepEqual(readdirSync(installed).sort(), ['LICENSE', 'README.md', 'dist', 'package.json']);

  run(folder, 'npx', '--no-install', 'linehaul', 'solve', resolve('public/samples/tiny'), '--out', 'plan');
  const summary = JSON.parse(readFileSync(join(folder, 'plan', 'summary.json'), 'utf8'));
  assert.ok(summary.cost.total > 0 && summary.lower_bound > 0, 'The plan has a cost and a bound.');
  assert.deepEqual(summary.solver_faults, [], 'The worker threads and GLPK ran.');
  await checkStudio();
  console.log('The installed package solves a plan and serves the studio.');
} finally {
  rmSync(folder, { recursive: true });
}
