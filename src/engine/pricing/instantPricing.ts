import type { Assignment } from '../assignment/assignment';
import { routeEmpties } from '../empties/routeEmpties';
import { TractorBalance } from '../empties/tractorBalance';
import { fixedCost, type Model } from '../network/model';
import { incrementalPlan, type Care, type IncrementalPlan, type InstantPlan } from '../routing/instant';
import type { LoadPlan } from '../routing/loadPlan';
import { truckSurplus } from '../routing/truckSurplus';

/** The instant plan with its empties: the estimate of a finished plan's total that all advice rests on. */
export interface InstantCost {
  /** Laid out when it is first read. */
  readonly loadPlan: LoadPlan;
  readonly empties: number;
  /**
   * A day's headline total, with the hubs' fixed costs; Infinity where closed lanes leave no plan. A little over a
   * finished plan's: compare it only with its like.
   */
  readonly total: number;
}

export class InstantPricing {
  readonly start: InstantCost;
  private readonly plans: IncrementalPlan;
  private tractorsAtStart?: TractorBalance;

  /** The pointer, the headline and the contour are all `careful`, and so agree. */
  constructor(model: Model, assignment: Assignment, care: Care = 'quick') {
    this.plans = incrementalPlan(model, assignment, care);
    this.start = this.withEmpties(model, assignment, this.plans.start);
  }

  /**
   * Once hubs have moved, opened or closed and terminals have changed hub; the freight and parameters must be those of
   * the start. It equals the `start` of a new InstantPricing, but is quicker: the more so the more hubs are the very
   * objects that they were.
   */
  after(model: Model, assignment: Assignment): InstantCost {
    return this.withEmpties(model, assignment, this.plans.after(model, assignment));
  }

  private withEmpties(model: Model, assignment: Assignment, plan: InstantPlan): InstantCost {
    const isRunnable = Number.isFinite(plan.pairs.cost);
    const empties = isRunnable ? this.costOfEmpties(model, assignment, plan) : 0;
    return {
      get loadPlan() {
        return plan.loadPlan();
      },
      empties,
      total: isRunnable ? plan.pairs.cost + empties + fixedCost(model.network) : Infinity,
    };
  }

  private costOfEmpties(model: Model, assignment: Assignment, plan: InstantPlan): number {
    const { empties } = model.parameters;
    if (empties === 'none') return 0;
    if (empties !== 'balanced') return routeEmpties(model, plan.loadPlan().lanes, { empties, effort: 'quick' }).cost;
    const tractors = new TractorBalance(model, truckSurplus(model, assignment, plan.pairs), this.tractorsAtStart);
    this.tractorsAtStart ??= tractors;
    return tractors.cost;
  }
}
