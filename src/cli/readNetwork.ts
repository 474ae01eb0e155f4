import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../engine/inputError';
import { importNetwork, type Imported } from '../io/importNetwork';

/** The flags that every command which reads a network takes, in the form of `parseArgs`. */
export const READ_FLAGS = {} as const;

/** Reads the NETWORK of a command: a folder, a workbook, a studio file, or several files in any order. */
export async function readNetwork(paths: readonly string[], _flags: Record<string, unknown> = {}): Promise<Imported> {
  const found = await Promise.all(
    paths.map(async (path) => {
      const entry = await stat(path).catch(() => {
        throw new InputError(`${path}: there is no such file or folder.`);
      });
      return entry.isDirectory() ? (await readdir(path)).map((name) => join(path, name)) : [path];
    }),
  );
  const files = await Promise.all(
    found.flat().map(async (path) => ({ name: basename(path), bytes: await readFile(path) })),
  );
  return importNetwork(files, { name: basename(resolve(paths[0] ?? '')) });
}
