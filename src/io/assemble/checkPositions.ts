import { groupBy } from '../../engine/groupBy';
import { greatCircleMiles } from '../../engine/network/distance';
import type { Position } from '../../engine/network/network';
import { timezoneAt } from '../../engine/network/timezone';
import { figure } from '../../wording/numbers';
import { quote } from '../../wording/text';
import { choice, Question, type Choice } from '../corrections';
import { isAmericanState } from '../gazetteer/regions';
import type { Table } from '../recognise/table';
import type { ImportContext } from './context';
import { isPlaced, type PlacedSite, type SiteDraft } from './siteRows';

/** A site this far from every other is looked at for a slip. */
const ASTRAY_MILES = 1000;
/** A slip seldom lands this close to a town. */
const IN_TOWN_MILES = 10;
const SOUTH_OF_THE_STATES = 24;
const SITES_LOOKED_UP = 20;

const isValid = ({ latitude, longitude }: Position): boolean => Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
const swap = ({ latitude, longitude }: Position): Position => ({ latitude: longitude, longitude: latitude });
const isInhabited = (position: Position): boolean =>
  isValid(position) && position.latitude > -60 && position.latitude < 72 && !timezoneAt(position).startsWith('Etc/');

const SLIPS: Record<string, (position: Position) => Position> = {
  'its latitude and longitude look swapped': swap,
  'its longitude seems to have the wrong sign': ({ latitude, longitude }) => ({ latitude, longitude: -longitude }),
  'its latitude seems to have the wrong sign': ({ latitude, longitude }) => ({ latitude: -latitude, longitude }),
};

function describe({ mention: { table, row }, id, position }: PlacedSite): string {
  const column = table.columns.latitude ?? table.columns.coordinates;
  return `${table.at(row, column)}: ${quote(id)} has latitude ${position.latitude} and longitude ${position.longitude}`;
}

/** Whether the site's own time zone is that of a position. */
function zoneAgrees(site: PlacedSite, position: Position): boolean {
  return !!site.timezone && isValid(position) && timezoneAt(position) === site.timezone;
}

/** Whether the sites are far from their own states or countries as written, and in them when swapped. */
async function areasSaySwapped(sites: readonly PlacedSite[], { gazetteer }: ImportContext): Promise<boolean> {
  const areaOf = ({ mention }: PlacedSite): string => mention.country || mention.state || '';
  const sample = sites.filter(areaOf).slice(0, SITES_LOOKED_UP);
  const shareAtHome = async (read: (position: Position) => Position): Promise<number> => {
    let count = 0;
    for (const site of sample)
      if (isValid(read(site.position)) && (await gazetteer?.isAround(read(site.position), areaOf(site)))) count++;
    return count / sample.length;
  };
  return (await shareAtHome((position) => position)) < 0.4 && (await shareAtHome(swap)) > 0.7;
}

async function checkTable(table: Table, sites: readonly PlacedSite[], context: ImportContext): Promise<void> {
  const count = (test: (site: PlacedSite) => boolean): number => sites.filter(test).length;
  const invalid = sites.find(({ position }) => !isValid(position));
  const asWritten = count((site) => zoneAgrees(site, site.position) || isInhabited(site.position));
  const zonesSaySwapped =
    count((site) => zoneAgrees(site, swap(site.position)) && !zoneAgrees(site, site.position)) > sites.length / 2;
  const looksSwapped =
    zonesSaySwapped ||
    (await areasSaySwapped(sites, context)) ||
    (asWritten < 0.6 * sites.length &&
      count(({ position }) => isInhabited(swap(position))) >= 0.9 * sites.length &&
      (sites.length > 3 || !!invalid || sites[0].position.latitude < -60));
  if (looksSwapped && !table.setting('coordinates')) {
    throw new Question(
      `${describe(invalid ?? sites[0])}. Latitude and longitude look swapped throughout the table: exchange the two headers.`,
      [
        choice('Swap latitude and longitude', table.sheet, 'coordinates', 'swapped'),
        ...(invalid ? [] : [choice('They are right as written', table.sheet, 'coordinates', 'as-written')]),
      ],
    );
  }
}

function reject(site: SiteDraft, message: string, choices?: Choice[]): void {
  site.fault = { message, about: 'position', choices };
  site.position = undefined;
}

