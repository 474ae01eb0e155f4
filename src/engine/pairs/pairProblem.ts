import type { Assignment } from '../network/assignment';
import { CLOSED } from '../network/laneRates';
import { isClosedBetween, siteOfHub, truckCostBetween, type Model } from '../network/model';
import { minimumDirectLoad } from '../network/parameters';
import { pairLateness } from './pairLateness';
import { LONGHAUL, NONE, PairLayout, shuttleLane, straightLane } from './pairLayout';

/**
 * The freight from one hub's terminals to another's, complete in itself and ready to send to a worker.
 * It is a grid with a row for each origin and a column for each destination; `pairLayout.ts` numbers its loads and lanes.
 */
export interface PairProblem {
  readonly firstHub: number;
  readonly secondHub: number;
  /** Terminal indexes, the smallest terminal first. */
  readonly origins: Int32Array;
  readonly destinations: Int32Array;
  /** Packages at `row * destinations.length + column`. */
  readonly packages: Int32Array;
  /** The packages in each row, and then in each column. */
  readonly lineTotals: Float64Array;
  readonly total: number;
  /**
   * One truck on each lane. A terminal-to-terminal lane has its cost only where the shipment can fill a direct load.
   * Only direct lanes can be CLOSED: the longhaul and the shuttles are priced as if open.
   */
  readonly truckCost: Float64Array;
  readonly hasClosedLane: boolean;
  readonly firstSortCost: number;
  /** 0 within one hub, where freight is sorted once. */
  readonly secondSortCost: number;
  /** Of all the freight on the default loads. */
  readonly sorting: number;
  /**
   * The lines of the terminals in the two hubs' buildings, or NONE. Their freight is not sorted there and rides the hubs'
   * own loads, so they have no direct loads of their own.
   */
  readonly indoorRow: number;
  readonly indoorColumn: number;
  readonly trailerCapacity: number;
  readonly trailersPerTruck: number;
  readonly minimumLoad: number;
  /** Only where lateness has a price. */
  readonly lateness?: PairLateness;
}

/** Read it through `pairLateness.ts`. */
export interface PairLateness {
  readonly price: number;
  /** What the freight's lateness costs on the default loads. */
  readonly byDefault: number;
  /** Against those, by cell and route. Both are absent where no direct load changes any. */
  readonly daysSaved?: Int32Array;
  readonly urgent?: ReadonlyMap<number, readonly number[]>;
}

/** Each hub's terminals in one direction. */
export type Members = readonly Int32Array[];

export interface Membership {
  readonly senders: Members;
  readonly receivers: Members;
}

/** Small terminals come first, so that a load fills up with the shipments that other loads are least likely to want. */
export function membership(model: Model, assignment: Assignment): Membership {
  const { sent, received } = model.freight;
  const group = (hubOf: Int32Array, volume: Float64Array): Members => {
    const members = Array.from({ length: model.hubCount }, (): number[] => []);
    hubOf.forEach((hub, terminal) => {
      if (volume[terminal] > 0) members[hub].push(terminal);
    });
    const bySize = (first: number, second: number): number => volume[first] - volume[second];
    return members.map((terminals) => Int32Array.from(terminals.sort(bySize)));
  };
  return { senders: group(assignment.outbound, sent), receivers: group(assignment.inbound, received) };
}

