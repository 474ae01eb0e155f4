import { EmptiesEstimate } from '../empties/emptiesEstimate';
import { once } from '../memoise';
import type { Assignment } from '../network/assignment';
import { closedLanesFault } from '../network/closedLanes';
import { reportedDays } from '../network/days';
import type { Model } from '../network/model';
import type { Shipments } from '../network/network';
import type { Care } from '../pairs/instant';
import { sumOfParts } from '../plan/plan';
import { meanCosts } from '../standing/standingCosts';
import { StandingLoads } from '../standing/standingLoads';
import type { InstantCost, Pricing } from './pricing';

/** Prices the network's table exactly: on the model's own day, or if it is `careful` as the mean over the days. */
export class StandingPricing implements Pricing {
  readonly start: InstantCost;
  private readonly days: () => readonly Shipments[];
  private readonly empties = new EmptiesEstimate();

  constructor(model: Model, assignment: Assignment, care: Care) {
    this.days = once(() => (care === 'careful' ? reportedDays(model.network) : [model.network.shipments]));
    this.start = this.after(model, assignment);
  }

  /** The costs are worked out when they are first read, since some callers want only the plan. */
  after(model: Model, assignment: Assignment): InstantCost {
    const loads = new StandingLoads(model, assignment);
    const costs = once(() => {
      const mean = meanCosts(model, loads, this.days(), this.empties);
      return closedLanesFault(model, assignment) ? { ...mean, empties: Infinity } : mean;
    });
    return {
      plan: once(() => loads.onDay(model.network.shipments)),
      get empties() {
        return costs().empties;
      },
      get lateness() {
        return costs().lateness;
      },
      get total() {
        return sumOfParts(costs());
      },
    };
  }
}
