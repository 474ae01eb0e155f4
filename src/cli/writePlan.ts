import { MOST_USEFUL_WORKERS, solverPool } from '../../workers/solverPool';
import { workerThreads } from '../../workers/threads';
import { actualCost } from '../engine/analysis/books';
import { capacityUse } from '../engine/analysis/buildingUse';
import { loadsOverCube } from '../engine/analysis/planWarnings';
import { relaySummary, type RelaySummary } from '../engine/analysis/relays';
import { serviceOf, type Service } from '../engine/analysis/service';
import { InputError } from '../engine/inputError';
import type { Assignment } from '../engine/network/assignment';
import type { Model } from '../engine/network/model';
import type { Network } from '../engine/network/network';
import type { Parameters } from '../engine/network/parameters';
import { isStanding } from '../engine/network/usedParameters';
import { hubsOverCapacity } from '../engine/plan/hubVolumes';
import {
  DEFAULT_ROUTING,
  EFFORTS,
  headlineTotal,
  provenGap,
  ROUTING_METHODS,
  type Plan,
  type RoutingSettings,
} from '../engine/plan/plan';
import type { PlanProgress } from '../engine/solve/request';
import { solvePlan } from '../engine/solve/solvePlan';
import type { SolverPool } from '../engine/solve/solverJobs';
import { isSearched, withTable } from '../engine/standing/plannedTable';
import { capacityTable } from '../io/export/capacityTable';
import { csvOf } from '../io/export/csv';
import { planFiles, type PlanFigures } from '../io/export/planFiles';
import { peakDayWords, runsOutWords } from '../wording/buildingUse';
import { capacityByDensity } from '../wording/cube';
import { figure, formatCount, formatFor, formatNumber, formatPercent } from '../wording/numbers';
import { dayBandName, inFourBands, minimisedName } from '../wording/service';
import { choiceOfDaysWords } from '../wording/table';
import type { Flags, FlagValues } from './command';
import { choiceFlag, PARAMETER_FLAGS, requiredFlag, seedFlag, wholeFlag } from './flags';
import { checkOutFolder, holdsInput, removeEarlierExtras, writeFiles } from './outFolder';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { availableParallelism } from 'node:os';

const ROUTINGS = [...ROUTING_METHODS, 'given'] as const;

/** The flags of every command that writes a plan. */
export const PLAN_FLAGS: Flags = {
  out: { type: 'string', value: 'DIR', help: 'The folder for the plan' },
  routing: {
    type: 'string',
    value: 'METHOD',
    help: `${ROUTINGS.join(', ')} (default optimised; with a load plan given, which prices it as it is)`,
  },
  effort: { type: 'string', value: 'LEVEL', help: `${EFFORTS.join(', ')} (default normal)` },
  'sub-network-hubs': { type: 'string', value: 'K', help: 'Hubs to solve together in one MIP (default 2: hub pairs)' },
  workers: {
    type: 'string',
    value: 'N',
    help: `Worker threads (default: one for each core, up to ${MOST_USEFUL_WORKERS})`,
  },
  seed: { type: 'string', value: 'N', help: 'For the searches (default 1)' },
  ...PARAMETER_FLAGS,
};

export interface PlanOrder {
  readonly out: string;
  /** The network's files and folders, which are never written over. */
  readonly inputs: readonly string[];
  readonly settings: RoutingSettings;
  readonly solvers: SolverPool;
  readonly workers: number;
}

