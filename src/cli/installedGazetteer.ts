import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Gazetteer } from '../io/gazetteer/gazetteer';

/** The gazetteer that ships in the built studio, beside the command; run from source, the one under public/. */
export function installedGazetteer(): Gazetteer {
  const here = dirname(fileURLToPath(import.meta.url));
  const built = join(here, '../studio/gazetteer');
  const folder = existsSync(built) ? built : join(here, '../../public/gazetteer');
  return new Gazetteer((file) => readFile(join(folder, file), 'utf8'));
}
