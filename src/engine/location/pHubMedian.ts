import { InputError } from '../inputError';
import { searchHubs, stepsFor } from './search';
import type { SiteCosts } from './siteCosts';

/** The uncapacitated single-allocation p-hub median problem. Both matrices are at `from * nodeCount + to`. */
export interface PHubProblem {
  readonly nodeCount: number;
  readonly distance: Float64Array;
  readonly flow: Float64Array;
  /** The rates χ, α and δ: to the first hub, between hubs, and from the last. */
  readonly collection: number;
  readonly transfer: number;
  readonly distribution: number;
}

export interface PHubSolution {
  readonly cost: number;
  /** Nodes, from 0, in rising order. */
  readonly hubs: number[];
  /** The node that is each node's hub. */
  readonly allocation: number[];
}

export function solvePHubMedian(problem: PHubProblem, count: number, seed: number = 1): PHubSolution {
  if (!Number.isInteger(count) || count < 1 || count > problem.nodeCount) {
    throw new InputError(`The number of hubs must be a whole number from 1 to ${problem.nodeCount}, not ${count}.`);
  }
  const costs = pHubCosts(problem);
  const [{ sites, hubOf }] = searchHubs(costs, { count, seed, steps: stepsFor(costs, count, count) });
  const allocation = Array.from(hubOf, (hub, node) => (sites.includes(node) ? node : sites[hub]));
  return { cost: pHubCost(problem, allocation), hubs: sites.toSorted((first, second) => first - second), allocation };
}

/** The objective, added up over every pair of nodes, a node with itself included. */
export function pHubCost(problem: PHubProblem, allocation: readonly number[]): number {
  const { nodeCount, distance, flow, collection, transfer, distribution } = problem;
  return flow.reduce((sum, amount, cell) => {
    const [from, to] = [Math.floor(cell / nodeCount), cell % nodeCount];
    const [first, second] = [allocation[from], allocation[to]];
    const rate =
      collection * distance[from * nodeCount + first] +
      transfer * distance[first * nodeCount + second] +
      distribution * distance[second * nodeCount + to];
    return sum + amount * rate;
  }, 0);
}

function pHubCosts({ nodeCount, distance, flow, collection, transfer, distribution }: PHubProblem): SiteCosts {
  const [sent, received] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
  flow.forEach((amount, cell) => {
    sent[Math.floor(cell / nodeCount)] += amount;
    received[cell % nodeCount] += amount;
  });
  return {
    terminalCount: nodeCount,
    siteCount: nodeCount,
    flow,
    sortedFlow: () => 0,
    sortSaving: new Float64Array(nodeCount),
    opening: new Float64Array(nodeCount),
    access: distance.map((fromSite, cell) => {
      const [site, node] = [Math.floor(cell / nodeCount), cell % nodeCount];
      return collection * sent[node] * distance[node * nodeCount + site] + distribution * received[node] * fromSite;
    }),
    outOfReach: new Uint8Array(distance.length),
    transfer: distance.map((length) => transfer * length),
    idleFlow: () => 0,
  };
}