/** Reads and checks the flags before any work is done. The solvers start up while `work` reads and assigns. */
export async function withPlanOrder(
  inputs: readonly string[],
  values: FlagValues,
  work: (order: PlanOrder) => Promise<void>,
): Promise<void> {
  const out = requiredFlag(values, 'out');
  const workers = wholeFlag(values, 'workers', 1, 64) ?? Math.min(MOST_USEFUL_WORKERS, availableParallelism());
  const routing = choiceFlag(values, 'routing', ROUTINGS);
  const settings = {
    routing: routing === undefined || routing === 'given' ? DEFAULT_ROUTING.routing : routing,
    // Of a standing plan's methods only one is a search.
    searchesTable: routing && routing === 'optimised',
    effort: choiceFlag(values, 'effort', EFFORTS) ?? DEFAULT_ROUTING.effort,
    subNetworkHubs: wholeFlag(values, 'sub-network-hubs', 2, 1000) ?? DEFAULT_ROUTING.subNetworkHubs,
    seed: seedFlag(values),
  };
  await checkOutFolder(out);
  const solvers = solverPool(
    settings.routing === 'instant' ? 0 : workers,
    workerThreads(new URL(/* @vite-ignore */ './solver.thread.js', import.meta.url)),
  );
  await work({ out, inputs, settings, solvers, workers }).finally(() => solvers.close());
}

const TIME_LIMIT_NOTE =
  'A solver reached its time limit, so another run may give a different cost. The plan is valid. Try again when the machine is less busy.';

export interface PlanExtras extends Omit<PlanFigures, keyof Service> {
  /** Further files for the folder, as name and text. */
  readonly files?: Readonly<Record<string, string>>;
}

/** Solves the load plan on worker threads. With `previous` it is that plan mended, as a what-if's is in the studio. */
export async function finishPlan(
  { network }: Model,
  assignment: Assignment,
  { settings: given, solvers }: PlanOrder,
  previous?: { readonly plan: Plan; readonly network: Network },
): Promise<Plan> {
  if (!isStanding(network) && given.searchesTable === false && given.routing === 'optimised')
    throw new InputError(
      '--routing given prices a standing plan. Give a load plan, or --planning standing for the usual way.',
    );
  const settings = isStanding(network) ? given : { ...given, searchesTable: undefined };
  const request = { network, assignment, settings, previous: previous?.plan, previousNetwork: previous?.network };
  const plan = await solvePlan(request, solvers, {
    onProgress: progressPrinter(isStanding(network) ? 'expected total' : minimisedName(network)),
    withoutInterimPlans: true,
  });
  for (const line of [...plan.report.faults, ...(plan.report.notes ?? [])]) console.error(line);
  if (!previous && isSearched(network, settings)) console.error(choiceOfDaysWords(network));
  if (plan.report.timeLimitReached) console.error(TIME_LIMIT_NOTE);
  return plan;
}

/** Writes a finished plan, and prints its costs. */
export async function writePlan(
  model: Model,
  plan: Plan,
  { out, inputs }: PlanOrder,
  { files, ...figures }: PlanExtras,
): Promise<void> {
  const { network } = model;
  const service = serviceOf(model, plan.loadPlan);
  const over = hubsOverCapacity(network, plan.loadPlan).map(({ hub, sorted, capacity }) => ({
    hub: network.hubs[hub].id,
    sorted,
    capacity,
  }));
  if (over.length > 0) {
    const hubs = over.map(
      ({ hub, sorted, capacity = 0 }) =>
        `${network.hubs.find(({ id }) => id === hub)?.name} sorts ${figure(sorted)} of ${figure(capacity)}`,
    );
    console.error(
      `The plan is over sort_capacity at ${formatCount(over.length, 'hub')}, and cannot run as it stands: ${hubs.join('; ')}.`,
    );
  }
  const byDensity = capacityByDensity(network, formatFor(network.parameters));
  const overCube = loadsOverCube(network, plan.loadPlan).length;
  if (byDensity) console.error(byDensity);
  if (overCube > 0)
    console.error(`${formatCount(overCube, 'load has', 'loads have')} more cube than the trailers hold.`);
  const more = {
    ...figures.more,
    solver_faults: plan.report.faults,
    over_capacity: over,
    ...(byDensity && { loads_over_cube: overCube }),
  };
  if (plan.overDays && existsSync(join(out, 'load_plan.csv')) && (await holdsInput(out, inputs, 'load_plan.csv')))
    throw new InputError(
      `--out ${out}: the new load_plan.csv would replace the one that is read. Choose another folder.`,
    );
  const use = capacityUse(plan.table ? withTable(model, plan.table) : model, plan.loadPlan);
  await removeEarlierExtras(out, inputs);
  await writeFiles(out, {
    ...planFiles(network, plan, { ...figures, more, ...service }),
    'capacity.csv': csvOf(capacityTable(network, use), { exactIds: true }),
    ...files,
  });
  console.log(costTable(plan, service));
  const limited = (['sorting', 'doors'] as const).filter((resource) =>
    use.buildings.some((building) => building[resource]?.available !== undefined),
  );
  for (const resource of limited) console.log(`${runsOutWords(network, use, resource)}.`);
  if (limited.length > 0) console.log(`${peakDayWords(network, use)} capacity.csv has every building.`);
  const actual = actualCost(network);
  if (actual)
    console.log(
      `Trucks cost ${formatNumber(plan.cost.total - plan.cost.sorting)} in this plan, and ${formatNumber(actual)} in the books.`,
    );
}

