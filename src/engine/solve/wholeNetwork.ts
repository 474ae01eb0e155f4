// The last stage of a plan with relays: runs of the network search on the workers, from the hub pairs' loads.
// Without relays, `shuttleSearch.ts` takes its place: on the seven routes that finds cheaper plans in less time.
import { EmptiesEstimate } from '../empties/emptiesEstimate';
import type { RoutedEmpties } from '../empties/routeEmpties';
import { quickRelays, type Run } from '../networkSearch/anneal';
import { runsClosedLane } from '../plan/evaluate';
import type { LoadPlan } from '../plan/loadPlan';
import type { RelayStage, RoutingSettings } from '../plan/plan';
import { latenessOf } from '../plan/transit';
import { mixBits } from '../random';
import type { PlanRequest } from './request';
import { keptAfterSlightEdit } from './slightEdit';
import type { SolveContext } from './solveContext';

/** A run takes about a second for 3 million moves. This is only for a worker that hangs. */
const TIMEOUT_SECONDS = 300;
const SHORT_RUN = 1e6;
const RUN_COUNT = { least: 2, most: 12 };
/** In a small network one tractor more or less turns the empties' prices over, so its many runs are made to differ. */
const EMPTIES_WEIGHTS = [0.7, 0.7, 0.3, 0.9, 0];
const TEMPERATURES = [0.04, 0.03, 0.015, 0.08];

export interface FinishedLoads {
  readonly loadPlan: LoadPlan;
  readonly empties: RoutedEmpties;
  readonly lateness: number;
}

/** The answer costs no more in total than `sevenRoutes`, unless that runs on a closed lane. */
export async function searchWholeNetwork(
  context: SolveContext,
  request: PlanRequest,
  sevenRoutes: LoadPlan,
  finish: (plan: LoadPlan) => Promise<FinishedLoads>,
): Promise<FinishedLoads & Pick<RelayStage, 'totalBefore'>> {
  const { model } = context;
  context.beginStage('relays', 0.98);
  const kept = keptAfterSlightEdit(context, request);
  const found = kept ? [kept] : await searchAfresh(context, request.settings, sevenRoutes);
  const estimate = new EmptiesEstimate();
  const totals = found.map(
    (plan) => plan.cost.loaded + latenessOf(model, plan) + estimate.cost(model, () => plan.lanes),
  );
  const best = await finish(found[totals.indexOf(Math.min(...totals))]);
  if (runsClosedLane(model, sevenRoutes.lanes)) return best;
  const before = await finish(sevenRoutes);
  const totalOf = ({ loadPlan, empties, lateness }: FinishedLoads): number =>
    loadPlan.cost.loaded + empties.cost + lateness;
  return { ...(totalOf(best) < totalOf(before) ? best : before), totalBefore: totalOf(before) };
}

/** The quick search stands in for runs that fail or are cancelled. */
async function searchAfresh(context: SolveContext, settings: RoutingSettings, plan: LoadPlan): Promise<LoadPlan[]> {
  const { model, assignment, problems, dispatcher } = context;
  const { loads } = context.best;
  const { history: _history, sampledDays: _days, ...network } = model.network;
  const runs = settings.routing === 'instant' ? [] : runsFor(context, plan, settings.seed);
  // What is on time is allowed under `any` too. Where runs are short, this keeps luck from making `any` dearer.
  const onTime = { ...network, parameters: { ...network.parameters, relays: 'on-time' as const } };
  const networks = network.parameters.relays === 'any' && runs[0]?.moves <= SHORT_RUN ? [network, onTime] : [network];
  let done = 0;
  const answers = await Promise.all(
    networks.flatMap((searched) =>
      runs.map(async (run) => {
        const found = await dispatcher.run(
          (jobs) => jobs.searchNetwork(searched, assignment, loads, run),
          TIMEOUT_SECONDS,
        );
        context.reportProgress(++done / (networks.length * runs.length));
        return found;
      }),
    ),
  );
  const found = answers.filter((answer) => answer !== undefined);
  return found.length > 0 ? found : [quickRelays(model, { problems, loads, plan }).draft().loadPlan()];
}

function runsFor({ model, budget }: SolveContext, { loads }: LoadPlan, seed: number): Run[] {
  const { perWay, perRun, smallNetwork } = budget.networkSearch;
  const roughWayCount = 15 * model.hubCount * model.hubCount + 8 * loads.directCount;
  const moves = Math.min(perRun, perWay * Math.max(roughWayCount, 200));
  const length = Math.min(RUN_COUNT.most, Math.max(RUN_COUNT.least, Math.floor(smallNetwork / moves)));
  return Array.from({ length }, (_, run) => ({
    moves,
    seed: mixBits(mixBits(seed) + run),
    emptiesWeight: EMPTIES_WEIGHTS[run % EMPTIES_WEIGHTS.length],
    temperature: TEMPERATURES[run % TEMPERATURES.length],
  }));
}