export function pairProblem(
  model: Model,
  { senders, receivers }: Membership,
  firstHub: number,
  secondHub: number,
): PairProblem {
  const { hubCount, terminalCount, parameters, costToHub, costFromHub } = model;
  const { matrix } = model.freight;
  const origins = senders[firstHub];
  const destinations = receivers[secondHub];
  const rows = origins.length;
  const columns = destinations.length;
  const lines = rows + columns;
  const minimumLoad = minimumDirectLoad(parameters);
  const lanes = 1 + 2 * lines + rows * columns;
  // One buffer for the three, since making, sending and collecting buffers takes longer than filling them.
  const buffer = new ArrayBuffer(8 * (lanes + lines) + 4 * rows * columns);
  const truckCost = new Float64Array(buffer, 0, lanes);
  const lineTotals = new Float64Array(buffer, 8 * lanes, lines);
  const packages = new Int32Array(buffer, 8 * (lanes + lines));
  let total = 0;
  let hasClosedLane = false;
  truckCost[LONGHAUL] = model.costBetweenHubs[firstHub * hubCount + secondHub];
  for (let row = 0; row < rows; row++) {
    const origin = origins[row];
    truckCost[shuttleLane(row)] = costToHub[origin * hubCount + firstHub];
    truckCost[straightLane(lines, row)] = costToHub[origin * hubCount + secondHub];
    let rowTotal = 0;
    for (let column = 0; column < columns; column++) {
      const flow = matrix[origin * terminalCount + destinations[column]];
      packages[row * columns + column] = flow;
      rowTotal += flow;
      lineTotals[rows + column] += flow;
      if (flow < minimumLoad) continue;
      const ownLane = straightLane(lines, lines + row * columns + column);
      truckCost[ownLane] = truckCostBetween(model, origin, destinations[column]);
      hasClosedLane ||= truckCost[ownLane] === CLOSED;
    }
    lineTotals[row] = rowTotal;
    total += rowTotal;
  }
  for (let column = 0; column < columns; column++) {
    truckCost[shuttleLane(rows + column)] = costFromHub[destinations[column] * hubCount + secondHub];
    truckCost[straightLane(lines, rows + column)] = costFromHub[destinations[column] * hubCount + firstHub];
  }
  if (model.rates.mayBeClosed) {
    origins.forEach((origin, row) => {
      if (isClosedBetween(model, origin, siteOfHub(model, secondHub))) truckCost[straightLane(lines, row)] = CLOSED;
    });
    destinations.forEach((destination, column) => {
      if (isClosedBetween(model, siteOfHub(model, firstHub), destination))
        truckCost[straightLane(lines, rows + column)] = CLOSED;
    });
  }
  for (let line = 0; line < lines; line++) hasClosedLane ||= truckCost[straightLane(lines, line)] === CLOSED;
  const firstSortCost = model.sortCost[firstHub];
  const secondSortCost = firstHub === secondHub ? 0 : model.sortCost[secondHub];
  const indoorRow = origins.indexOf(model.terminalIn[firstHub]);
  const place = destinations.indexOf(model.terminalIn[secondHub]);
  const indoorColumn = place < 0 ? NONE : rows + place;
  let sorting = total * (firstSortCost + secondSortCost);
  if (indoorRow !== NONE) sorting -= lineTotals[indoorRow] * firstSortCost;
  if (indoorColumn !== NONE) sorting -= lineTotals[indoorColumn] * model.sortCost[secondHub];
  const problem: { -readonly [Field in keyof PairProblem]: PairProblem[Field] } = {
    firstHub,
    secondHub,
    origins,
    destinations,
    packages,
    lineTotals,
    total,
    truckCost,
    hasClosedLane,
    firstSortCost,
    secondSortCost,
    sorting,
    indoorRow,
    indoorColumn,
    trailerCapacity: parameters.trailer_capacity,
    trailersPerTruck: parameters.trailers_per_truck,
    minimumLoad,
    lateness: undefined,
  };
  if (parameters.late_cost > 0) problem.lateness = pairLateness(model, new PairLayout(problem));
  return problem;
}

/** Every directed pair of hubs, at `firstHub * hubCount + secondHub`. */
export function pairProblems(model: Model, assignment: Assignment): PairProblem[] {
  const members = membership(model, assignment);
  const { hubCount } = model;
  return Array.from({ length: hubCount * hubCount }, (_, pair) =>
    pairProblem(model, members, Math.floor(pair / hubCount), pair % hubCount),
  );
}
