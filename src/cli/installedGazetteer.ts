import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Gazetteer } from '../io/gazetteer/gazetteer';

/** A file or folder that ships in the built studio, beside the command; run from source, the one under public/. */
export function installedAsset(path: string): string {
  const here = dirname(fileURLToPath(import.meta.url));
  const built = join(here, '../studio', path);
  return existsSync(built) ? built : join(here, '../../public', path);
}

export function installedGazetteer(): Gazetteer {
  const folder = installedAsset('gazetteer');
  return new Gazetteer((file) => readFile(join(folder, file), 'utf8'));
}

export const installedLandMask = (): Promise<Uint8Array> => readFile(installedAsset('basemap/land.bin'));
