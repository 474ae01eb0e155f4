import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { transformWithOxc, type Plugin } from 'vite';

const SOURCE = 'workers/offline.worker.ts';

/** Writes the service worker beside the page, with the hash of each of the build's files and a version that follows them. */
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
      const hashOf = (file: string): string =>
        createHash('sha256')
          .update(readFileSync(join(dir, file)))
          .digest('base64');
      const integrities = Object.fromEntries(files.map((file) => [file, `sha256-${hashOf(file)}`]));
      const version = createHash('sha256').update(JSON.stringify(integrities)).digest('hex').slice(0, 16);
      const { code } = await transformWithOxc(readFileSync(SOURCE, 'utf8'), SOURCE);
      const build = JSON.stringify({ version, integrities });
      writeFileSync(join(dir, 'offline.js'), `const BUILD = ${build};\n${code.replace('export {};', '')}`);
    },
  };
}
