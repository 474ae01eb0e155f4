import type { Assignment } from '../assignment/assignment';
import { routeEmpties } from '../empties/routeEmpties';
import { fixedCost, type Model } from '../network/model';
import { incrementalPlan, type IncrementalPlan } from '../routing/instant';
import type { LoadPlan } from '../routing/loadPlan';

/** The instant plan with its empties: the estimate of a finished plan's total that all advice rests on. */
export interface InstantCost {
  readonly loadPlan: LoadPlan;
  readonly empties: number;
  /** A day's headline total, with the hubs' fixed costs. A little over a finished plan's: compare it only with its like. */
  readonly total: number;
}

export class InstantPricing {
  readonly start: InstantCost;
  private readonly plans: IncrementalPlan;

  constructor(model: Model, assignment: Assignment) {
    this.plans = incrementalPlan(model, assignment);
    this.start = withEmpties(model, this.plans.start);
  }

  /**
   * Once hubs have moved, opened or closed and terminals have changed hub; the freight and parameters must be those of
   * the start. It equals the `start` of a new InstantPricing, but is quicker.
   */
  after(model: Model, assignment: Assignment): InstantCost {
    return withEmpties(model, this.plans.after(model, assignment));
  }
}

function withEmpties(model: Model, loadPlan: LoadPlan): InstantCost {
  const { cost: empties } = routeEmpties(model, loadPlan.lanes, { empties: model.parameters.empties, effort: 'quick' });
  return { loadPlan, empties, total: loadPlan.cost.loaded + empties + fixedCost(model.network) };
}
