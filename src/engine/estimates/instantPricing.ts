import { routeEmpties } from '../empties/routeEmpties';
import { TractorBalance } from '../empties/tractorBalance';
import { once } from '../memoise';
import type { Assignment } from '../network/assignment';
import { closedLanesFault } from '../network/closedLanes';
import { fixedCost, type Model } from '../network/model';
import { incrementalPlan, type Care, type IncrementalPlan, type InstantPlan } from '../pairs/instant';
import { truckSurplus } from '../pairs/truckSurplus';
import type { LoadPlan } from '../plan/loadPlan';
import type { CostsByPart } from '../plan/plan';
import { costOfSpareRoom, InstantRelays, type LoadedPlan } from '../search/instantRelays';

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

/** Further searches for the start's relays. They leave about a third of its luck, for the time of three drag steps. */
const TRIES_FOR_LUCK = 8;

interface RelaysAtStart {
  readonly relays: InstantRelays;
  /** Of the cost of spare room. */
  readonly shareSaved: number;
  /** The start's total less that of its usual search. Left alone, it would tilt every change the same way. */
  luck(): number;
}

export class InstantPricing {
  readonly start: InstantCost;
  private readonly plans: IncrementalPlan;
  private tractorsAtStart?: TractorBalance;
  private relaysAtStart?: RelaysAtStart;

  /** The pointer, the headline and the contour are all `careful`, and so agree. */
  constructor(model: Model, assignment: Assignment, care: Care = 'quick') {
    this.plans = incrementalPlan(model, assignment, care);
    this.start = this.price(model, assignment, this.plans.start);
  }

  /**
   * Once hubs have moved, opened or closed and terminals have changed hub; the freight and parameters must be those of
   * the start. It equals the `start` of a new InstantPricing, but is quicker: the more so the more hubs are the very
   * objects that they were. With relays it is instead the closest estimate to hold against `start`, and its
   * total may differ a little from what its own load plan and empties add up to.
   */
  after(model: Model, assignment: Assignment): InstantCost {
    return this.price(model, assignment, this.plans.after(model, assignment));
  }

  private price(model: Model, assignment: Assignment, plan: InstantPlan): InstantCost {
    if (closedLanesFault(model, assignment)) return instantCost(plan.loadPlan, 0, Infinity);
    const plain = this.withEmpties(model, {
      loaded: plan.pairs.cost,
      loadPlan: plan.loadPlan,
      truckSurplus: () => truckSurplus(model, assignment, plan.pairs),
    });
    return model.parameters.relays === 'none' ? plain : this.withRelays(model, plan, plain);
  }

  /**
   * A quick search for relays is partly luck. So a change is priced half by that search, and half by the share of the
   * cost of spare room that relays saved at the start: the two err by about as much, and independently.
   */
  private withRelays(model: Model, plan: InstantPlan, plain: InstantCost): InstantCost {
    const start = this.relaysAtStart;
    const relays = new InstantRelays(model, plan.loadPlan(), start?.relays);
    const priceOf = (relayed: LoadedPlan): InstantCost => {
      const cost = this.withEmpties(model, relayed);
      // The search does not count the empties exactly, and so its relays may turn out not to pay.
      return relays.areForced || cost.total <= plain.total ? cost : plain;
    };
    const found = priceOf(relays.found);
    const spareRoom = costOfSpareRoom(model, plan.loadPlan());
    if (plan === this.plans.start) {
      const luck = once(() => {
        const totals = Array.from({ length: TRIES_FOR_LUCK }, (_, seed) => priceOf(relays.withOtherLuck(seed)).total);
        return found.total - totals.reduce((sum, total) => sum + total, found.total) / (TRIES_FOR_LUCK + 1);
      });
      this.relaysAtStart = { relays, luck, shareSaved: spareRoom > 0 ? (plain.total - found.total) / spareRoom : 0 };
    }
    if (!start || relays.areCarried || start.shareSaved <= 0) return found;
    const [bySearch, bySpareRoom] = [found.total + start.luck(), plain.total - start.shareSaved * spareRoom];
    return instantCost(() => found.loadPlan, found.empties, (bySearch + bySpareRoom) / 2);
  }

  private withEmpties(model: Model, plan: LoadedPlan): InstantCost {
    const empties = this.costOfEmpties(model, plan);
    return instantCost(plan.loadPlan, empties, plan.loaded + empties + fixedCost(model.network));
  }

  private costOfEmpties(model: Model, plan: LoadedPlan): number {
    const { empties } = model.parameters;
    if (empties === 'none') return 0;
    if (empties !== 'balanced') return routeEmpties(model, plan.loadPlan().lanes, { empties, effort: 'quick' }).cost;
    const tractors = new TractorBalance(model, plan.truckSurplus(), this.tractorsAtStart);
    this.tractorsAtStart ??= tractors;
    return tractors.cost;
  }
}

/** The parts of an instant total. Where closed lanes leave no plan, they add up to Infinity. */
export function instantCosts(model: Model, assignment: Assignment): CostsByPart {
  const { loadPlan, empties, total } = new InstantPricing(model, assignment).start;
  return { ...loadPlan.cost, empties: total === Infinity ? total : empties, fixed: fixedCost(model.network) };
}

function instantCost(loadPlan: () => LoadPlan, empties: number, total: number): InstantCost {
  return {
    get loadPlan() {
      return loadPlan();
    },
    empties,
    total,
  };
}
