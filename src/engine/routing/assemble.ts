import type { Assignment } from '../assignment/assignment';
import { siteOfHub, truckCostBetween, type Model } from '../network/model';
import { lanesOfLoads } from './lanesOfLoads';
import {
  LaneKind,
  tabulateLoads,
  type Lanes,
  type Load,
  type LoadedCost,
  type LoadPlan,
  type Riders,
} from './loadPlan';
import { NONE, PairLayout, PASSES_FIRST, PASSES_SECOND } from './pairLayout';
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
  const table = new LoadTable(model);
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
      const [from, to] = [path[0], path[path.length - 1]];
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

function loadedCost(model: Model, lanes: Lanes, sorted: Float64Array): LoadedCost {
  const byKind = [0, 0, 0];
  for (let lane = 0; lane < lanes.count; lane++) {
    const truckCost = truckCostBetween(model, lanes.from[lane], lanes.to[lane], lanes.miles[lane]);
    byKind[lanes.kind[lane]] += truckCost * lanes.trucks[lane];
  }
  const sorting = sorted.reduce((sum, packages, hub) => sum + packages * model.sortCost[hub], 0);
  const [shuttle, longhaul, direct] = [byKind[LaneKind.shuttle], byKind[LaneKind.longhaul], byKind[LaneKind.direct]];
  return { sorting, shuttle, longhaul, direct, loaded: sorting + shuttle + longhaul + direct };
}

class LoadTable {
  readonly rows: Load[] = [];
  private readonly riding: Record<keyof Riders, number[]> = { first: [0], origin: [], destination: [], packages: [] };

  constructor(private readonly model: Model) {}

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
        this.riding.origin.push(origins[(cell / layout.columns) | 0]);
        this.riding.destination.push(destinations[cell % layout.columns]);
        this.riding.packages.push(share);
        needed -= share;
        takenOfRider += share;
        if (takenOfRider === riders[rider + 2]) {
          rider += 3;
          takenOfRider = 0;
        }
      }
      const origin = layout.originLine(load);
      const destination = layout.destinationLine(load);
      const sites = [origin === NONE ? first : origins[origin]];
      if (path & PASSES_FIRST) sites.push(first);
      if (path & PASSES_SECOND && !layout.oneHub) sites.push(second);
      sites.push(destination === NONE ? second : destinations[destination - layout.rows]);
      this.rows.push({ path: sites, packages, trailers: count });
      this.riding.first.push(this.riding.packages.length);
    }
  }

  riders(): Riders {
    return {
      first: new Int32Array(this.riding.first),
      origin: new Uint16Array(this.riding.origin),
      destination: new Uint16Array(this.riding.destination),
      packages: new Int32Array(this.riding.packages),
    };
  }
}
