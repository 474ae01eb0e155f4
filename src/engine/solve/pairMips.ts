import { LP_SECONDS, type MipAnswer, type MipTask } from '../pairs/mip/solveBlock';
import { measurePair } from '../pairs/pairLoads';
import { timeLimitFor } from '../solver/workLimit';
import { linearProgramSeconds, mipLimit, mipSeconds, programSize, type Budget } from './effort';
import type { SolveContext } from './solveContext';

/** Small MIPs travel together, so that the messages cost less than the solving. */
const SECONDS_IN_A_BATCH = 0.015;
/** A worker may first have to start. */
const TIMEOUT_MARGIN_SECONDS = 20;

interface Scheduled {
  readonly pair: number;
  /** The limit for branching; 0 for the LP alone. */
  readonly seconds: number;
  readonly estimate: number;
}

/** The time after which a worker that has these tasks is taken to hang: later than the solver's own time limit. */
export function timeoutFor(tasks: readonly MipTask[]): number {
  return TIMEOUT_MARGIN_SECONDS + timeLimitFor(tasks.reduce((sum, task) => sum + task.seconds, LP_SECONDS));
}

/**
 * Solves one MIP for each pair, all independent, largest first. `take` gets the answers, which are legal, in that order
 * however the workers finish: what one pair's loads save depends on those taken before.
 */
export async function solvePairMips(
  context: SolveContext,
  pairs: readonly number[],
  taskFor: (pair: number) => Omit<MipTask, 'seconds'>,
  take: (pair: number, answer: MipAnswer) => void,
): Promise<void> {
  const { dispatcher, problems, pairStates, pairSeconds } = context;
  const scheduled = schedule(context, pairs, context.budget);
  const withMip = new Set(scheduled.map(({ pair }) => pair));
  for (const pair of pairs) if (!withMip.has(pair)) pairStates[pair] = 'searched';
  const all = scheduled.reduce((sum, { estimate }) => sum + estimate, 0);
  let done = 0;
  const solveBatch = async (batch: readonly Scheduled[]): Promise<MipAnswer[] | undefined> => {
    const tasks = batch.map(({ pair, seconds }) => ({ ...taskFor(pair), seconds }));
    const answers = await dispatcher.run(async (jobs) => {
      const found = await jobs.solve(tasks);
      if (!batch.every(({ pair }, index) => measurePair(problems[pair], found[index].loads[0])))
        throw new Error('it gave loads that break the rules');
      return found;
    }, timeoutFor(tasks));
    if (!answers && dispatcher.cancelled) return undefined;
    batch.forEach(({ pair, seconds, estimate }, index) => {
      const answer = answers?.[index];
      dispatcher.noteTimeLimit(answer);
      pairStates[pair] = !answer ? 'failed' : answer.optimal ? 'optimal' : seconds > 0 ? 'cut-short' : 'searched';
      pairSeconds[pair] += answer?.seconds ?? 0;
      done += estimate;
    });
    context.reportProgress(done / all);
    return answers;
  };
  const running = inBatches(scheduled).map((batch) => ({ batch, answers: solveBatch(batch) }));
  for (const { batch, answers } of running)
    (await answers)?.forEach((answer, index) => take(batch[index].pair, answer));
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
