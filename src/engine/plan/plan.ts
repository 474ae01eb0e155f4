import type { LoadTable } from '../network/loadTable';
import type { Parameters } from '../network/parameters';
import type { Lanes, LoadedCost, LoadPlan } from './loadPlan';

export const ROUTING_METHODS = ['instant', 'isolated', 'optimised'] as const;
export type RoutingMethod = (typeof ROUTING_METHODS)[number];

export const EFFORTS = ['quick', 'normal', 'thorough'] as const;
export type Effort = (typeof EFFORTS)[number];

export interface RoutingSettings {
  readonly routing: RoutingMethod;
  readonly effort: Effort;
  /** Hubs solved together in one MIP. 2 is hub pairs; the number of hubs or more is the whole network at once. */
  readonly subNetworkHubs: number;
  readonly seed: number;
  /** For a standing plan: whether its table is searched, or priced as it is. See `isSearched`. */
  readonly searchesTable?: boolean;
}

export const DEFAULT_ROUTING: RoutingSettings = { routing: 'optimised', effort: 'normal', subNetworkHubs: 2, seed: 1 };

/** The parts that add up to the headline total. */
export const COST_PARTS = ['sorting', 'shuttle', 'longhaul', 'direct', 'empties', 'fixed', 'lateness'] as const;
export type CostPart = (typeof COST_PARTS)[number];
export type CostsByPart = Readonly<Record<CostPart, number>>;

export const sumOfParts = (costs: CostsByPart): number => COST_PARTS.reduce((sum, part) => sum + costs[part], 0);

/** A day's costs. `total` is `loaded` plus `empties`; the headline figure adds `fixed` and `lateness` to it. */
export interface PlanCost extends LoadedCost {
  readonly network: number;
  readonly empties: number;
  readonly total: number;
  readonly fixed: number;
  /** A price, and no cash. */
  readonly lateness: number;
}

export type PairState =
  /** Not reached yet, or not before the solve was cancelled. */
  | 'waiting'
  /** No freight, or no direct load to consider. */
  | 'no-choice'
  /** No edit touched it, so it kept its earlier answer. */
  | 'kept'
  | 'optimal'
  /** Its MIP used up the work allowed; it has the best plan found. */
  | 'cut-short'
  /** Too large for a MIP at this effort: planned by search alone. */
  | 'searched'
  /** The solver crashed, hung or gave nonsense; the plan from before it stands. */
  | 'failed';

/** How the freight from one hub's terminals to another's was solved. Hubs are indexes into the network's hubs. */
export interface PairReport {
  readonly fromHub: number;
  readonly toHub: number;
  readonly state: PairState;
  readonly seconds: number;
  /** The pair's cost with shuttle space priced per package, and what is proven that this cannot go under. */
  readonly cost: number;
  readonly bound: number;
  /** A hash of the pair's freight, distances and rules: where it is unchanged, an edit did not touch the pair. */
  readonly fingerprint: number;
  /** The lines whose shuttles `cost` and `bound` leave out, as no direct load could save a truck on them. */
  readonly flatLines: readonly number[];
}

export interface SolveReport {
  readonly pairs: readonly PairReport[];
  /** The seconds for which each worker was busy. */
  readonly workerSeconds: readonly number[];
  /** What went wrong with the solver, in a planner's words. The plan is valid all the same. */
  readonly faults: readonly string[];
  /** Where the plan was not made quite as asked, through no fault. */
  readonly notes?: readonly string[];
  readonly cancelled: boolean;
  /**
   * The clock stopped some of the work on this plan, or on one that it was built from. It is valid, but the same input
   * may give another plan next time. Otherwise only cancelling or a fault can do that.
   */
  readonly timeLimitReached?: boolean;
  readonly seconds: { readonly routing: number; readonly empties: number };
}

/** What the search of the whole network started from. */
export interface RelayStage {
  /** The plan of the seven routes. It runs closed lanes between hubs as if they were open. */
  readonly before: LoadPlan;
  /** The total with `relays` at `none`, with lateness and without the hubs' fixed costs. Absent where closed lanes allow no such plan. */
  readonly totalBefore?: number;
  /** Stands for the rules that the search kept. A plan with the same `basis` may keep its loads after a slight edit. */
  readonly basis: string;
}

/** A load plan with its empties. Plain data that survives `structuredClone`. */
export interface Plan {
  readonly parameters: Parameters;
  readonly settings: RoutingSettings;
  /** The sites that its indexes stand for, so that it can seed the plan of an edited network. */
  readonly siteIds: readonly string[];
  readonly loadPlan: LoadPlan;
  /** Every lane, with its empty trailers and all its trucks. */
  readonly lanes: Lanes;
  /** For a standing plan, the mean over the days. All else here is of the planning day. */
  readonly cost: PlanCost;
  /** Present just for a standing plan. */
  readonly overDays?: {
    readonly costs: readonly CostsByPart[];
    readonly serviceLevel: number;
    readonly planningDay: PlanCost;
  };
  /** The table that a standing plan follows, where that is not the network's own. See `asPlanned`. */
  readonly table?: LoadTable;
  /** No plan for this assignment on the seven routes has a lower loaded cost plus lateness. Absent with relays, which go under it. */
  readonly lowerBound?: number;
  /** Present just where `relays` is on. */
  readonly relayStage?: RelayStage;
  readonly report: SolveReport;
}

/** The loads that the hub pairs chose, before any relays. */
export const sevenRoutePlan = ({ relayStage, loadPlan }: Plan): LoadPlan => relayStage?.before ?? loadPlan;

/** The share of the loaded cost plus lateness that a better plan of the seven routes for this assignment could save at the very most. */
export function provenGap({ lowerBound, cost }: Plan): number | undefined {
  if (lowerBound === undefined) return undefined;
  const minimised = cost.loaded + cost.lateness;
  return minimised > 0 ? Math.max(0, 1 - lowerBound / minimised) : 0;
}

/** What the carrier pays: the total with the hubs' fixed costs. */
export const cashTotal = ({ cost }: Pick<Plan, 'cost'>): number => cost.total + cost.fixed;

/** The figure that all advice is given in: that, with any price on lateness. */
export const headlineTotal = (plan: Pick<Plan, 'cost'>): number => cashTotal(plan) + plan.cost.lateness;
