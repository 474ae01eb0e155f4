import { expectedLateness } from '../assignment/expectedLateness';
import { assignGreedily, byInfluence } from '../assignment/greedy';
import { trafficCost } from '../assignment/prices';
import { withRealRoom } from '../assignment/realRoom';
import { Rules } from '../assignment/rules';
import { longestDrivesFrom } from '../assignment/timeLimits';
import { Traffic } from '../assignment/traffic';
import { InstantPricing } from '../estimates/instantPricing';
import type { Pricing } from '../estimates/pricing';
import { InputError } from '../inputError';
import { once } from '../memoise';
import type { Assignment } from '../network/assignment';
import { withHubs, type Model } from '../network/model';
import { placeHub } from '../network/moveHub';
import type { Hub, Position } from '../network/network';
import { NO_HUB, type Pin } from '../network/pins';
import type { Costing } from '../plan/networkCost';
import { HubTrial, rehomingPrice, type Start } from './hubTrial';
import { freshHubIds, newHub } from './newHub';

export interface Rehomed {
  readonly model: Model;
  readonly assignment: Assignment;
  /** See `Traffic`. */
  readonly sorted: Float64Array;
  /** The terminals that are on another hub than at the start. */
  readonly changed: readonly number[];
  /** The hub moved or added serves no terminal: any saving is that of closing it. */
  readonly servesNobody: boolean;
}

/** For a drop at each position: the change in a day's network cost, with a new hub's fixed cost, and `servesNobody` as 1. */
export interface PricedPositions {
  readonly change: Float64Array;
  readonly servesNobody: Uint8Array;
}

/** What-if changes to the hubs. Each starts from the model and assignment given here, never from the change before. */
export class Rehoming {
  private readonly start: Start;
  private readonly startCost: Record<Costing, number>;
  private readonly trials: HubTrial[] = [];

  /** `pricing` is asked only where a hub seems full. A caller that has one for this start spares making another. */
  constructor(
    model: Model,
    assignment: Assignment,
    pins: readonly Pin[] = [],
    private readonly pricing: () => Pricing = once(() => new InstantPricing(model, assignment)),
  ) {
    const longestDrives = longestDrivesFrom(model, assignment);
    const rules = new Rules(model, pins, longestDrives);
    const traffic = new Traffic(model, assignment, expectedLateness(model, assignment));
    this.start = { model, assignment, pins, longestDrives, traffic, rules };
    this.startCost = trafficCost(this.start.traffic);
  }

  move(hub: number, position: Position): Rehomed {
    const { network } = this.start.model;
    return this.place(hub, placeHub(network, network.hubs[hub], position));
  }

  /** The new hub comes last among the hubs. See `newHub` and `freshHubIds`. */
  add(site: Hub): Rehomed {
    return this.place(this.start.model.hubCount, site);
  }

  /** Puts `site` in place of a hub, or after the last. */
  place(hub: number, site: Hub): Rehomed {
    const model = withHubs(this.start.model, this.start.model.network.hubs.toSpliced(hub, 1, site));
    const trial = this.trialOf(hub, site);
    return this.withRealRoom(model, trial.rules, () => trial.at(site, (traffic) => this.outcome(model, traffic, hub)));
  }

  /**
   * Like `add`, but given the terminals that it served when it was closed, it takes back just those and the ones pinned
   * to it: closing and reopening then restores the figures.
   */
  reopen(site: Hub, served?: readonly number[]): Rehomed {
    if (!served) return this.add(site);
    const { network, hubCount } = this.start.model;
    const model = withHubs(this.start.model, [...network.hubs, site]);
    const traffic = new Traffic(model, this.start.assignment);
    new Rules(model, this.start.pins).pinned.forEach((pinned, terminal) => {
      const returns = pinned === NO_HUB ? served.includes(terminal) : pinned === hubCount;
      if (returns) traffic.assign(terminal, { outbound: hubCount, inbound: hubCount });
    });
    return this.outcome(model, traffic, hubCount);
  }

