import { LP_SECONDS, type MipAnswer, type MipTask } from '../mip/solveBlock';
import { linearProgramSeconds, mipLimit, mipSeconds, programSize, type Budget } from './effort';
import type { SolveContext } from './solveContext';

/** Small MIPs travel together, so that the messages cost less than the solving. */
const SECONDS_IN_A_BATCH = 0.015;
/** GLPK can overrun its limit twofold, and a worker may first have to start. */
const TIMEOUT_MARGIN_SECONDS = 20;

interface Scheduled {
  readonly pair: number;
  /** The limit for branching; 0 for the LP alone. */
  readonly seconds: number;
  readonly estimate: number;
}

/** The time after which a worker that has these tasks is taken to hang. */
export function timeoutFor(tasks: readonly MipTask[]): number {
  return TIMEOUT_MARGIN_SECONDS + LP_SECONDS + tasks.reduce((sum, task) => sum + 3 * task.seconds, 0);
}

/** Solves one MIP for each pair, all independent, largest first. `take` throws on an answer that it cannot accept. */
export async function solvePairMips(
  context: SolveContext,
  pairs: readonly number[],
  taskFor: (pair: number) => Omit<MipTask, 'seconds'>,
  take: (pair: number, answer: MipAnswer) => void,
): Promise<void> {
  const scheduled = schedule(context, pairs, context.budget);
  const withMip = new Set(scheduled.map(({ pair }) => pair));
  for (const pair of pairs) if (!withMip.has(pair)) context.pairStates[pair] = 'searched';
  const all = scheduled.reduce((sum, { estimate }) => sum + estimate, 0);
  let done = 0;
  const solveBatch = async (batch: readonly Scheduled[]): Promise<void> => {
    const tasks = batch.map(({ pair, seconds }) => ({ ...taskFor(pair), seconds }));
    await context.dispatcher.run(async (jobs) => {
      const answers = await jobs.solve(tasks);
      batch.forEach(({ pair, seconds }, index) => {
        take(pair, answers[index]);
        context.pairStates[pair] = answers[index].optimal ? 'optimal' : seconds > 0 ? 'cut-short' : 'searched';
        context.pairSeconds[pair] += answers[index].seconds;
      });
    }, timeoutFor(tasks));
    if (context.dispatcher.cancelled) return;
    for (const { pair, estimate } of batch) {
      if (context.pairStates[pair] === 'waiting') context.pairStates[pair] = 'failed';
      done += estimate;
    }
    context.reportProgress(done / all);
  };
  await Promise.all(inBatches(scheduled).map(solveBatch));
}

/** The budgets go to the smallest pairs, where they prove the most; those left out have only the search. */
export function schedule({ problems }: SolveContext, pairs: readonly number[], budget: Budget): Scheduled[] {
  const limit = mipLimit(budget, problems.length);
  let { mips, linearPrograms } = budget;
  return pairs
    .map((pair) => ({ pair, size: programSize(problems[pair]) }))
    .sort((first, second) => first.size - second.size)
    .flatMap(({ pair, size }) => {
      const [mip, linear] = [mipSeconds(size, limit), linearProgramSeconds(size)];
      if ((mips -= mip) >= 0 && linear < limit) return { pair, seconds: limit, estimate: mip };
      return (linearPrograms -= linear) >= 0 && linear < LP_SECONDS / 3 ? { pair, seconds: 0, estimate: linear } : [];
    })
    .reverse();
}

function inBatches(scheduled: readonly Scheduled[]): Scheduled[][] {
  const batches: Scheduled[][] = [];
  let filled = Infinity;
  for (const entry of scheduled) {
    if (filled >= SECONDS_IN_A_BATCH) {
      batches.push([]);
      filled = 0;
    }
    batches.at(-1)!.push(entry);
    filled += entry.estimate;
  }
  return batches;
}
