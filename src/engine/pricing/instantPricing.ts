import type { Assignment } from '../assignment/assignment';
import { routeEmpties } from '../empties/routeEmpties';
import { TractorBalance } from '../empties/tractorBalance';
import { closedLanesFault } from '../network/closedLanes';
import { fixedCost, type Model } from '../network/model';
import { InstantRelays } from '../relays/instantRelays';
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
  private relaysAtStart?: InstantRelays;

  /** The pointer, the headline and the contour are all `careful`, and so agree. */
  constructor(model: Model, assignment: Assignment, care: Care = 'quick') {
    this.plans = incrementalPlan(model, assignment, care);
    this.start = this.price(model, assignment, this.plans.start);
  }

  /**
   * Once hubs have moved, opened or closed and terminals have changed hub; the freight and parameters must be those of
   * the start. It equals the `start` of a new InstantPricing, but is quicker: the more so the more hubs are the very
   * objects that they were. The exception is a slight change with relays, which keeps those of the start.
   */
  after(model: Model, assignment: Assignment): InstantCost {
    return this.price(model, assignment, this.plans.after(model, assignment));
  }

  private price(model: Model, assignment: Assignment, plan: InstantPlan): InstantCost {
    if (closedLanesFault(model, assignment)) return withNoPlan(plan);
    const withoutRelays = (): InstantCost =>
      this.withEmpties(model, plan.pairs.cost, plan.loadPlan, () => truckSurplus(model, assignment, plan.pairs));
    if (model.parameters.relays === 'none') return withoutRelays();
    const relays = new InstantRelays(model, plan.loadPlan(), this.relaysAtStart);
    if (plan === this.plans.start) this.relaysAtStart = relays;
    const relayed = this.withEmpties(model, relays.loadedCost, relays.loadPlan, () => relays.truckSurplus());
    if (relays.areForced || relays.loadedCost + relayed.empties <= plan.pairs.cost) return relayed;
    // The relays were found without regard to the empties, and may not pay once those are counted.
    const plain = withoutRelays();
    return relayed.total <= plain.total ? relayed : plain;
  }

  private withEmpties(
    model: Model,
    loaded: number,
    loadPlan: () => LoadPlan,
    surplus: () => Float64Array,
  ): InstantCost {
    const empties = this.costOfEmpties(model, loadPlan, surplus);
    return {
      get loadPlan() {
        return loadPlan();
      },
      empties,
      total: loaded + empties + fixedCost(model.network),
    };
  }

  private costOfEmpties(model: Model, loadPlan: () => LoadPlan, surplus: () => Float64Array): number {
    const { empties } = model.parameters;
    if (empties === 'none') return 0;
    if (empties !== 'balanced') return routeEmpties(model, loadPlan().lanes, { empties, effort: 'quick' }).cost;
    const tractors = new TractorBalance(model, surplus(), this.tractorsAtStart);
    this.tractorsAtStart ??= tractors;
    return tractors.cost;
  }
}

function withNoPlan(plan: InstantPlan): InstantCost {
  return {
    get loadPlan() {
      return plan.loadPlan();
    },
    empties: 0,
    total: Infinity,
  };
}
