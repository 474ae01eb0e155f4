import type { Assignment } from '../network/assignment';
import type { Network } from '../network/network';
import type { LoadPlan } from '../plan/loadPlan';
import type { PairState, Plan, RoutingSettings } from '../plan/plan';

export interface PlanRequest {
  /** With at least one hub. Its parameters give the direct-load factor and the empties model. */
  readonly network: Network;
  readonly assignment: Assignment;
  readonly settings: RoutingSettings;
  /**
   * The plan before an edit. Hub pairs that the edit did not touch keep their loads and are not solved again,
   * and the others keep theirs unless a change saves money.
   */
  readonly previous?: Plan;
  /** What `previous` was the plan of. Only with it is a standing plan mended. */
  readonly previousNetwork?: Pick<Network, 'hubs' | 'laneTerms'>;
}

export interface PlanProgress {
  readonly stage: 'instant' | 'hub-pairs' | 'shuttles' | 'relays' | 'table' | 'empties';
  /** From 0 to 1, over the whole solve. */
  readonly done: number;
  /** The best loaded cost so far, with any lateness; it never rises. A standing plan's is an expected total, and NaN at first. */
  readonly loadedCost: number;
  /** The best load plan so far: a few times a second, when it has changed. */
  readonly loadPlan?: LoadPlan;
  /** Each hub pair's state, at `fromHub * hubCount + toHub`. */
  readonly pairStates: readonly PairState[];
}

export interface ProgressOptions {
  readonly onProgress?: (progress: PlanProgress) => void;
  /** Leaves `loadPlan` out of the progress, for a caller with no map to draw it on. */
  readonly withoutInterimPlans?: boolean;
}
