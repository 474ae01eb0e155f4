import { groupBy } from '../groupBy';
import { hubsAtEnds, type Assignment } from '../network/assignment';
import { siteOfHub, type Model } from '../network/model';
import { siteIds } from '../network/network';
import { sitesPassed } from '../plan/loadPlan';
import type { Plan } from '../plan/plan';
import { forEachFlow } from '../plan/routes';
import { PASSES_BOTH, PASSES_FIRST, PASSES_SECOND } from './pairLayout';
import type { PairLoads } from './pairLoads';
import type { PairProblem } from './pairProblem';

type Triple = readonly [load: number, second: number, count: number];

/**
 * Another plan's direct loads, numbered as this network's hub pairs do. Sites are matched by id, and a load is left behind
 * where its sites are gone or no longer belong to one pair. A relayed trailer takes the nearest path of the seven routes.
 * What is left may need repair before it is legal.
 */
export function carryOver(
  from: Pick<Plan, 'siteIds' | 'loadPlan'>,
  model: Model,
  assignment: Assignment,
  problems: readonly PairProblem[],
): PairLoads[] {
  const { terminalCount, hubCount } = model;
  const { loads } = from.loadPlan;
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
  const now = new Map<number, { pair: number; load: number }>();
  const cellOf = (pair: number, origin: number, destination: number): number =>
    rowOf[origin] * problems[pair].destinations.length + columnOf[destination];
  for (let old = 0; old < loads.directCount; old++) {
    const start = siteNow[loads.from[old]];
    const end = siteNow[loads.to[old]];
    if (start === undefined || end === undefined || rowOf[start] === -1 || columnOf[end] === -1) continue;
    const [firstHub, secondHub] = hubsAtEnds(assignment, start, end);
    const pair = firstHub * hubCount + secondHub;
    const rows = problems[pair].origins.length;
    const columns = problems[pair].destinations.length;
    const passed = sitesPassed(loads, old).map((site) => siteNow[site]);
    const passesFirst = start < terminalCount && passed.includes(siteOfHub(model, firstHub));
    const passesSecond = end < terminalCount && passed.includes(siteOfHub(model, secondHub));
    const passes = (passesFirst ? PASSES_FIRST : 0) | (passesSecond ? PASSES_SECOND : 0);
    const path = firstHub === secondHub && passesFirst ? PASSES_BOTH : passes;
    const line = end >= terminalCount ? rowOf[start] : start >= terminalCount ? rows + columnOf[end] : undefined;
    const load = line ?? rows + columns + cellOf(pair, start, end);
    found[pair].trailers.push([load, path, loads.trailers[old]]);
    now.set(old, { pair, load });
  }
  forEachFlow(from.loadPlan, (originThen, destinationThen, packages, chain) => {
    const [origin, destination, ridden] = [siteNow[originThen], siteNow[destinationThen], now.get(Math.min(...chain))];
    if (!ridden || origin === undefined || destination === undefined) return;
    const pair = assignment.outbound[origin] * hubCount + assignment.inbound[destination];
    if (pair === ridden.pair && rowOf[origin] >= 0 && columnOf[destination] >= 0)
      found[pair].riders.push([ridden.load, cellOf(pair, origin, destination), packages]);
  });
  return found.map((pair) => ({ trailers: inOrder(pair.trailers), riders: inOrder(pair.riders) }));
}

/** Ordered by load, with repeats added up. */
function inOrder(triples: readonly Triple[]): Int32Array {
  const merged = [...groupBy(triples, ([load, second]) => load * 2 ** 24 + second)]
    .sort(([first], [second]) => first - second)
    .flatMap(([, same]) => [same[0][0], same[0][1], same.reduce((sum, triple) => sum + triple[2], 0)]);
  return Int32Array.from(merged);
}
