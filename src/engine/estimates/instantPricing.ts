import type { Assignment } from '../network/assignment';
import { fixedCost, type Model } from '../network/model';
import { isStanding } from '../network/usedParameters';
import type { Care } from '../pairs/instant';
import type { CostsByPart } from '../plan/plan';
import { DailyPricing } from './dailyPricing';
import type { InstantCost, Pricing } from './pricing';
import { StandingPricing } from './standingPricing';

/** The estimate of the total, however the freight is planned. */
export class InstantPricing implements Pricing {
  readonly start: InstantCost;
  private readonly pricing: Pricing;

  /** The pointer, the headline and the contour are all `careful`, and so agree. */
  constructor(model: Model, assignment: Assignment, care: Care = 'quick') {
    this.pricing = new (isStanding(model) ? StandingPricing : DailyPricing)(model, assignment, care);
    this.start = this.pricing.start;
  }

  after(model: Model, assignment: Assignment): InstantCost {
    return this.pricing.after(model, assignment);
  }
}

/** The parts of an instant total. Where closed lanes leave no plan, they add up to Infinity. */
export function instantCosts(model: Model, assignment: Assignment): CostsByPart {
  const { plan, empties, lateness, total } = new InstantPricing(model, assignment).start;
  return { ...plan().cost, empties: total === Infinity ? total : empties, fixed: fixedCost(model.network), lateness };
}
