import { routeEmpties, type RoutedEmpties } from '../empties/routeEmpties';
import { TractorBalance } from '../empties/tractorBalance';
import { fingerprint } from '../fingerprint';
import { withParameters, type Model } from '../network/model';
import { siteIds } from '../network/network';
import type { LoadPlan } from '../plan/loadPlan';
import type { Effort, Plan, RelayStage, RoutingSettings } from '../plan/plan';
import { mixBits } from '../random';
import { variantKey } from '../scenario/keys';
import { carryRelays, choicesOf, isSameAssignment } from './carryRelays';
import { relayedPlan } from './relayedPlan';
import { RelayLedger } from './relayLedger';
import { asPlanned, relayProblem, usesClosedLane, type Amounts, type RelayProblem } from './relayProblem';
import { EMPTIES_WEIGHT, sweepRelays, type Annealing } from './relaySearch';
import { usualLimits } from './wayFinder';

/** Moves in one run for each way and at the most; and in all the runs of a small network, which has time for more. */
const BUDGETS: Record<Effort, { perWay: number; perRun: number; smallNetwork: number }> = {
  quick: { perWay: 40, perRun: 2e6, smallNetwork: 1e5 },
  normal: { perWay: 220, perRun: 1.2e7, smallNetwork: 2e6 },
  thorough: { perWay: 1500, perRun: 6e7, smallNetwork: 2e7 },
};
const RUNS = { least: 2, most: 12 };
/** In a small network one tractor more or less turns the empties' prices over, so its runs trust them differently. */
const EMPTIES_WEIGHTS = [1, 1, 0, 2].map((times) => times * EMPTIES_WEIGHT);
/** Mending goes through only this cold end of the annealing, so that it changes few relays. */
const MENDING_SHARE = 0.4;

export interface RelayRequest {
  readonly model: Model;
  /** Without relays. */
  readonly plan: LoadPlan;
  readonly settings: RoutingSettings;
  /** The finished plan before an edit. */
  readonly previous?: Plan;
  /** Gives undefined where the run fails or is cancelled. */
  anneal(problem: RelayProblem, annealing: Annealing): Promise<Amounts | undefined>;
  finishEmpties(plan: LoadPlan): Promise<RoutedEmpties>;
}

export interface FinishedRelays {
  readonly loadPlan: LoadPlan;
  readonly empties: RoutedEmpties;
  readonly stage: RelayStage;
}

interface Candidate {
  readonly ledger: RelayLedger;
  readonly total: number;
}

/**
 * The relay stage of a finished plan. Its answer costs no more than `plan`, loaded or in total, unless closed lanes rule
 * that out; and made afresh, that of `any` costs no more in total than that of `on-time`.
 */
export async function finishRelays(request: RelayRequest): Promise<FinishedRelays> {
  const { model, plan } = request;
  const basis = basisOf(request);
  const carried = carriedRelays(request, basis);
  const settings = model.parameters.relays === 'any' ? [model, withParameters(model, { relays: 'on-time' })] : [model];
  const problems = carried ? [carried] : settings.map((each) => relayProblem(each, plan, usualLimits(model)));
  const isRunnable = !usesClosedLane(problems[0]);
  const mostLoaded = isRunnable ? plan.cost.loaded : Infinity;
  const found = await Promise.all(problems.map((problem) => bestRelays(request, problem, mostLoaded)));

  const finished = async (
    loadPlan: LoadPlan,
    ledger: RelayLedger,
  ): Promise<Candidate & Omit<FinishedRelays, 'stage'>> => {
    const empties = await request.finishEmpties(loadPlan);
    return { loadPlan, ledger, empties, total: loadPlan.cost.loaded + empties.cost };
  };
  const before = isRunnable ? await finished(plan, new RelayLedger(problems[0], asPlanned(problems[0]))) : undefined;
  let best = before;
  for (const { ledger, total } of found.flat().sort((first, second) => first.total - second.total)) {
    // Only the empties that a solver polishes can come out under their estimate.
    if (best && total >= best.total && !['stepwise', 'combined'].includes(model.parameters.empties)) break;
    const relayed = await finished(relayedPlan(model, plan, ledger), ledger);
    if (!best || relayed.total < best.total) best = relayed;
  }
  const { loadPlan, empties, ledger } = best!;
  const choices = choicesOf(model, plan, ledger);
  return { loadPlan, empties, stage: { before: plan, totalBefore: before?.total, basis, choices } };
}

/** Stands for what decides the relays, besides the loads and the lanes. */
function basisOf({ model: { network, parameters, sortCost }, settings }: RelayRequest): string {
  const { trailer_capacity, trailers_per_truck, sort_capacity_policy } = parameters;
  const capacities = network.hubs.map(({ sortCapacity }) => sortCapacity ?? -1);
  const sorts = [[...sortCost], sort_capacity_policy, capacities];
  return fingerprint([variantKey(network, settings), siteIds(network), trailer_capacity, trailers_per_truck, sorts]);
}

function carriedRelays({ model, plan, previous }: RelayRequest, basis: string): RelayProblem | undefined {
  if (previous?.relayStage?.basis !== basis) return undefined;
  if (!isSameAssignment(plan.assignment, previous.loadPlan.assignment)) return undefined;
  return carryRelays(model, plan, previous.relayStage.choices);
}

/** The answer with the lowest total, if any keeps within `mostLoaded`. The sweep's stands in for runs that fail. */
async function bestRelays(request: RelayRequest, problem: RelayProblem, mostLoaded: number): Promise<Candidate[]> {
  const runs = await Promise.all(runsFor(problem, request.settings).map((run) => request.anneal(problem, run)));
  const first = problem.movable ? [new RelayLedger(problem)] : [];
  const ledgers = [
    ...first,
    sweepRelays(problem),
    ...runs.flatMap((amounts) => (amounts ? new RelayLedger(problem, amounts) : [])),
  ];
  const totalOf = totalPricer(request);
  return ledgers
    .filter((ledger) => ledger.loadedCost() <= mostLoaded)
    .map((ledger) => ({ ledger, total: totalOf(ledger) }))
    .sort((one, other) => one.total - other.total)
    .slice(0, 1);
}

function runsFor({ ways, movable }: RelayProblem, { routing, effort, seed }: RoutingSettings): Annealing[] {
  const wayCount = movable ? ways.load.filter((load) => movable[load]).length : ways.load.length;
  if (routing === 'instant' || wayCount === 0) return [];
  const { perWay, perRun, smallNetwork } = BUDGETS[effort];
  const moves = Math.min(perRun, perWay * Math.max(wayCount, 200));
  const length = Math.min(RUNS.most, Math.max(RUNS.least, Math.floor(smallNetwork / moves)));
  return Array.from({ length }, (_, run) => ({
    moves,
    seed: mixBits(mixBits(seed) + run),
    emptiesWeight: EMPTIES_WEIGHTS[run % EMPTIES_WEIGHTS.length],
    share: movable ? MENDING_SHARE : 1,
  }));
}

function totalPricer({ model, plan }: RelayRequest): (ledger: RelayLedger) => number {
  const { empties } = model.parameters;
  let tractors: TractorBalance | undefined;
  const emptiesOf = (ledger: RelayLedger): number => {
    if (empties === 'none') return 0;
    if (empties !== 'balanced')
      return routeEmpties(model, relayedPlan(model, plan, ledger).lanes, { empties, effort: 'quick' }).cost;
    tractors = new TractorBalance(model, ledger.truckSurplus(model.terminalCount + model.hubCount), tractors);
    return tractors.cost;
  };
  return (ledger) => ledger.loadedCost() + emptiesOf(ledger);
}
