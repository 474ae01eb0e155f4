import type { Assignment } from '../network/assignment';
import { costIfOpenBetween, siteOfHub, type Model } from '../network/model';
import {
  LaneKind,
  tabulateLoads,
  type Lanes,
  type Load,
  type LoadedCost,
  type LoadPlan,
  type Riders,
} from '../plan/loadPlan';
import { lanesOfLoads } from './lanesOfLoads';
import { NONE, PairLayout, PASSES_BOTH, PASSES_FIRST, STRAIGHT } from './pairLayout';
import type { PairLoads } from './pairLoads';
import type { PairProblem } from './pairProblem';

/** Lays the legal loads of every hub pair together, and works out the default loads, lanes and costs from them. */
export function assemble(
  model: Model,
  assignment: Assignment,
  problems: readonly PairProblem[],
  pairLoads: readonly PairLoads[],
): LoadPlan {
  const { terminalCount, hubCount, freight } = model;
  const table = new LoadTable(model, pairLoads);
  const leavingTerminal = freight.sent.slice();
  const reachingTerminal = freight.received.slice();
  const betweenHubs = Float64Array.from(problems, (problem) => problem.total);
  const sorted = new Float64Array(hubCount);
  problems.forEach((problem, pair) => {
    const { firstHub, secondHub } = problem;
    const firstNew = table.rows.length;
    if (pairLoads[pair].trailers.length > 0) table.addDirect(new PairLayout(problem), pairLoads[pair]);
    let sortedFirst = problem.total;
    let sortedSecond = problem.total;
    for (let load = firstNew; load < table.rows.length; load++) {
      const { path, packages } = table.rows[load];
      const from = path[0];
      const to = path[path.length - 1];
      betweenHubs[pair] -= packages;
      if (from < terminalCount) {
        leavingTerminal[from] -= packages;
        sortedFirst -= packages;
      }
      if (to < terminalCount) {
        reachingTerminal[to] -= packages;
        sortedSecond -= packages;
      }
    }
    sorted[firstHub] += sortedFirst;
    if (firstHub !== secondHub) sorted[secondHub] += sortedSecond;
  });

  const directCount = table.rows.length;
  for (let terminal = 0; terminal < terminalCount; terminal++) {
    table.addDefault(terminal, siteOfHub(model, assignment.outbound[terminal]), leavingTerminal[terminal]);
    table.addDefault(siteOfHub(model, assignment.inbound[terminal]), terminal, reachingTerminal[terminal]);
  }
  problems.forEach(({ firstHub, secondHub }, pair) => {
    if (firstHub !== secondHub)
      table.addDefault(siteOfHub(model, firstHub), siteOfHub(model, secondHub), betweenHubs[pair]);
  });
  const loads = tabulateLoads(table.rows, directCount);
  const lanes = lanesOfLoads(model, assignment, loads);
  return { assignment, loads, riders: table.riders(), lanes, sorted, cost: loadedCost(model, lanes, sorted) };
}

export function loadedCost(model: Model, lanes: Lanes, sorted: Float64Array): LoadedCost {
  const byKind = [0, 0, 0];
  for (let lane = 0; lane < lanes.count; lane++) {
    const truckCost = costIfOpenBetween(model, lanes.from[lane], lanes.to[lane], lanes.miles[lane]);
    byKind[lanes.kind[lane]] += truckCost * lanes.trucks[lane];
  }
  const sorting = sorted.reduce((sum, packages, hub) => sum + packages * model.sortCost[hub], 0);
  const [shuttle, longhaul, direct] = [byKind[LaneKind.shuttle], byKind[LaneKind.longhaul], byKind[LaneKind.direct]];
  return { sorting, shuttle, longhaul, direct, loaded: sorting + shuttle + longhaul + direct };
}

class LoadTable {
  readonly rows: Load[] = [];
  private readonly riding: Riders;
  private riderCount = 0;

  constructor(
    private readonly model: Model,
    pairLoads: readonly PairLoads[],
  ) {
    const direct = pairLoads.reduce((sum, loads) => sum + loads.trailers.length / 3, 0);
    // A load's riders are cut once more for each path that it takes.
    const riders = direct + pairLoads.reduce((sum, loads) => sum + loads.riders.length / 3, 0);
    const [origin, destination] = [new Uint16Array(riders), new Uint16Array(riders)];
    this.riding = { first: new Int32Array(direct + 1), origin, destination, packages: new Int32Array(riders) };
  }

  addDefault(from: number, to: number, packages: number): void {
    const trailers = Math.ceil(packages / this.model.parameters.trailer_capacity);
    if (packages > 0) this.rows.push({ path: [from, to], packages, trailers });
  }

  /** A load on several paths shares its packages evenly among its trailers, which keeps each within the rules. */
  addDirect(layout: PairLayout, { trailers, riders }: PairLoads): void {
    const { origins, destinations, firstHub, secondHub } = layout.problem;
    const first = siteOfHub(this.model, firstHub);
    const second = siteOfHub(this.model, secondHub);
    let rider = 0;
    let takenOfRider = 0;
    let packagesLeft = 0;
    let trailersLeft = 0;
    for (let entry = 0; entry < trailers.length; entry += 3) {
      const load = trailers[entry];
      const path = trailers[entry + 1];
      const count = trailers[entry + 2];
      if (trailersLeft === 0) {
        for (let next = entry; next < trailers.length && trailers[next] === load; next += 3)
          trailersLeft += trailers[next + 2];
        for (let next = rider; next < riders.length && riders[next] === load; next += 3)
          packagesLeft += riders[next + 2];
      }
      const packages = count === trailersLeft ? packagesLeft : Math.floor((packagesLeft * count) / trailersLeft);
      packagesLeft -= packages;
      trailersLeft -= count;
      for (let needed = packages; needed > 0;) {
        const cell = riders[rider + 1];
        const share = Math.min(needed, riders[rider + 2] - takenOfRider);
        this.riding.origin[this.riderCount] = origins[(cell / layout.columns) | 0];
        this.riding.destination[this.riderCount] = destinations[cell % layout.columns];
        this.riding.packages[this.riderCount++] = share;
        needed -= share;
        takenOfRider += share;
        if (takenOfRider === riders[rider + 2]) {
          rider += 3;
          takenOfRider = 0;
        }
      }
      const origin = layout.originLine(load);
      const destination = layout.destinationLine(load);
      const start = origin === NONE ? first : origins[origin];
      const end = destination === NONE ? second : destinations[destination - layout.rows];
      const passesTwo = path === PASSES_BOTH && !layout.oneHub;
      const hub = path & PASSES_FIRST ? first : second;
      const sites = path === STRAIGHT ? [start, end] : passesTwo ? [start, first, second, end] : [start, hub, end];
      this.rows.push({ path: sites, packages, trailers: count });
      this.riding.first[this.rows.length] = this.riderCount;
    }
  }

  riders(): Riders {
    const { riding, riderCount } = this;
    const [origin, destination] = [riding.origin, riding.destination].map((ends) => ends.slice(0, riderCount));
    return { ...riding, origin, destination, packages: riding.packages.slice(0, riderCount) };
  }
}
