import { EmptiesEstimate } from '../empties/emptiesEstimate';
import { lastResult, once } from '../memoise';
import type { Assignment } from '../network/assignment';
import { closedLanesFault } from '../network/closedLanes';
import type { Model } from '../network/model';
import type { Care } from '../pairs/instant';
import { sumOfParts } from '../plan/plan';
import { reportedFreight } from '../standing/expectedFreight';
import { TableMender } from '../standing/mendTable';
import { NextStops } from '../standing/nextStops';
import { withTable } from '../standing/plannedTable';
import { costsByDay, expectedTotal } from '../standing/standingCosts';
import { StandingLoads } from '../standing/standingLoads';
import { TableLedger } from '../standing/tableLedger';
import { tableOf } from '../standing/tableSearch';
import type { InstantCost, Pricing } from './pricing';

/**
 * Prices the network's table exactly on the model's own day, and after an edit mends it as a finished plan would be. If it
 * is `careful`, a change from the start is that of the expected cost, which stands for all days at once.
 */
export class StandingPricing implements Pricing {
  readonly start: InstantCost;
  private readonly empties = new EmptiesEstimate();
  private readonly ledger: () => TableLedger;
  private readonly mender = once(() => new TableMender(this.ledger()));
  private readonly expectedAtStart = once(() => expectedTotal(this.ledger(), this.empties));

  constructor(
    model: Model,
    assignment: Assignment,
    private readonly care: Care,
  ) {
    const stops = new NextStops(model, assignment);
    this.ledger = once(() => new TableLedger(model, stops, reportedFreight(model)));
    this.start = this.priced(model, () => stops);
  }

  /** Re-homing asks what a hub would really sort, and its caller then asks for the price of the very same. */
  readonly after = lastResult((model: Model, assignment: Assignment): InstantCost => {
    const mended = once(() => {
      const ledger = new TableLedger(model, new NextStops(model, assignment), this.ledger().freight);
      this.mender().mend(ledger);
      return ledger;
    });
    const expected = (): number => this.start.total + expectedTotal(mended(), this.empties) - this.expectedAtStart();
    return this.priced(
      model,
      () => new NextStops(withTable(model, tableOf(mended())), assignment),
      this.care === 'careful' ? expected : undefined,
      assignment,
    );
  });

  /** The costs are worked out when they are first read, since some callers want only the plan. */
  private priced(
    model: Model,
    stops: () => NextStops,
    expected?: () => number,
    assignment = stops().assignment,
  ): InstantCost {
    const loads = once(() => new StandingLoads(model, assignment, stops()));
    const costs = once(() => costsByDay(model, loads(), [model.network.shipments], this.empties)[0]);
    const total = once(() => (closedLanesFault(model, assignment) ? Infinity : (expected?.() ?? sumOfParts(costs()))));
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
