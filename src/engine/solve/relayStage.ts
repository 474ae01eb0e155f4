import type { RoutedEmpties } from '../empties/routeEmpties';
import type { LoadPlan } from '../plan/loadPlan';
import { finishRelays, type FinishedRelays } from '../search/finishedRelays';
import type { PlanRequest } from './request';
import type { SolveContext } from './solveContext';

/** A run takes about a second for 5 million moves. This is only for a worker that hangs. */
const TIMEOUT_SECONDS = 300;

/** Hands the runs of the relay search to the workers. `plan` has no relays. */
export function solveRelays(
  context: SolveContext,
  { settings, previous }: PlanRequest,
  plan: LoadPlan,
  finishEmpties: (plan: LoadPlan) => Promise<RoutedEmpties>,
): Promise<FinishedRelays> {
  const { model, dispatcher } = context;
  const runs = { begun: 0, done: 0 };
  context.beginStage('relays', 0.98);
  return finishRelays({
    model,
    plan,
    settings,
    previous: previous?.report.cancelled ? undefined : previous,
    async anneal(problem, annealing) {
      runs.begun++;
      const amounts = await dispatcher.run((jobs) => jobs.annealRelays(problem, annealing), TIMEOUT_SECONDS);
      context.reportProgress(++runs.done / runs.begun);
      return amounts;
    },
    finishEmpties,
  });
}