  /** Its terminals are assigned greedily, and no other moves. The hubs after it move up one place. */
  close(hub: number): Rehomed {
    const { model: before, assignment, pins, longestDrives } = this.start;
    if (before.hubCount === 1) throw new InputError('The last open hub cannot be closed. Add or reopen another first.');
    const model = withHubs(before, before.network.hubs.toSpliced(hub, 1));
    const loses = (terminal: number): boolean =>
      assignment.outbound[terminal] === hub || assignment.inbound[terminal] === hub;
    const renumber = (was: number, terminal: number): number => (loses(terminal) ? NO_HUB : was > hub ? was - 1 : was);
    const kept = { outbound: assignment.outbound.map(renumber), inbound: assignment.inbound.map(renumber) };
    const rules = new Rules(model, pins, longestDrives);
    return this.withRealRoom(model, rules, () => {
      const traffic = new Traffic(model, kept);
      assignGreedily(traffic, rules, rehomingPrice(model, traffic), byInfluence(traffic).filter(loses));
      return { ...this.outcome(model, traffic, NO_HUB), servesNobody: false };
    });
  }

  /** Prices moving a hub to each position, or adding a new one there. */
  price(hub: number | 'new', positions: readonly Position[], costing: Costing): PricedPositions {
    const { network, hubCount, parameters } = this.start.model;
    const index = hub === 'new' ? hubCount : hub;
    const fixedChange = hub === 'new' ? parameters.hub_fixed_cost : 0;
    const pinnedIds = this.start.pins.map((pin) => pin.hub);
    const [id] = freshHubIds(network, 1, pinnedIds);
    const priced = { change: new Float64Array(positions.length), servesNobody: new Uint8Array(positions.length) };
    positions.forEach((position, point) => {
      const site = hub === 'new' ? newHub(network, position, id, id) : placeHub(network, network.hubs[hub], position);
      this.trialOf(index, site).at(site, (traffic) => {
        priced.change[point] = trafficCost(traffic)[costing] - this.startCost[costing] + fixedChange;
        priced.servesNobody[point] = Number(servesNobody(traffic, index));
      });
    });
    return priced;
  }

  private trialOf(hub: number, at: Hub): HubTrial {
    // One trial serves every place, except that where lanes may be closed each building has its own open ones.
    const site = at.terminal === undefined || this.start.model.rates.mayBeClosed ? at : { ...at, terminal: undefined };
    const kind = Number(site.terminal !== undefined);
    const { hub: tried, site: first } = this.trials[kind] ?? {};
    if (tried !== hub || first?.id !== site.id || first.terminal !== site.terminal)
      this.trials[kind] = new HubTrial(this.start, this.start.model.network.hubs.toSpliced(hub, 1, site), hub);
    return this.trials[kind];
  }

  private withRealRoom(model: Model, rules: Rules, attempt: () => Rehomed): Rehomed {
    const before = (hub: number): number => {
      const was = this.start.model.network.hubs.findIndex(({ id }) => id === model.network.hubs[hub].id);
      return was < 0 ? 0 : this.pricing().start.plan().sorted[was];
    };
    return withRealRoom(
      rules,
      attempt,
      ({ assignment }) => this.pricing().after(model, assignment).plan().sorted,
      before,
    );
  }

  private outcome(model: Model, traffic: Traffic, hub: number): Rehomed {
    const { model: before, assignment: was } = this.start;
    const assignment = traffic.assignment();
    const differs = (side: keyof Assignment, terminal: number): boolean =>
      model.network.hubs[assignment[side][terminal]].id !== before.network.hubs[was[side][terminal]].id;
    const changed = [...was.outbound.keys()].filter((each) => differs('outbound', each) || differs('inbound', each));
    return { model, assignment, sorted: traffic.sorted.slice(), changed, servesNobody: servesNobody(traffic, hub) };
  }
}

function servesNobody({ outbound, inbound }: Assignment, hub: number): boolean {
  return !outbound.includes(hub) && !inbound.includes(hub);
}
