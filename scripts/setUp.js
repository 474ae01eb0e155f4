// Readies a checkout: installs the libraries if any is missing, and builds unless the last build is still current.
// It is plain JavaScript with no imports from npm, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const SOURCE_FOLDERS = ['src', 'workers', 'scripts'];
/** `public` holds sources too, but the build adds to it. */
const BUILT_FOLDERS = ['dist', 'public'];
const STAMP = 'build/stamp';

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});

/** By way of Node, since on Windows `npm` is a script that only a shell can start. */
function npm(...words) {
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...words], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const { packages } = readJson('package-lock.json');
  return Object.entries(packages).every(
    ([folder, { version, optional }]) =>
      folder === '' || optional || readJson(join(folder, 'package.json')).version === version,
  );
}

const filesIn = (folder) =>
  existsSync(folder) ? readdirSync(folder, { recursive: true }).map((name) => join(folder, name)) : [];

/** Changes when any of the files is added, removed or written. */
function digestOf(paths) {
  const hash = createHash('sha256');
  for (const path of paths.sort()) {
    const file = statSync(path, { throwIfNoEntry: false });
    if (file?.isFile()) hash.update(`${path} ${file.size} ${file.mtimeMs}\n`);
  }
  return hash.digest('hex');
}

function buildUnlessCurrent() {
  const settings = readdirSync('.').filter((name) => /\.(html|json|ts)$|^LICENSE$/.test(name));
  const sources = digestOf([...settings, ...SOURCE_FOLDERS.flatMap(filesIn)]);
  const stamp = () => `${sources} ${digestOf(BUILT_FOLDERS.flatMap(filesIn))}`;
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp()) return;
  npm('run', 'build');
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, stamp());
}

// `prepare` runs within an install, which must not start another.
if (process.env.npm_lifecycle_event !== 'prepare' && !isInstalled())
  npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
buildUnlessCurrent();
