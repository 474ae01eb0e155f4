import { hubAtSite, type Model } from '../network/model';
import { loadedCost } from '../pairs/assemble';
import { lanesOfLoads } from '../pairs/lanesOfLoads';
import { pathOfLoad, tabulateLoads, type LoadPlan, type RelayRiders, type Riders } from '../plan/loadPlan';
import type { RelayLedger } from './relayLedger';
import { pathOfWay } from './relayProblem';
import { TimeInHand } from './timeInHand';
import { NO_SORT } from './wayTable';

interface Row {
  readonly path: readonly number[];
  packages: number;
  trailers: number;
  /** Of a direct load: triples of origin, destination and packages. */
  readonly riders: number[];
}

/** Loads by their path: freight on one path is one load. */
class Rows {
  readonly all: Row[] = [];
  private readonly numbers = new Map<string, number>();

  /** Gives the load's row number. */
  add(path: readonly number[], packages: number, trailers: number): number {
    const key = path.join();
    const number = this.numbers.get(key) ?? this.all.push({ path, packages: 0, trailers: 0, riders: [] }) - 1;
    this.numbers.set(key, number);
    this.all[number].packages += packages;
    this.all[number].trailers += trailers;
    return number;
  }
}

/** `plan`, which has no relays, with its loads sent the ways that the ledger has. */
export function relayedPlan(model: Model, plan: LoadPlan, { problem, amounts }: RelayLedger): LoadPlan {
  const { loads: planned, assignment } = plan;
  const { terminalCount, parameters } = model;
  const waysOfRow = new Map<number, number[]>();
  problem.loads.row.forEach((row, load) => {
    const { firstWay } = problem.loads;
    const used: number[] = [];
    for (let way = firstWay[load] + 1; way < firstWay[load + 1]; way++) if (amounts[way] > 0) used.push(way);
    if (used.length > 0) waysOfRow.set(row, used);
  });

  const rows = new Rows();
  for (let row = 0; row < planned.directCount; row++) {
    const shares = (waysOfRow.get(row) ?? []).map((way) => ({
      path: pathOfWay(problem, way),
      trailers: amounts[way] / parameters.trailer_capacity,
    }));
    shareDirectLoad(plan, row, shares, rows);
  }
  const directCount = rows.all.length;
  const riders = ridersOf(rows.all);

  const time = new TimeInHand(model, plan);
  const sorted = plan.sorted.slice();
  const relays: Record<keyof RelayRiders, number[]> = {
    firstLoad: [],
    secondLoad: [],
    first: [0],
    origin: [],
    destination: [],
    packages: [],
  };
  for (let row = planned.directCount; row < planned.count; row++) {
    const ways = waysOfRow.get(row) ?? [];
    const staying = ways.reduce((left, way) => left - amounts[way], planned.packages[row]);
    if (staying > 0) rows.add(pathOfLoad(planned, row), staying, 0);
    if (ways.length === 0) continue;
    const queue = time.queueBetween(hubAtSite(model, planned.from[row]), hubAtSite(model, planned.to[row]));
    for (const way of ways) {
      const [path, sortHub] = [pathOfWay(problem, way), problem.ways.sortHub[way]];
      relays.firstLoad.push(rows.add(sortHub === NO_SORT ? path : path.slice(0, 2), amounts[way], 0));
      relays.secondLoad.push(sortHub === NO_SORT ? -1 : rows.add(path.slice(1), amounts[way], 0));
      if (sortHub !== NO_SORT) sorted[sortHub] += amounts[way];
      queue.take(amounts[way], (cell, packages) => {
        relays.origin.push(Math.floor(cell / terminalCount));
        relays.destination.push(cell % terminalCount);
        relays.packages.push(packages);
      });
      relays.first.push(relays.packages.length);
    }
  }
  for (const row of rows.all.slice(directCount)) row.trailers = Math.ceil(row.packages / parameters.trailer_capacity);

  const loads = tabulateLoads(rows.all, directCount);
  const lanes = lanesOfLoads(model, assignment, loads);
  const relayRiders = {
    firstLoad: new Int32Array(relays.firstLoad),
    secondLoad: new Int32Array(relays.secondLoad),
    ...typedRiders(relays),
  };
  return { assignment, loads, riders, relayRiders, lanes, sorted, cost: loadedCost(model, lanes, sorted) };
}

/** The packages are shared evenly among the trailers, which keeps each within the direct-load factor. */
function shareDirectLoad(
  { loads, riders }: LoadPlan,
  load: number,
  elsewhere: readonly Pick<Row, 'path' | 'trailers'>[],
  rows: Rows,
): void {
  let [packagesLeft, trailersLeft] = [loads.packages[load], loads.trailers[load]];
  const staying = elsewhere.reduce((left, { trailers }) => left - trailers, trailersLeft);
  let rider = riders.first[load];
  let takenOfRider = 0;
  for (const { path, trailers } of [{ path: pathOfLoad(loads, load), trailers: staying }, ...elsewhere]) {
    if (trailers === 0) continue;
    const packages = Math.floor((packagesLeft * trailers) / trailersLeft);
    const row = rows.all[rows.add(path, packages, trailers)];
    for (let needed = packages; needed > 0;) {
      const share = Math.min(needed, riders.packages[rider] - takenOfRider);
      row.riders.push(riders.origin[rider], riders.destination[rider], share);
      needed -= share;
      takenOfRider = (takenOfRider + share) % riders.packages[rider];
      if (takenOfRider === 0) rider++;
    }
    packagesLeft -= packages;
    trailersLeft -= trailers;
  }
}

function ridersOf(rows: readonly Row[]): Riders {
  const columns: Record<keyof Riders, number[]> = { first: [0], origin: [], destination: [], packages: [] };
  for (const { riders } of rows) {
    for (let entry = 0; entry < riders.length; entry += 3) {
      columns.origin.push(riders[entry]);
      columns.destination.push(riders[entry + 1]);
      columns.packages.push(riders[entry + 2]);
    }
    columns.first.push(columns.packages.length);
  }
  return typedRiders(columns);
}

function typedRiders({ first, origin, destination, packages }: Record<keyof Riders, number[]>): Riders {
  return {
    first: new Int32Array(first),
    origin: new Uint16Array(origin),
    destination: new Uint16Array(destination),
    packages: new Int32Array(packages),
  };
}
