import { EmptiesEstimate } from '../empties/emptiesEstimate';
import { once } from '../memoise';
import type { Assignment } from '../network/assignment';
import { closedLanesFault } from '../network/closedLanes';
import type { Model } from '../network/model';
import type { Care } from '../pairs/instant';
import { sumOfParts } from '../plan/plan';
import { reportedFreight, type ExpectedFreight } from '../standing/expectedFreight';
import { NextStops } from '../standing/nextStops';
import { costsByDay, expectedTotal } from '../standing/standingCosts';
import { StandingLoads } from '../standing/standingLoads';
import { TableLedger } from '../standing/tableLedger';
import type { InstantCost, Pricing } from './pricing';

/**
 * Prices the network's table exactly, on the model's own day. If it is `careful`, a change from the start is that of the
 * expected cost, which stands for all days at once.
 */
export class StandingPricing implements Pricing {
  readonly start: InstantCost;
  private readonly empties = new EmptiesEstimate();
  private readonly expected?: () => { readonly freight: ExpectedFreight; readonly total: number };

  constructor(model: Model, assignment: Assignment, care: Care) {
    this.start = this.after(model, assignment);
    if (care !== 'careful') return;
    this.expected = once(() => {
      const freight = reportedFreight(model);
      return {
        freight,
        total: expectedTotal(new TableLedger(model, new NextStops(model, assignment), freight), this.empties),
      };
    });
  }

  /** The costs are worked out when they are first read, since some callers want only the plan. */
  after(model: Model, assignment: Assignment): InstantCost {
    const stops = new NextStops(model, assignment);
    const loads = once(() => new StandingLoads(model, assignment, stops));
    const costs = once(() => costsByDay(model, loads(), [model.network.shipments], this.empties)[0]);
    const { expected } = this;
    const total = once(() => {
      if (closedLanesFault(model, assignment)) return Infinity;
      if (!expected) return sumOfParts(costs());
      const { freight, total: before } = expected();
      return this.start.total + expectedTotal(new TableLedger(model, stops, freight), this.empties) - before;
    });
    return {
      plan: once(() => loads().onDay(model.network.shipments)),
      get empties() {
        return costs().empties;
      },
      get lateness() {
        return costs().lateness;
      },
      get total() {
        return total();
      },
    };
  }
}
