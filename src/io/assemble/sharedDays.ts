// Exports of one history often overlap, as when each runs from the first of a month to the first of the next.
import { isWeekday } from '../../engine/network/history';
import { formatCount } from '../../wording/numbers';
import { listed } from '../../wording/text';
import { choice, choiceFor, Question } from '../corrections';
import type { ImportContext } from './context';
import { rowsByDate } from './freightHistory';
import type { PairRows } from './pairRows';
import type { ResolvedPairs } from './resolveEnds';
import type { SiteDraft } from './siteRows';

function datesInBoth(first: PairRows, second: PairRows): string[] {
  const dates = new Set(first.dates);
  return second.dates.filter((date) => dates.has(date));
}

/** Whether two tables are for different stretches of time, though they may share some days. */
export function areOfOneHistory(first: PairRows, second: PairRows): boolean {
  if (first.dates.length === 0 || second.dates.length === 0) return false;
  const shared = datesInBoth(first, second);
  const isChosen = [first, second].some(({ table }) => table.setting('read-as'));
  const differ = shared.length < Math.max(first.dates.length, second.dates.length);
  return shared.length === 0 || (differ && !isChosen && !shared.some(isWeekday));
}

/** Those of `rows` that each have a counterpart of their own among the `others`. */
function matching(rows: Uint32Array, keyOf: (pair: number) => string, others: readonly string[]): Uint32Array {
  const counts = new Map<string, number>();
  for (const key of others) counts.set(key, (counts.get(key) ?? 0) + 1);
  return rows.filter((pair) => {
    const key = keyOf(pair);
    const count = counts.get(key) ?? 0;
    counts.set(key, count - 1);
    return count > 0;
  });
}

function settleTwo(
  both: readonly ResolvedPairs[],
  indexOf: ReadonlyMap<SiteDraft, number>,
  { notes }: ImportContext,
): void {
  const dates = datesInBoth(both[0].pairs, both[1].pairs).sort();
  const tables = both.map(({ pairs }) => pairs.table);
  if (dates.length === 0 || tables.some((table) => table.setting('shared-days') === 'add')) return;
  const areNumbered = tables.every(({ columns }) => columns.shipment !== undefined);
  const sides = both.map(({ pairs, sitesOfEnd }) => {
    const { sheet, columns } = pairs.table;
    const site = sitesOfEnd.map(([first]) => indexOf.get(first) ?? -1);
    const laneOf = (pair: number): number => site[pairs.from[pair]] * (indexOf.size + 1) + site[pairs.to[pair]];
    const keyOf = (pair: number): string =>
      `${laneOf(pair)} ${areNumbered ? sheet.text(pairs.row[pair], columns.shipment) : pairs.amount[pair]}`;
    return { pairs, laneOf, keyOf, rowsOn: rowsByDate(pairs), isCopy: new Uint8Array(pairs.count) };
  });
  const yielding = sides.find(({ pairs }) => pairs.table.setting('shared-days'));
  const [doubled, differing] = [[] as string[], [] as string[]];
  for (const date of dates) {
    const [fuller, other] = sides.toSorted((first, second) => second.rowsOn(date).length - first.rowsOn(date).length);
    const [kept, rows] = [fuller.rowsOn(date), other.rowsOn(date)];
    const lanes = new Set(Array.from(kept, fuller.laneOf));
    if (rows.filter((pair) => lanes.has(other.laneOf(pair))).length <= rows.length / 10) continue;
    const copies = yielding?.rowsOn(date) ?? matching(rows, other.keyOf, Array.from(kept, fuller.keyOf));
    if (!yielding && !areNumbered && copies.length < rows.length) differing.push(date);
    else if (copies.length > 0) doubled.push(date);
    for (const pair of copies) (yielding ?? other).isCopy[pair] = 1;
  }
  const sheets = tables.map(({ sheet }) => sheet);
  const names = `${sheets[0].label} and ${sheets[1].label}`;
  if (differing.length > 0)
    throw new Question(
      `${names} both have freight for the same pairs of sites on ${listed(differing, 3)}, and it differs.`,
      [
        ...sheets.map((sheet, at) =>
          choice(`Take their shared days from ${sheet.label}`, sheets[1 - at], 'shared-days', 'leave-out'),
        ),
        choiceFor('Add them up', sheets, 'shared-days', 'add'),
      ],
    );
  if (doubled.length === 0) return;
  const count = formatCount(
    sides.reduce((sum, { pairs, isCopy }) => sum + pairs.remove(isCopy), 0),
    'row',
  );
  both[1].pairs.leftOut.push(`${count} that two tables share`);
  notes.push(`${names} share the freight of ${listed(doubled, 3)}. It was counted once, which left out ${count}.`);
}

/** Counts once what two tables of one history both hold, and asks where their shared days differ. */
export function settleSharedDays(
  tables: readonly ResolvedPairs[],
  sites: readonly SiteDraft[],
  context: ImportContext,
): void {
  const indexOf = new Map(sites.map((site, index) => [site, index]));
  tables.forEach((later, at) => {
    for (const earlier of tables.slice(0, at))
      if (areOfOneHistory(earlier.pairs, later.pairs)) settleTwo([earlier, later], indexOf, context);
  });
}
