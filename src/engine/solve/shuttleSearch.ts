import { groupBy } from '../groupBy';
import type { Pass } from '../pairs/search/searchBlock';
import type { WorkingPlan } from '../pairs/workingPlan';
import { attemptSeconds } from './effort';
import { inboundKey, KeyedQueue, outboundKey } from './keyedQueue';
import type { SolveContext } from './solveContext';

/** Pairs see each other's changes only between rounds, and the last round alone charges whole trucks. */
const MOST_ROUNDS = 8;
const LEAST_ROUNDS = 3;
/** With fewer attempts than this in a round, sending the pairs to a worker costs as much as searching them. */
const ATTEMPTS_IN_A_ROUND = 10;
const PASSES_IN_A_ROUND = 2;
/** The share of shuttle cost that the first pass charges per package; it falls evenly to none. */
const FIRST_PER_PACKAGE = 0.8;
/** Added to the whole search's budget, so that only a worker that hangs times out. */
const TIMEOUT_MARGIN_SECONDS = 60;

/**
 * Fits the pairs' loads to the real room on the shuttles. Pass by pass, less of a shuttle is charged per package and
 * more in whole trucks: so several pairs can drift together towards a truck that none of them could save alone.
 * It takes the given share of the budget.
 */
export async function searchShuttles(
  context: SolveContext,
  start: WorkingPlan,
  pairs: readonly number[],
  { seed, share }: { readonly seed: number; readonly share: number },
): Promise<void> {
  const { budget, problems } = context;
  const work = new Map(pairs.map((pair) => [pair, attemptSeconds(problems[pair])]));
  const secondsPerAttempt = [...work.values()].reduce((sum, seconds) => sum + seconds, 0);
  if (secondsPerAttempt === 0) return;
  const attempts = share * Math.min(budget.attempts, budget.search / secondsPerAttempt);
  const rounds = Math.max(LEAST_ROUNDS, Math.min(MOST_ROUNDS, Math.floor(attempts / ATTEMPTS_IN_A_ROUND)));
  const runs = Math.max(
    1,
    Math.min(budget.runs, Math.floor((share * budget.restarts) / (attempts * secondsPerAttempt))),
  );
  const blocks = diagonalBlocks(context, work);
  const passCount = rounds * PASSES_IN_A_ROUND;
  let done = 0;

  const searchFrom = async (plan: WorkingPlan, run: number): Promise<WorkingPlan> => {
    const queue = new KeyedQueue();
    const jobs: Promise<void>[] = [];
    for (let round = 0; round < rounds; round++) {
      const passes = Array.from({ length: PASSES_IN_A_ROUND }, (_, step): Pass => {
        const pass = round * PASSES_IN_A_ROUND + step;
        const perPackage = FIRST_PER_PACKAGE * Math.max(0, 1 - pass / (passCount - PASSES_IN_A_ROUND));
        return { perPackage, attempts: attempts / passCount, seed: (seed * budget.runs + run) * passCount + pass };
      });
      for (const { keys, members } of blocks) {
        const job = async (): Promise<void> => {
          await searchMembers(context, plan, members, passes);
          context.reportProgress(++done / (runs * rounds * blocks.length));
        };
        jobs.push(queue.run(keys, job));
      }
    }
    await Promise.all(jobs);
    return plan;
  };
  const found = await Promise.all(Array.from({ length: runs }, (_, run) => searchFrom(start.copy(), run)));
  for (const plan of found) context.consider(plan);
  // One run may have done best in one corner of the network, and another elsewhere.
  if (runs > 1) for (const plan of found) for (const pair of pairs) context.best.offer([pair], [plan.loads[pair]]);
}

async function searchMembers(
  context: SolveContext,
  plan: WorkingPlan,
  members: readonly number[],
  passes: readonly Pass[],
): Promise<void> {
  await context.dispatcher.run(async (jobs) => {
    const problems = members.map((pair) => plan.problems[pair]);
    const loads = members.map((pair) => plan.loads[pair]);
    const found = await jobs.search({ problems, loads, shuttleSpace: plan.shuttleSpace }, passes);
    members.forEach((pair, index) => plan.replace(pair, found[index]));
  }, TIMEOUT_MARGIN_SECONDS + context.budget.search);
}

/**
 * Divides the hubs into groups of about equal work, and the pairs into a block for each two groups. Blocks come diagonal
 * by diagonal, and those on one diagonal share no shuttle.
 */
function diagonalBlocks(
  { model, problems }: SolveContext,
  work: ReadonlyMap<number, number>,
): { keys: number[]; members: number[] }[] {
  // The groups are how many blocks can run at once. Each holds about six hubs, so that a block is worth its message.
  const groupCount = Math.min(8, Math.ceil(model.hubCount / 6) + 1);
  const groupHubs = (hubOf: (pair: number) => number): Map<number, number> => {
    const filled = Array.from({ length: groupCount }, () => 0);
    const hubs = [...groupBy(work, ([pair]) => hubOf(pair))].map(([hub, own]) => ({
      hub,
      seconds: own.reduce((sum, [, seconds]) => sum + seconds, 0),
    }));
    return new Map(
      hubs
        .sort((first, second) => second.seconds - first.seconds)
        .map(({ hub, seconds }) => {
          const group = filled.indexOf(Math.min(...filled));
          filled[group] += seconds;
          return [hub, group];
        }),
    );
  };
  const senders = groupHubs((pair) => problems[pair].firstHub);
  const receivers = groupHubs((pair) => problems[pair].secondHub);
  const blocks = groupBy(work.keys(), (pair) => {
    const sender = senders.get(problems[pair].firstHub)!;
    const diagonal = (receivers.get(problems[pair].secondHub)! - sender + groupCount) % groupCount;
    return diagonal * groupCount + sender;
  });
  return [...blocks]
    .sort(([first], [second]) => first - second)
    .map(([, members]) => {
      const { firstHub, secondHub } = problems[members[0]];
      return { keys: [outboundKey(senders.get(firstHub)!), inboundKey(receivers.get(secondHub)!)], members };
    });
}
