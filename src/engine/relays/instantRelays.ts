import { once } from '../memoise';
import { costIfOpenBetween, type Model } from '../network/model';
import { truckCapacity } from '../network/parameters';
import { LaneKind, type LoadPlan } from '../routing/loadPlan';
import { carryRelays, choicesOf, isSameAssignment, type RelayChoices } from './carryRelays';
import { relayedPlan } from './relayedPlan';
import type { RelayLedger } from './relayLedger';
import { relayProblem, usesClosedLane } from './relayProblem';
import { sweepRelays } from './relaySearch';
import { usualLimits } from './wayFinder';

/** The relays of an instant plan. Their price needs no more than the ledger, and laying them out takes longer. */
export class InstantRelays {
  readonly loadedCost: number;
  /** Closed lanes allow no plan without relays. */
  readonly areForced: boolean;
  /** They are the earlier plan's, mended. */
  readonly areCarried: boolean;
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
    this.ledger = sweepRelays(carried ?? relayProblem(model, plan, usualLimits(model)));
    this.loadedCost = this.ledger.loadedCost();
    this.areForced = usesClosedLane(this.ledger.problem);
    this.areCarried = carried !== undefined;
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

/** What the empty part of each lane's last truck costs, shuttles aside: that is where relays find their saving. */
export function costOfSpareRoom(model: Model, { loads, lanes }: LoadPlan): number {
  const { parameters, terminalCount, hubCount } = model;
  const inDefaultLoads = new Float64Array(hubCount * hubCount);
  const pairOf = (from: number, to: number): number => (from - terminalCount) * hubCount + to - terminalCount;
  for (let load = loads.directCount; load < loads.count; load++) {
    if (loads.from[load] < terminalCount || loads.to[load] < terminalCount) continue;
    inDefaultLoads[pairOf(loads.from[load], loads.to[load])] =
      loads.trailers[load] * parameters.trailer_capacity - loads.packages[load];
  }
  let cost = 0;
  for (let lane = 0; lane < lanes.count; lane++) {
    if (lanes.kind[lane] === LaneKind.shuttle) continue;
    const [from, to] = [lanes.from[lane], lanes.to[lane]];
    const inTrucks =
      lanes.trucks[lane] * truckCapacity(parameters) - lanes.loadedTrailers[lane] * parameters.trailer_capacity;
    const room = inTrucks + (lanes.kind[lane] === LaneKind.longhaul ? inDefaultLoads[pairOf(from, to)] : 0);
    cost += (room / truckCapacity(parameters)) * costIfOpenBetween(model, from, to, lanes.miles[lane]);
  }
  return cost;
}
