import type { Assignment } from '../network/assignment';
import type { Model } from '../network/model';
import type { DraftPlan } from '../plan/layOut';

/** The estimate of a finished plan's total that all advice rests on. */
export interface InstantCost {
  /** The instant plan, laid out when it is first asked for. */
  plan(): DraftPlan;
  readonly empties: number;
  readonly lateness: number;
  /**
   * A day's headline total, with the hubs' fixed costs and lateness; Infinity where closed lanes leave no plan. A little over a
   * finished plan's: compare it only with its like.
   */
  readonly total: number;
}

export interface Pricing {
  readonly start: InstantCost;
  /** Once hubs have moved, opened or closed and terminals have changed hub. The freight and parameters must be those of the start. */
  after(model: Model, assignment: Assignment): InstantCost;
}
