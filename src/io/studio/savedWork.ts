import type { Hub, Network } from '../../engine/network/network';
import type { ParameterName } from '../../engine/network/parameters';
import type { Plan } from '../../engine/plan/plan';
import type { Scenario } from '../../engine/scenario/scenario';

/**
 * Goes up when what is saved changes so that an earlier release would misread it.
 * Every release reads all earlier versions: `fixtures/` holds a file of each.
 */
export const FORMAT_VERSION = 3;

/** The planner's own list of places for hubs. A site's id and name may be empty. */
export interface CandidateSites {
  readonly sites: readonly Hub[];
  /** Hubs are chosen from these, in place of the terminals' sites. */
  readonly areUsed: boolean;
}

export interface SavedWorkspace {
  readonly baseline: Network;
  readonly synthetic: boolean;
  readonly givenParameters?: readonly ParameterName[];
  readonly candidates?: CandidateSites;
  /** The first is the baseline itself. */
  readonly scenarios: readonly {
    readonly id: string;
    readonly name: string;
    readonly isAutoNamed?: boolean;
    readonly scenario: Scenario;
  }[];
  readonly activeId: string;
}

/** A scenario's plan at the factor among the plan's own parameters. */
export interface SavedPlan {
  readonly scenarioId: string;
  readonly plan: Plan;
}

export interface SavedWork {
  readonly workspace: SavedWorkspace;
  readonly plans: readonly SavedPlan[];
}
