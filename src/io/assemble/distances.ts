import { InputError } from '../../engine/inputError';
import { greatCircleMiles } from '../../engine/network/distance';
import type { GivenDistances } from '../../engine/network/network';
import { figure, formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import { distanceUnitIn, UNITS_PER_MILE, type DistanceUnit } from '../units';
import { amountsPerMile, SHORTEST_MILES } from './chooseTables';
import { warn, type ImportContext } from './context';
import { labelOf } from './mention';
import { wholeBuildings, type ResolvedPairs, type Sites } from './resolveEnds';
import type { PlacedSite, SiteDraft } from './siteRows';

/** A distance, a time or a cost of nothing is believed only between sites as close as this. */
export const NEXT_DOOR_MILES = 10;

/** Round a bay or a mountain, a short lane can be this much longer than its line. */
const LONGEST_DETOUR_MILES = 300;
const UNITS = Object.keys(UNITS_PER_MILE) as DistanceUnit[];

/** The unit in which the amounts would be roads: no shorter than the straight line, and not half as long again. */
function unitByAmounts(resolved: ResolvedPairs): DistanceUnit | undefined {
  const ratios = amountsPerMile(resolved);
  const fitting = UNITS.filter(
    (unit) => ratios && ratios.low > 0.95 * UNITS_PER_MILE[unit] && ratios.median < 1.6 * UNITS_PER_MILE[unit],
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

function unitOf(resolved: ResolvedPairs, context: ImportContext): DistanceUnit {
  const { table, unitText, count } = resolved.pairs;
  const { sheet } = table;
  const chosen = UNITS.find((unit) => unit === table.setting('distances-in'));
  if (chosen || count === 0) return chosen ?? 'miles';
  const header = table.headers[table.columns.distance ?? table.columns.value ?? -1] ?? '';
  const stated = [unitText, header, table.title, ...table.names].map(distanceUnitIn).find(Boolean);
  const likely = unitByAmounts(resolved);
  if (stated && likely && stated !== likely)
    warn(
      context,
      `${sheet.label} was read in ${stated}, as it says, but beside the sites' positions its distances look like ${likely}.`,
    );
  if (stated) return stated;
  if (likely) {
    context.notes.push(`${sheet.label} names no unit. It was read in ${likely}, which fits the sites' positions.`);
    return likely;
  }
  throw new Question(
    `${sheet.label} does not say whether its distances are miles or kilometres, and the sites' positions do not show it.`,
    [
      ...UNITS.map((unit) => choice(`They are ${unit}`, sheet, 'distances-in', unit)),
      choice('They are no distances, but promises', sheet, 'read-as', 'promises'),
      choice('Leave this table out', sheet, 'read-as', 'nothing'),
    ],
  );
}

function noteUnknownEnds({ pairs, sitesOfEnd }: ResolvedPairs, { terminals }: Sites, { notes }: ImportContext): void {
  const { sheet } = pairs.table;
  const unknown = [...new Set(pairs.ends.filter((_, at) => sitesOfEnd[at].length === 0).map(labelOf))];
  if (unknown.length === 0) return;
  const which = `${listed(unknown.map(quote))}.${terminals.suggest(unknown[0])}`;
  if (sitesOfEnd.some((sites) => sites.length > 0))
    return void notes.push(
      `${sheet.label}: the distances of ${formatCount(unknown.length, 'unknown site')} were left out: ${which}`,
    );
  throw new Question(`${sheet.label} names none of the network's sites: it has ${which}`, [
    choice('Leave this table out', sheet, 'read-as', 'nothing'),
  ]);
}

/** The given distances in miles, among those of the `sites` that have any. A hub in a building has its own copy, for when it moves out. */
export function distancesOf(
  tables: readonly ResolvedPairs[],
  sites: readonly SiteDraft[],
  directories: Sites,
  context: ImportContext,
): GivenDistances | undefined {
  const mentioned = new Set(tables.flatMap(({ sitesOfEnd }) => wholeBuildings(sitesOfEnd.flat())));
  const measured = sites.filter((site) => mentioned.has(site));
  const indexOf = new Map(measured.map((site, index) => [site, index]));
  const miles = new Float64Array(measured.length ** 2).fill(NaN);
  for (const resolved of tables) {
    const { pairs } = resolved;
    const { table } = pairs;
    noteUnknownEnds(resolved, directories, context);
    const unit = (table.unit = unitOf(resolved, context));
    if (unit !== 'miles') context.units.distance_unit = 'kilometres';
    const indexes = resolved.sitesOfEnd.map((meant) =>
      wholeBuildings(meant).flatMap((site) => indexOf.get(site) ?? []),
    );
    const [zeros, tooShort, tooLong] = [0, 1, 2].map(() => new Set<number>());
    const shortZeros: [from: number, to: number][] = [];
    for (let pair = 0; pair < pairs.count; pair++) {
      const given = pairs.amount[pair] / UNITS_PER_MILE[unit];
      if (indexes[pairs.from[pair]][0] === indexes[pairs.to[pair]][0]) continue;
      for (const from of indexes[pairs.from[pair]]) {
        for (const to of indexes[pairs.to[pair]]) {
          const [start, end] = [measured[from], measured[to]];
          const earlier = miles[from * measured.length + to];
          const straight = start.position && end.position ? greatCircleMiles(start.position, end.position) : 0;
          if (given > 0 && straight > 2 * (given + SHORTEST_MILES)) tooShort.add(pairs.row[pair]);
          if (straight > 0 && given > 5 * straight + LONGEST_DETOUR_MILES) tooLong.add(pairs.row[pair]);
          // Half of a matrix is often left at zero, and so is a row whose look-up failed.
          if (given === 0 && straight > NEXT_DOOR_MILES) zeros.add(pair);
          else if (given === 0 && table.matrix && Number.isNaN(earlier)) shortZeros.push([from, to]);
          else if (!(Math.abs(earlier - given) > 0.01)) miles[from * measured.length + to] = given;
          else
            throw new InputError(
              `${table.at(pairs.row[pair])}: the distance from ${quote(start.id)} to ${quote(end.id)} is given twice, as ${figure(earlier * UNITS_PER_MILE[unit])} and ${figure(pairs.amount[pair])}. Delete one.`,
            );
        }
      }
    }
    for (const [from, to] of shortZeros) {
      const isUnusedHalf = zeros.size > 0 && miles[to * measured.length + from] > 0;
      if (!isUnusedHalf && Number.isNaN(miles[from * measured.length + to])) miles[from * measured.length + to] = 0;
    }
    const [firstZero] = zeros;
    if (zeros.size > 0)
      context.notes.push(
        `${table.sheet.label}: zeros between sites that lie apart were read as no distance given (${formatCount(zeros.size, 'cell')}${table.matrix ? '' : `, from row ${pairs.row[firstZero] + 1}`}).`,
      );
    for (const [rows, how] of [
      [tooShort, 'under half'],
      [tooLong, 'over five times'],
    ] as const)
      if (rows.size > 0)
        warn(
          context,
          `${table.at([...rows][0])}: the distance is ${how} the straight line between its sites (${formatCount(rows.size, 'such row')}). Check it, and the sites' positions.`,
        );
  }
  return miles.some((given) => !Number.isNaN(given)) ? { ids: measured.map(({ id }) => id), miles } : undefined;
}

/** Fewer given distances than this may be the exceptions that the planner knows of. */
const FEWEST_TO_FIT = 3;

/** The road factor that gives the same miles in all as the given distances do, if there are enough of them. */
export function fittedRoadFactor(
  { ids, miles }: GivenDistances,
  sites: readonly PlacedSite[],
  { notes }: ImportContext,
): number | undefined {
  const positionOf = new Map(
    sites.flatMap(({ id, position, role, housedWith }) => (role === 'hub' && housedWith ? [] : [[id, position]])),
  );
  const positions = ids.map((id) => positionOf.get(id));
  let [count, road, straight] = [0, 0, 0];
  miles.forEach((given, cell) => {
    const [from, to] = Number.isNaN(given)
      ? []
      : [positions[Math.floor(cell / ids.length)], positions[cell % ids.length]];
    const line = from && to ? greatCircleMiles(from, to) : 0;
    // A road far shorter than the straight line, or three times as long, is a slip or a way round a sea.
    if (line < SHORTEST_MILES || given < 0.9 * line || given > 3 * line) return;
    [count, road, straight] = [count + 1, road + given, straight + line];
  });
  if (count < FEWEST_TO_FIT) return undefined;
  const factor = Math.round((100 * road) / straight) / 100;
  notes.push(
    `road_factor was fitted to ${formatCount(count, 'given distance')}: other roads are taken as ${factor} times the straight line.`,
  );
  return factor;
}
