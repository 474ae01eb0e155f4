import { once } from '../memoise';
import { costIfOpenBetween, type Model } from '../network/model';
import { truckCapacity } from '../network/parameters';
import { LaneKind, type LoadPlan } from '../plan/loadPlan';
import { seededRandom } from '../random';
import { carryRelays, choicesOf, isSameAssignment, type RelayChoices } from './carryRelays';
import { relayedPlan } from './relayedPlan';
import { RelayLedger } from './relayLedger';
import { relayProblem, usesClosedLane } from './relayProblem';
import { sweepRelays } from './relaySearch';
import { usualLimits } from './wayFinder';

/** Lane costs that differ by this share are enough to send the search another way, and too little to mislead it. */
const COST_JITTER = 0.04;

/** What it takes to price a plan. Laying it out takes longer, and is left until it is asked for. */
export interface LoadedPlan {
  readonly loaded: number;
  loadPlan(): LoadPlan;
  /** Each site's loaded trucks in, less those out. */
  truckSurplus(): Float64Array;
}

/** The relays of an instant plan. */
export class InstantRelays {
  readonly found: LoadedPlan;
  /** Closed lanes allow no plan without relays. */
  readonly areForced: boolean;
  /** They are the earlier plan's, mended. */
  readonly areCarried: boolean;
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
    this.found = this.planOf(this.ledger);
    this.areForced = usesClosedLane(this.ledger.problem);
    this.areCarried = carried !== undefined;
    this.choices = once(() => choicesOf(model, plan, this.ledger));
  }

  /** Relays that the same search might just as well have found, with other luck. */
  withOtherLuck(seed: number): LoadedPlan {
    const { problem } = this.ledger;
    const random = seededRandom(seed);
    const truckCost = problem.lanes.truckCost.map((cost) => cost * (1 + COST_JITTER * (random() - 0.5)));
    const { amounts } = sweepRelays({ ...problem, lanes: { ...problem.lanes, truckCost } });
    return this.planOf(new RelayLedger(problem, amounts));
  }

  private planOf(ledger: RelayLedger): LoadedPlan {
    const { model, plan } = this;
    return {
      loaded: ledger.loadedCost(),
      loadPlan: once(() => relayedPlan(model, plan, ledger)),
      truckSurplus: () => ledger.truckSurplus(model.terminalCount + model.hubCount),
    };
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
