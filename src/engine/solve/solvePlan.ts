import { routeEmpties, type RoutedEmpties } from '../empties/routeEmpties';
import { requireOpenLanes } from '../network/closedLanes';
import { buildModel, fixedCost } from '../network/model';
import { siteIds } from '../network/network';
import { isStanding } from '../network/usedParameters';
import { instantPairLoads } from '../pairs/instant';
import type { PairLoads } from '../pairs/pairLoads';
import { pairProblems } from '../pairs/pairProblem';
import { withNoDirectLoads, WorkingPlan } from '../pairs/workingPlan';
import type { Lanes, LoadPlan } from '../plan/loadPlan';
import { networkCost } from '../plan/networkCost';
import { sevenRoutePlan, type Plan, type RoutingSettings } from '../plan/plan';
import { latenessOf } from '../plan/transit';
import { Dispatcher } from './dispatcher';
import { BUDGETS, programSize } from './effort';
import { PairBounds } from './pairBounds';
import type { PlanRequest, ProgressOptions } from './request';
import { isolatePairs, optimisePairs } from './routingMethods';
import { basisOf } from './slightEdit';
import { SolveContext } from './solveContext';
import type { SolverPool } from './solverJobs';
import { solveStandingPlan } from './standingPlan';
import { keepOnTies, legalLoadsOf, planToBuildOn } from './startingPlan';
import { solveSubNetworks } from './subNetworks';
import { searchWholeNetwork, type FinishedLoads } from './wholeNetwork';

export interface SolveOptions extends ProgressOptions {
  /** Stops the solve, which then resolves with the best plan so far. */
  readonly cancel?: AbortSignal;
}

const EMPTIES_TIMEOUT_SECONDS = 120;

/** Always resolves with a valid plan, whatever the pool's solvers do, unless closed lanes allow none. */
export async function solvePlan(
  request: PlanRequest,
  pool: SolverPool,
  { cancel, ...progress }: SolveOptions = {},
): Promise<Plan> {
  const started = performance.now();
  const { network, assignment, settings } = request;
  const model = buildModel(network);
  const dispatcher = new Dispatcher(pool, cancel ?? new AbortController().signal);
  if (isStanding(model)) return solveStandingPlan(model, request, dispatcher, progress);
  requireOpenLanes(model, assignment);
  const problems = pairProblems(model, assignment);
  const planOf = (loads: readonly PairLoads[]): WorkingPlan => new WorkingPlan(problems, model.terminalCount, loads);
  const previous = planToBuildOn(request);
  const carried =
    previous && legalLoadsOf({ ...previous, loadPlan: sevenRoutePlan(previous) }, model, assignment, problems);
  const start = planOf(carried ?? instantPairLoads(model, problems));
  const context = new SolveContext(model, assignment, start, BUDGETS[settings.effort], dispatcher, progress);
  const plain = withNoDirectLoads(problems, model.terminalCount);
  if (!previous) context.consider(plain);

  const bounds = new PairBounds(context, previous);
  problems.forEach((problem, pair) => {
    if (programSize(problem) === 0) context.pairStates[pair] = 'no-choice';
    else if (bounds.kept[pair]) context.pairStates[pair] = 'kept';
    else if (settings.routing === 'instant') context.pairStates[pair] = 'searched';
  });
  const pairs = context.pairStates.flatMap((state, pair) => (state === 'waiting' ? pair : []));
  context.beginStage('instant', 0.02);
  if (settings.routing === 'isolated') await isolatePairs(context, pairs);
  if (settings.routing === 'optimised') await optimisePairs(context, bounds, pairs, settings.seed);
  const together = await solveSubNetworks(context, pairs, settings);
  if (carried) keepOnTies(context.best, pairs, carried);
  context.consider(plain);

  const sevenRoutes = context.loadPlan();
  const proof = bounds.conclude();
  const lowerBound = Math.max(
    settings.routing === 'optimised' ? proof.lowerBound : -Infinity,
    together.wholeNetworkBound,
  );
  let secondsOnEmpties = 0;
  const finish = async (loadPlan: LoadPlan): Promise<FinishedLoads> => {
    const began = performance.now();
    const empties = await finishEmpties(context, loadPlan.lanes, settings);
    secondsOnEmpties += (performance.now() - began) / 1000;
    return { loadPlan, empties, lateness: latenessOf(model, loadPlan) };
  };
  const hasRelays = network.parameters.relays !== 'none';
  const relayed = hasRelays ? await searchWholeNetwork(context, request, sevenRoutes, finish) : undefined;
  const cancelled = dispatcher.cancelled;
  context.beginStage('empties', 1);
  const { loadPlan, empties, lateness } = relayed ?? (await finish(sevenRoutes));
  const { loaded } = loadPlan.cost;
  const timeLimitReached = [dispatcher, previous?.report].some((part) => part?.timeLimitReached);
  return {
    parameters: network.parameters,
    settings,
    siteIds: siteIds(network),
    loadPlan,
    lanes: empties.lanes,
    cost: {
      ...loadPlan.cost,
      network: networkCost(model, assignment).total,
      empties: empties.cost,
      total: loaded + empties.cost,
      fixed: fixedCost(network),
      lateness,
    },
    lowerBound: !relayed && lowerBound > -Infinity ? Math.min(loaded + lateness, lowerBound) : undefined,
    ...(relayed && {
      relayStage: { before: sevenRoutes, totalBefore: relayed.totalBefore, basis: basisOf(network, settings) },
    }),
    report: {
      pairs: proof.pairs,
      workerSeconds: dispatcher.workerSeconds,
      faults: dispatcher.faults,
      notes: together.notes,
      cancelled,
      ...(timeLimitReached && { timeLimitReached }),
      seconds: { routing: (performance.now() - started) / 1000 - secondsOnEmpties, empties: secondsOnEmpties },
    },
  };
}

/** Only two of the models have a use for the solver, and they too give a valid answer without it. */
async function finishEmpties(
  { model, dispatcher }: SolveContext,
  lanes: Lanes,
  { effort, routing }: RoutingSettings,
): Promise<RoutedEmpties> {
  const options = { empties: model.parameters.empties, effort };
  const wantsSolver = routing !== 'instant' && (options.empties === 'stepwise' || options.empties === 'combined');
  const solved = wantsSolver
    ? await dispatcher.run((jobs) => jobs.routeEmpties(model.network, lanes, options), EMPTIES_TIMEOUT_SECONDS)
    : undefined;
  dispatcher.noteTimeLimit(solved);
  return solved ?? routeEmpties(model, lanes, options);
}
