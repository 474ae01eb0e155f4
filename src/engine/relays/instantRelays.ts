import { once } from '../memoise';
import type { Model } from '../network/model';
import type { LoadPlan } from '../routing/loadPlan';
import { carryRelays, choicesOf, isSameAssignment, type RelayChoices } from './carryRelays';
import { relayedPlan } from './relayedPlan';
import type { RelayLedger } from './relayLedger';
import { relayProblem, usesClosedLane } from './relayProblem';
import { sweepRelays } from './relaySearch';
import { USUAL_LIMITS } from './ways';

/** The relays of an instant plan. Their price needs no more than the ledger, and laying them out takes longer. */
export class InstantRelays {
  readonly loadedCost: number;
  /** Closed lanes allow no plan without relays. */
  readonly areForced: boolean;
  readonly loadPlan: () => LoadPlan;
  private readonly ledger: RelayLedger;
  private readonly choices: () => RelayChoices;

  /**
   * `plan` has no relays. Where it differs but slightly from that of `earlier`, it keeps the earlier relays, as a
   * finished plan does.
   */
  constructor(
    private readonly model: Model,
    private readonly plan: LoadPlan,
    earlier?: InstantRelays,
  ) {
    const carried = earlier?.isLike(model, plan) ? carryRelays(model, plan, earlier.choices()) : undefined;
    this.ledger = sweepRelays(carried ?? relayProblem(model, plan, USUAL_LIMITS));
    this.loadedCost = this.ledger.loadedCost();
    this.areForced = usesClosedLane(this.ledger.problem);
    this.loadPlan = once(() => relayedPlan(model, plan, this.ledger));
    this.choices = once(() => choicesOf(model, plan, this.ledger));
  }

  /** Each site's loaded trucks in, less those out. */
  truckSurplus(): Float64Array {
    return this.ledger.truckSurplus(this.model.terminalCount + this.model.hubCount);
  }

  private isLike({ network: { hubs } }: Model, { assignment }: LoadPlan): boolean {
    const own = this.model.network.hubs;
    const hasSameHubs = hubs.length === own.length && hubs.every(({ id }, hub) => id === own[hub].id);
    return hasSameHubs && isSameAssignment(assignment, this.plan.assignment);
  }
}
