import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { transformWithOxc, type Plugin } from 'vite';

const SOURCE = 'workers/offline.worker.ts';

/** Writes the service worker beside the page, with the list of the build's files and a version that follows them. */
export function offlineUse(): Plugin {
  return {
    name: 'offline-use',
    apply: 'build',
    async writeBundle({ dir = '' }) {
      const files = readdirSync(dir, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => relative(dir, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
        .filter((file) => !file.startsWith('samples/'))
        .sort();
      const hash = createHash('sha256');
      for (const file of files) hash.update(file).update(readFileSync(join(dir, file)));
      const { code } = await transformWithOxc(readFileSync(SOURCE, 'utf8'), SOURCE);
      const build = JSON.stringify({ version: hash.digest('hex').slice(0, 16), files });
      writeFileSync(join(dir, 'offline.js'), `const BUILD = ${build};\n${code.replace('export {};', '')}`);
    },
  };
}
