import { InputError } from '../engine/inputError';
import type { Hub } from '../engine/network/network';
import { listed, quote } from '../wording/text';
import { checkPositions } from './assemble/checkPositions';
import { hubsOf } from './assemble/finishedSites';
import { MOST_FAULTS_NAMED } from './assemble/pairRows';
import { placeSites } from './assemble/placeSites';
import { distinctSites, isPlaced, readSites } from './assemble/siteRows';
import { Question } from './corrections';
import { newContext, type ImportOptions, type InputFile } from './importNetwork';
import { checkSiteCount } from './limits';
import { checkColumns } from './recognise/checkColumns';
import { namesSite } from './recognise/fields';
import { fieldCount } from './recognise/header';
import { tablesOf } from './recognise/recognise';
import { findSiteHeader } from './recognise/siteTables';
import { openFiles } from './sheets/openFiles';

export interface ImportedSites {
  readonly sites: readonly Hub[];
  readonly notes: readonly string[];
}

/** Reads one table of sites as hubs, with no network around them. Of several, it takes the one that says the most. */
export async function importSites(files: readonly InputFile[], options: ImportOptions = {}): Promise<ImportedSites> {
  const context = newContext(options);
  const { sheets } = await openFiles(files, context.corrections);
  const tables = tablesOf(sheets, context.corrections).map((table) =>
    Object.assign(table, findSiteHeader(table, 'hubs'), { kind: 'hubs' }),
  );
  const isNamedSo = ({ names }: (typeof tables)[number]): number => Number(/candidate/i.test(names.join()));
  const [table] = tables
    .filter(({ columns }) => namesSite(columns))
    .sort((first, second) => isNamedSo(second) - isNamedSo(first) || fieldCount(second) - fieldCount(first));
  const where = listed(files.map(({ name }) => name));
  if (!table)
    throw new InputError(
      `${where} has no table of sites. Give each a name with its latitude and longitude, or a city.`,
    );
  checkColumns(table);
  const drafts = distinctSites(readSites(table, context));
  checkSiteCount(table.sheet.label, 'terminal', drafts.length);
  await placeSites(drafts, () => true, context);
  await checkPositions(drafts, context);
  const faults = drafts.flatMap(({ fault }) => (fault && fault.about !== 'unknown' ? fault : []));
  if (faults.length > 0) {
    const messages = faults.slice(0, MOST_FAULTS_NAMED).map(({ message }) => message);
    throw new Question(messages.join('\n'), faults.find(({ choices }) => choices)?.choices ?? []);
  }
  const unplaced = drafts.filter((draft) => !isPlaced(draft)).map(({ id }) => quote(id));
  if (unplaced.length === drafts.length)
    throw new InputError(
      `${table.sheet.label} has no site with a position. Give latitudes and longitudes, or cities with their states or countries.`,
    );
  if (unplaced.length > 0) context.notes.push(`Left out for having no position: ${listed(unplaced)}.`);
  if (tables.length > 1) context.notes.push(`The sites were read from ${table.sheet.label}.`);
  const sites = hubsOf(drafts.filter(isPlaced), context);
  return { sites, notes: [...table.sheet.notes, ...context.notes, ...context.offers.map(({ message }) => message)] };
}