function rejectImpossible(site: PlacedSite): void {
  const fix = isValid(swap(site.position))
    ? 'They look swapped: exchange them.'
    : 'Give them in degrees, such as 35.61 and -88.81.';
  reject(site, `${describe(site)}, but a latitude runs from -90 to 90 and a longitude from -180 to 180. ${fix}`);
}

/** Whether the site's time zone or state puts it in America, while its longitude, short of a minus, puts it in Asia. */
function looksAmerican({ position, timezone = '', name, mention }: PlacedSite): boolean {
  if (position.longitude <= 60 || !timezoneAt({ ...position, longitude: -position.longitude }).startsWith('America/'))
    return false;
  if (timezone) return timezone.startsWith('America/');
  const state = (mention.state || (/,([^,]*)$/.exec(name)?.[1] ?? '')).trim();
  const meansIndia = state === 'IN' && timezoneAt(position) === 'Asia/Kolkata';
  return position.latitude > SOUTH_OF_THE_STATES && isAmericanState(state) && !meansIndia;
}

/** American tables often leave the minus off every longitude, which puts their sites in Asia. */
function checkWest(table: Table, sites: readonly PlacedSite[]): void {
  const american = sites.filter((site) => isValid(site.position) && looksAmerican(site));
  if (american.length <= sites.length / 2 || table.setting('coordinates')) return;
  throw new Question(
    `${describe(american[0])}, which is in Asia. The longitudes seem to lack their minus sign throughout the table.`,
    [
      choice('The longitudes are west', table.sheet, 'coordinates', 'west'),
      choice('They are right as written', table.sheet, 'coordinates', 'as-written'),
    ],
  );
}

function hasSiteWithin(miles: number, position: Position, all: readonly PlacedSite[], but: PlacedSite): boolean {
  return all.some((other) => other !== but && isPlaced(other) && greatCircleMiles(position, other.position) < miles);
}

/** A site far from the rest is at fault if a slip would explain it, and only noted where it may well be right. */
async function checkAstray(
  site: PlacedSite,
  all: readonly PlacedSite[],
  isScattered: boolean,
  { gazetteer, notes }: ImportContext,
): Promise<void> {
  const { position } = site;
  if (zoneAgrees(site, position)) return;
  const slips = Object.keys(SLIPS);
  const shownByZone = slips.find((name) => zoneAgrees(site, SLIPS[name](position)));
  const slip =
    shownByZone ??
    slips.find((name) => {
      const mended = SLIPS[name](position);
      return (
        isInhabited(mended) && hasSiteWithin(isInhabited(position) ? ASTRAY_MILES / 3 : ASTRAY_MILES, mended, all, site)
      );
    });
  if (!slip) return;
  const doubt = `${describe(site)}, over ${figure(ASTRAY_MILES)} miles from every other site: ${slip}.`;
  if (!shownByZone && !looksAmerican(site) && position.latitude > -60) {
    const town = await gazetteer?.nearest(position);
    if (isScattered || (town && greatCircleMiles(town, position) < IN_TOWN_MILES))
      return void notes.push(`${doubt} It was read as written${town ? `, near ${town.label}` : ''}.`);
  }
  reject(site, `${doubt} Correct the row.`, [
    choice('It is right as written', site.mention.table.sheet, 'coordinates', 'as-written'),
  ]);
}

/** Asks about a whole table whose coordinates look swapped or short of a minus sign, and marks single sites at fault. */
export async function checkPositions(sites: readonly SiteDraft[], context: ImportContext): Promise<void> {
  const written = (): PlacedSite[] => sites.filter(isPlaced).filter((site) => site.position === site.mention.position);
  for (const [table, own] of groupBy(written(), ({ mention }) => mention.table)) {
    await checkTable(table, own, context);
    checkWest(table, own);
  }
  for (const site of sites.filter(isPlaced)) if (!isValid(site.position)) rejectImpossible(site);
  const placed = sites.filter(isPlaced);
  if (placed.length < 4) return;
  const astray = written().filter((site) => !hasSiteWithin(ASTRAY_MILES, site.position, placed, site));
  const isScattered = astray.length > Math.max(2, placed.length / 10);
  for (const site of astray) {
    if (site.mention.table.setting('coordinates') !== 'as-written')
      await checkAstray(site, placed, isScattered, context);
  }
}
