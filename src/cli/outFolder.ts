import { constants } from 'node:fs';
import { access, mkdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../engine/inputError';

/** Finds out before the work, and without creating anything, whether the folder can be written. */
export async function checkOutFolder(folder: string): Promise<void> {
  for (let path = resolve(folder); ; path = dirname(path)) {
    const entry = await stat(path).catch(() => undefined);
    if (!entry && path !== dirname(path)) continue;
    if (!entry?.isDirectory()) throw new InputError(`--out ${folder}: ${path} is not a folder.`);
    return access(path, constants.W_OK).catch(() => {
      throw new InputError(`--out ${folder}: there is no permission to write in ${path}.`);
    });
  }
}

export async function writeFiles(folder: string, files: Readonly<Record<string, string>>): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    await Promise.all(Object.entries(files).map(([name, text]) => writeFile(join(folder, name), text)));
  } catch (error) {
    throw new InputError(`--out ${folder}: the files could not be written (${(error as Error).message}).`);
  }
}

export const holdsInputHubs = (folder: string, inputs: readonly string[]): Promise<boolean> =>
  holdsInput(folder, inputs, 'hubs.csv');

/** Whether the folder's file of this name is read as part of the input, by whatever path or link. */
export async function holdsInput(folder: string, inputs: readonly string[], name: string): Promise<boolean> {
  const identityOf = (path: string): Promise<string | undefined> =>
    stat(path, { bigint: true }).then(
      ({ dev, ino }) => `${dev}/${ino}`,
      () => undefined,
    );
  const own = await Promise.all([folder, join(folder, name)].map(identityOf));
  const read = await Promise.all(inputs.flatMap((path) => [path, join(path, name)]).map(identityOf));
  return read.some((identity) => identity !== undefined && own.includes(identity));
}

/** Whether the folder holds a plan that `locate` or `what-if` wrote, whose `hubs.csv` would pass for the next plan's hubs. */
export async function holdsLocatedPlan(folder: string): Promise<boolean> {
  const summary = await readFile(join(folder, 'summary.json'), 'utf8').catch(() => '');
  return /"located": true/.test(summary);
}

export function removeHubs(folder: string): Promise<void> {
  return rm(join(folder, 'hubs.csv'), { force: true });
}

/** What an earlier plan left there would pass for the next plan's. A file that is read as input stays. */
export async function removeEarlierExtras(folder: string, inputs: readonly string[]): Promise<void> {
  const summary = await readFile(join(folder, 'summary.json'), 'utf8').catch(() => '');
  const names = [
    ...((await holdsLocatedPlan(folder)) ? ['service_changes.csv', 'row_changes.csv'] : []),
    ...(summary.includes('"over_days"') ? ['load_plan.csv', 'changes.csv'] : []),
  ];
  for (const name of names)
    if (!(await holdsInput(folder, inputs, name))) await rm(join(folder, name), { force: true });
}