/** A line for each stage, and one a second within a long one. */
function progressPrinter(costName: string): (progress: PlanProgress) => void {
  let last = { stage: '', at: 0 };
  return ({ stage, done, loadedCost }) => {
    if (stage === last.stage && performance.now() - last.at < 1000) return;
    last = { stage, at: performance.now() };
    console.error(
      `${`${Math.round(100 * done)}%`.padStart(4)}  ${stage.replace('-', ' ').padEnd(10)} ${Number.isNaN(loadedCost) ? '' : `${costName} ${formatNumber(loadedCost)}`}`.trimEnd(),
    );
  };
}

function costTable(plan: Plan, { serviceLevel, transitDays }: Service): string {
  const { cost } = plan;
  const gap = provenGap(plan);
  const relays = relaySummary(plan);
  const saving = relays?.saving;
  const rows = [
    ...(['network', 'sorting', 'loaded', 'total'] as const).map((name) => [name, formatNumber(cost[name])]),
    ...(cost.fixed > 0
      ? [
          ['hub fixed cost', formatNumber(cost.fixed)],
          ['total with fixed', formatNumber(cost.total + cost.fixed)],
        ]
      : []),
    ...(plan.parameters.late_cost > 0
      ? [
          ['lateness', formatNumber(cost.lateness)],
          ['with lateness', formatNumber(headlineTotal(plan))],
        ]
      : []),
    ...(saving === undefined ? [] : [['relays saved', formatNumber(saving)]]),
    ['service level', formatPercent(serviceLevel)],
    ...inFourBands(transitDays).map((part, band) => [`in ${dayBandName(band, 4)}`, formatPercent(part)]),
    ...(gap === undefined ? [] : [['proven gap', `${formatPercent(gap)}`]]),
  ];
  const lines = rows.map(([name, figure]) => `${name.padEnd(17)}${figure.padStart(13)}`);
  if (gap !== undefined) lines.push('The gap covers the seven routes only: a plan with --relays may cost less.');
  if (relays) lines.push(relayNote(relays, plan.parameters));
  const days = plan.overDays ? `, as the mean of ${formatCount(plan.overDays.costs.length, 'day')}` : '';
  return [`Costs in ${plan.parameters.currency} a day${days}`, ...lines].join('\n');
}

function relayNote(
  { packages, longhaulBefore, longhaulAfter, saving }: RelaySummary,
  { freight_unit }: Parameters,
): string {
  const lanes = `${formatNumber(longhaulAfter.lanes)} longhaul lanes run, against ${formatNumber(longhaulBefore.lanes)}`;
  const proof = saving === undefined ? 'Closed lanes allow no plan without relays.' : 'No gap is proven with relays.';
  return `Relayed: ${formatNumber(packages)} ${freight_unit}. ${lanes}. ${proof}`;
}
