import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { afterAll } from 'vitest';
import { rowsOf, timeZoneOf, type Files, type Summary } from './writtenNetwork';
import { networkFolder, SHARED_FOLDER } from './sharedData';

/** The built command: `npm test` builds it first. */
export const COMMAND = 'dist/cli/linehaul.js';

export const node = (...words: string[]): SpawnSyncReturns<string> =>
  spawnSync(process.execPath, words, { encoding: 'utf8' });

export const linehaul = (...words: string[]): SpawnSyncReturns<string> => node(COMMAND, ...words);

/** A folder that is removed after the calling file's tests. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'linehaul-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function filesIn(folder: string): Files {
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

export const summaryIn = (folder: string): Summary => JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8'));

/**
 * A second opinion on a plan, from the checker that comes with the reference data. It takes a missing time zone for
 * Greenwich's, where the studio looks it up, and so it is given a copy of the network with every zone filled in.
 */
export function outsideCheck(network: string, plan: string): { status: number | null; faults: number; stderr: string } {
  const copy = mkdtempSync(join(tmpdir(), 'linehaul-'));
  try {
    const files = filesIn(networkFolder(network));
    const terminals = rowsOf(files['terminals.csv']).map((row) => ({ ...row, timezone: timeZoneOf(row) }));
    for (const [name, text] of Object.entries({ ...files, 'terminals.csv': Papa.unparse(terminals) }))
      writeFileSync(join(copy, name), text);
    const { status, stdout, stderr } = node(join(SHARED_FOLDER, 'check-plan.mjs'), copy, plan);
    return { status, faults: JSON.parse(stdout).faults, stderr };
  } finally {
    rmSync(copy, { recursive: true });
  }
}
