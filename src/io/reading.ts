// What was read, in a few lines that a planner can check against what they know.
import { roadMilesFor } from '../engine/network/distance';
import { meanPackages, type History } from '../engine/network/history';
import type { Network } from '../engine/network/network';
import type { PairValues } from '../engine/network/pairValues';
import { formatDay } from '../wording/days';
import { figure, formatCount, formatFor, share, type Format } from '../wording/numbers';
import { listed } from '../wording/text';
import type { FreightSource } from './assemble/context';

const MOST_NAMED = 3;

interface Lane {
  readonly from: string;
  readonly to: string;
  readonly value: number;
}

/** The lanes with the largest values, each in one direction only. */
function largestLanes(values: ArrayLike<number>, endsAt: (at: number) => readonly string[]): Lane[] {
  let best: Lane[] = [];
  for (let at = 0; at < values.length; at++) {
    if (!(values[at] > (best[MOST_NAMED - 1]?.value ?? 0))) continue;
    const [from, to] = endsAt(at);
    const twin = best.find((lane) => (lane.from === to && lane.to === from) || (lane.from === from && lane.to === to));
    if (twin && twin.value >= values[at]) continue;
    best = [...best.filter((lane) => lane !== twin), { from, to, value: values[at] }]
      .sort((first, second) => second.value - first.value)
      .slice(0, MOST_NAMED);
  }
  return best;
}

const endsOfCell = (ids: readonly string[], cell: number): string[] => [
  ids[Math.floor(cell / ids.length)],
  ids[cell % ids.length],
];

const describeLanes = (lanes: readonly Lane[], write: (value: number) => string): string =>
  lanes.map(({ from, to, value }) => `${from} → ${to} ${write(value)}`).join('; ');

/** A hub in a terminal's building goes by the terminal's id. */
function asBuildings(ids: readonly string[], hubs: Network['hubs']): string[] {
  const terminalOf = new Map(hubs.map(({ id, terminal }) => [id, terminal]));
  return ids.map((id) => terminalOf.get(id) ?? id);
}

function rangeOf(values: ArrayLike<number>): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) [least, most] = [Math.min(least, values[at]), Math.max(most, values[at])];
  return [least, most];
}

function describeRange(table: PairValues | undefined, unit: string): string {
  if (!table) return '';
  const [least, most] = rangeOf(table.values);
  return `${least < most ? `${figure(least)} to ` : ''}${figure(most)} ${unit}${most === 1 ? '' : 's'}`;
}

function describeFreight(
  total: number,
  history: History | undefined,
  source: FreightSource | undefined,
  format: Format,
): string {
  const rows = source?.rows ? `${formatCount(source.rows, source.areBills ? 'bill' : 'row')} ` : '';
  if (!history)
    return `${rows}${rows ? 'over' : 'Over'} ${formatCount(source?.daysCovered ?? 1, 'day')}, with no dates: ${format.freight(total)} a day`;
  const { days } = history;
  const [least, most] = rangeOf(days.map(({ packages }) => packages));
  const span = [...new Set([days[0], days[days.length - 1]])].map(({ date }) => formatDay(date)).join(' to ');
  const spread = least < most ? `, from ${figure(least)} to ${figure(most)}` : '';
  return `${rows}${rows ? 'over' : 'Over'} ${formatCount(days.length, 'day')}, ${span}: ${format.freight(Math.round(meanPackages(days)))} a day${spread}`;
}

function largestOrigins({ terminals, shipments: { origin, packages } }: Network, total: number): string {
  const sent = new Float64Array(terminals.length);
  packages.forEach((amount, at) => (sent[origin[at]] += amount));
  return [...sent.keys()]
    .filter((terminal) => sent[terminal] > 0)
    .sort((first, second) => sent[second] - sent[first])
    .slice(0, MOST_NAMED)
    .map((terminal) => `${terminals[terminal].id} ${figure(sent[terminal])} (${share(sent[terminal] / total)})`)
    .join('; ');
}

/** Of the given distances; or else of the freight, by the estimated road. */
function longestLanes(
  { terminals, hubs, shipments: { origin, destination }, distances, parameters }: Network,
  format: Format,
): string {
  if (distances) {
    const ids = asBuildings(distances.ids, hubs);
    return describeLanes(
      largestLanes(distances.miles, (cell) => endsOfCell(ids, cell)),
      format.distance,
    );
  }
  const roadMiles = roadMilesFor(undefined, parameters.road_factor);
  const miles = new Float64Array(origin.length).map((_, at) =>
    roadMiles(terminals[origin[at]], terminals[destination[at]]),
  );
  const lanes = largestLanes(miles, (at) => [terminals[origin[at]].id, terminals[destination[at]].id]);
  return describeLanes(lanes, (value) => `about ${format.distance(value)}`);
}

/** By the lane terms; or else by what the trucks really cost. */
function dearestLanes({ laneTerms, actuals, hubs }: Network, format: Format): string {
  const given = laneTerms?.table?.truckCost;
  const costs = given?.values ?? actuals?.cost.map((cost, lane) => cost / (actuals.trucks[lane] || NaN));
  if (!costs) return '';
  const ids = asBuildings((given ?? actuals)?.ids ?? [], hubs);
  const endsAt = (at: number): string[] =>
    given ? endsOfCell(ids, given.cells[at]) : [ids[actuals?.from[at] ?? 0], ids[actuals?.to[at] ?? 0]];
  const lanes = describeLanes(largestLanes(costs, endsAt), format.money);
  const [least] = rangeOf(costs.filter((cost) => cost >= 0));
  return lanes && `${lanes}. The cheapest truck costs ${format.money(least)}`;
}

/** Each line's text by its label. A line that has nothing to say is absent. */
export function readingOf(network: Network, source?: FreightSource): Record<string, string> {
  const { shipments, history, laneTerms, promises, parameters } = network;
  const format = formatFor(parameters);
  const total = shipments.packages.reduce((sum, packages) => sum + packages, 0);
  const lines = {
    Freight: total > 0 ? describeFreight(total, history, source, format) : '',
    'Largest origins': largestOrigins(network, total),
    'Longest lanes': longestLanes(network, format),
    'Dearest trucks': dearestLanes(network, format),
    'Lane times': describeRange(laneTerms?.table?.hours, 'hour'),
    Promises: [describeRange(promises?.dayTable, 'day'), describeRange(promises?.table, 'hour')]
      .filter(Boolean)
      .join(', and '),
    'Left out': source ? listed(source.leftOut, 6) || 'No freight, and no table' : '',
  };
  return Object.fromEntries(Object.entries(lines).filter(([, text]) => text !== ''));
}
