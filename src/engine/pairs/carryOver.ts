import { groupBy } from '../groupBy';
import type { Assignment } from '../network/assignment';
import { hubAtSite, siteOfHub, type Model } from '../network/model';
import { siteIds } from '../network/network';
import { sitesPassed } from '../plan/loadPlan';
import { sevenRoutePlan, type Plan } from '../plan/plan';
import { PASSES_BOTH, PASSES_FIRST, PASSES_SECOND } from './pairLayout';
import type { PairLoads } from './pairLoads';
import type { PairProblem } from './pairProblem';

type Triple = readonly [load: number, second: number, count: number];

/**
 * Another plan's direct loads as they were before any relays, put in the terms of this network's hub pairs by site id. A load is left behind where its
 * sites are gone or no longer belong to one pair. What is left may need repair before it is legal.
 */
export function carryOver(
  from: Plan,
  model: Model,
  assignment: Assignment,
  problems: readonly PairProblem[],
): PairLoads[] {
  const { terminalCount, hubCount } = model;
  const { loads, riders } = sevenRoutePlan(from);
  const indexOf = new Map(siteIds(model.network).map((id, site) => [id, site]));
  const oldTerminalCount = from.loadPlan.assignment.outbound.length;
  const siteNow = from.siteIds.map((id, was) => {
    const site = indexOf.get(id);
    return site !== undefined && site < terminalCount === was < oldTerminalCount ? site : undefined;
  });
  const rowOf = new Int32Array(terminalCount).fill(-1);
  const columnOf = new Int32Array(terminalCount).fill(-1);
  for (let hub = 0; hub < hubCount; hub++) {
    problems[hub * hubCount].origins.forEach((terminal, row) => (rowOf[terminal] = row));
    problems[hub].destinations.forEach((terminal, column) => (columnOf[terminal] = column));
  }

  const found = problems.map(() => ({ trailers: [] as Triple[], riders: [] as Triple[] }));
  for (let old = 0; old < loads.directCount; old++) {
    const start = siteNow[loads.from[old]];
    const end = siteNow[loads.to[old]];
    if (start === undefined || end === undefined || rowOf[start] === -1 || columnOf[end] === -1) continue;
    const firstHub = start < terminalCount ? assignment.outbound[start] : hubAtSite(model, start);
    const secondHub = end < terminalCount ? assignment.inbound[end] : hubAtSite(model, end);
    const pair = firstHub * hubCount + secondHub;
    const rows = problems[pair].origins.length;
    const columns = problems[pair].destinations.length;
    const passed = sitesPassed(loads, old).map((site) => siteNow[site]);
    const passesFirst = start < terminalCount && passed.includes(siteOfHub(model, firstHub));
    const passesSecond = end < terminalCount && passed.includes(siteOfHub(model, secondHub));
    const passes = (passesFirst ? PASSES_FIRST : 0) | (passesSecond ? PASSES_SECOND : 0);
    const path = firstHub === secondHub && passesFirst ? PASSES_BOTH : passes;
    const cellOf = (origin: number, destination: number): number => rowOf[origin] * columns + columnOf[destination];
    const line = end >= terminalCount ? rowOf[start] : start >= terminalCount ? rows + columnOf[end] : undefined;
    const load = line ?? rows + columns + cellOf(start, end);
    found[pair].trailers.push([load, path, loads.trailers[old]]);
    for (let rider = riders.first[old]; rider < riders.first[old + 1]; rider++) {
      const origin = siteNow[riders.origin[rider]];
      const destination = siteNow[riders.destination[rider]];
      if (origin === undefined || destination === undefined || rowOf[origin] < 0 || columnOf[destination] < 0) continue;
      if (assignment.outbound[origin] !== firstHub || assignment.inbound[destination] !== secondHub) continue;
      found[pair].riders.push([load, cellOf(origin, destination), riders.packages[rider]]);
    }
  }
  return found.map((pair) => ({ trailers: inOrder(pair.trailers), riders: inOrder(pair.riders) }));
}

/** Ordered by load, with repeats added up. */
function inOrder(triples: readonly Triple[]): Int32Array {
  const merged = [...groupBy(triples, ([load, second]) => load * 2 ** 24 + second)]
    .sort(([first], [second]) => first - second)
    .flatMap(([, same]) => [same[0][0], same[0][1], same.reduce((sum, triple) => sum + triple[2], 0)]);
  return Int32Array.from(merged);
}
