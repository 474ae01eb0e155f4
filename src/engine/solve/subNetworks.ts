import type { Model } from '../network/model';
import type { MipAnswer } from '../pairs/mip/solveBlock';
import type { RoutingSettings } from '../plan/plan';
import { programSize } from './effort';
import { inboundKey, KeyedQueue, outboundKey } from './keyedQueue';
import { timeoutFor } from './pairMips';
import type { SolveContext } from './solveContext';

/** Beyond this many columns GLPK gets no further than the first LP. */
const LARGEST_PROGRAM = 6000;

/** Divides the hubs into groups of `size` that lie close together. The last may be smaller. */
export function hubGroups({ hubCount, milesBetweenHubs }: Model, size: number): number[][] {
  let left = Array.from({ length: hubCount }, (_, hub) => hub);
  const groups: number[][] = [];
  while (left.length > 0) {
    const around = left.map((centre) => {
      const milesTo = (hub: number): number => milesBetweenHubs[centre * hubCount + hub];
      const hubs = left.toSorted((one, other) => milesTo(one) - milesTo(other)).slice(0, size);
      return { hubs, spread: hubs.reduce((sum, hub) => sum + milesTo(hub), 0) };
    });
    const { hubs } = around.reduce((tightest, group) => (group.spread < tightest.spread ? group : tightest));
    groups.push(hubs);
    left = left.filter((hub) => !hubs.includes(hub));
  }
  return groups;
}

export interface SubNetworkOutcome {
  /** -Infinity unless the whole network was one MIP. */
  readonly wholeNetworkBound: number;
  readonly notes: readonly string[];
}

/**
 * The thesis's hybrid decomposition: the pairs within each group of hubs are solved together, and those between groups
 * stay as they were solved alone. Only groups that hold one of the `touched` pairs are solved.
 */
export async function solveSubNetworks(
  context: SolveContext,
  touched: readonly number[],
  { subNetworkHubs, routing }: RoutingSettings,
): Promise<SubNetworkOutcome> {
  const { hubCount } = context.model;
  const isWhole = subNetworkHubs >= hubCount;
  if (subNetworkHubs <= 2 || routing === 'instant') return { wholeNetworkBound: -Infinity, notes: [] };
  const isTouched = new Set(touched);
  const wanted = hubGroups(context.model, subNetworkHubs)
    .map((hubs) => hubs.flatMap((firstHub) => hubs.map((secondHub) => firstHub * hubCount + secondHub)))
    .filter((pairs) => pairs.some((pair) => isTouched.has(pair)));
  const sizes = context.problems.map(programSize);
  const blocks = wanted.filter((pairs) => pairs.reduce((sum, pair) => sum + sizes[pair], 0) <= LARGEST_PROGRAM);
  context.beginStage('shuttles', 0.97);
  const answers = await solveJointly(context, {
    blocks,
    seconds: context.budget.subNetwork,
    isolated: routing === 'isolated',
  });
  const tooLarge = wanted.length - blocks.length;
  const which = isWhole
    ? 'The whole network is'
    : `${tooLarge} of ${wanted.length} sub-networks ${tooLarge === 1 ? 'is' : 'are'}`;
  return {
    wholeNetworkBound: isWhole ? (answers[0]?.bound ?? -Infinity) : -Infinity,
    notes:
      tooLarge > 0
        ? [`${which} too large to solve as one at this direct-load factor, so those hubs were solved pair by pair.`]
        : [],
  };
}

export interface JointSolve {
  /** Each list of pairs is one MIP, with shuttles in whole trucks. */
  readonly blocks: readonly (readonly number[])[];
  readonly seconds: number;
  /** Whether a block sees only its own freight; its answer then stands, whatever it does to the whole plan. */
  readonly isolated: boolean;
}

/** Solves the blocks against the best plan, those with no hub in common at once. */
export async function solveJointly(
  context: SolveContext,
  { blocks, seconds, isolated }: JointSolve,
): Promise<(MipAnswer | undefined)[]> {
  const queue = new KeyedQueue();
  const answers: (MipAnswer | undefined)[] = [];
  // Fixed beforehand, or a block would be judged by how far the others had got.
  const leastSaving = 1e-9 * context.best.cost;
  let done = 0;
  await Promise.all(
    blocks.map((pairs, block) => {
      const problems = pairs.map((pair) => context.problems[pair]);
      const keys = problems.flatMap(({ firstHub, secondHub }) => [outboundKey(firstHub), inboundKey(secondHub)]);
      return queue.run(keys, async () => {
        const { best } = context;
        const outsideSpace = isolated ? new Float64Array(best.shuttleSpace.length) : best.spaceOutside(pairs);
        const tasks = [{ problems, loads: pairs.map((pair) => best.loads[pair]), outsideSpace, seconds }];
        answers[block] = await context.dispatcher.run(async (jobs) => {
          const [answer] = await jobs.solve(tasks);
          context.dispatcher.noteTimeLimit(answer);
          if (isolated) pairs.forEach((pair, index) => best.replace(pair, answer.loads[index]));
          else best.offer(pairs, answer.loads, leastSaving);
          for (const pair of pairs) context.pairSeconds[pair] += answer.seconds / pairs.length;
          return answer;
        }, timeoutFor(tasks));
        context.reportProgress(++done / blocks.length);
      });
    }),
  );
  // The running cost was rounded in the order of the answers; a copy adds it up afresh.
  context.best = context.best.copy();
  return answers;
}
