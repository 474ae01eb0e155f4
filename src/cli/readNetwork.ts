import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../engine/inputError';
import { Question } from '../io/corrections';
import { importNetwork, type Imported } from '../io/importNetwork';
import { checkSize } from '../io/limits';
import { isClutter } from '../io/sheets/openFiles';
import { installedGazetteer } from './installedGazetteer';
import { correctionsFrom, withFlags } from './readFlags';

export { READ_FLAGS } from './readFlags';

const TABLE_FILE = /\.(csv|tsv|tab|txt|dat|xls\w?|ods|gz|zip|linehaul)$/i;

function unreadable(path: string): (error: NodeJS.ErrnoException) => never {
  return ({ code, message }) => {
    throw new InputError(
      `${path}: ${code === 'ENOENT' ? 'there is no such file or folder' : `cannot be read (${code ?? message})`}.`,
    );
  };
}

/** A path itself, or the files of a folder that may hold tables. */
async function filesAt(path: string): Promise<{ path: string; size: number }[]> {
  const entry = await stat(path).catch(unreadable(path));
  if (!entry.isDirectory()) return [{ path, size: entry.size }];
  const names = (await readdir(path).catch(unreadable(path))).filter(
    (name) => TABLE_FILE.test(name) && !isClutter(name),
  );
  // An archive that was unpacked where it lay is not read twice, and saved work gives way to the tables beside it.
  const tables = names.filter(
    (name) => !/\.(zip|linehaul)$/i.test(name) && !(name.endsWith('.gz') && names.includes(name.slice(0, -3))),
  );
  const found = await Promise.all(
    (tables.length > 0 ? tables : names).map(async (name) => {
      const inside = await stat(join(path, name)).catch(unreadable(join(path, name)));
      return inside.isFile() ? [{ path: join(path, name), size: inside.size }] : [];
    }),
  );
  if (found.flat().length === 0) throw new InputError(`${path} has no CSV, TSV or Excel files.`);
  return found.flat();
}

/** Reads the NETWORK of a command: a folder, a workbook, a studio file, or several files in any order. */
export async function readNetwork(paths: readonly string[], flags: Record<string, unknown> = {}): Promise<Imported> {
  if (paths.length === 0)
    throw new InputError('Name a network: a folder, a workbook, a studio file, or several files.');
  const corrections = correctionsFrom(flags);
  const found = [
    ...new Map((await Promise.all(paths.map(filesAt))).flat().map((file) => [resolve(file.path), file])).values(),
  ];
  checkSize(
    paths.join(', '),
    found.reduce((sum, { size }) => sum + size, 0),
  );
  const files = await Promise.all(
    found.map(async ({ path }) => ({ name: basename(path), bytes: await readFile(path).catch(unreadable(path)) })),
  );
  const name = basename(resolve(paths[0], paths.length > 1 ? '..' : '.')).replace(TABLE_FILE, '');
  try {
    return await importNetwork(files, { name, corrections, gazetteer: installedGazetteer() });
  } catch (error) {
    throw error instanceof Question ? withFlags(error) : error;
  }
}
