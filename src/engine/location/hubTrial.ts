import type { Assignment } from '../assignment/assignment';
import { bestChoice, hasRoom, NEGLIGIBLE, sameChoice, type Price } from '../assignment/choose';
import { byInfluence } from '../assignment/greedy';
import type { Pin } from '../assignment/pins';
import { Rules, type HubChoice } from '../assignment/rules';
import { Traffic } from '../assignment/traffic';
import { withHubs, type Model } from '../network/model';
import type { Hub } from '../network/network';
import { rehomingPrice } from './rehomingPrice';

/** The network before the what-if, which no trial changes. */
export interface Start {
  readonly model: Model;
  readonly assignment: Assignment;
  readonly pins: readonly Pin[];
  readonly traffic: Traffic;
  readonly rules: Rules;
}

const MOST_PASSES = 4;

const uses = ({ outbound, inbound }: HubChoice, hub: number): boolean => outbound === hub || inbound === hub;
const isAmong = ({ outbound, inbound }: HubChoice, hubs: readonly number[]): boolean =>
  hubs.includes(outbound) && hubs.includes(inbound);

/**
 * Tries one hub at site after site, on a private copy of the model that it overwrites. Only terminals that leave or
 * join that hub ever move, and each trial ends by putting them back.
 */
export class HubTrial {
  readonly id: string;
  private readonly model: Model;
  private readonly traffic: Traffic;
  private readonly untouched: Traffic;
  private readonly rules: Rules;
  private readonly price: Price;
  private readonly order: number[];
  private readonly candidatesAtStart: number[][];
  /** Terminals with no other hub in reach, for which this one is a candidate even from afar. */
  private readonly stranded: boolean[];
  private readonly isNew: boolean;

  /** `hubs` are those of the start, with a new one last if that is the one to try. */
  constructor(
    private readonly start: Start,
    hubs: readonly Hub[],
    readonly hub: number,
  ) {
    this.id = hubs[hub].id;
    this.model = withHubs(start.model, hubs);
    this.traffic = new Traffic(this.model, start.assignment);
    this.untouched = new Traffic(this.model, start.assignment);
    this.rules = new Rules(this.model, start.pins);
    this.price = rehomingPrice(this.model, start.assignment, hub);
    this.order = byInfluence(this.traffic);
    this.isNew = hub === start.model.hubCount;
    const { terminals } = start.model.network;
    this.candidatesAtStart = terminals.map((_, terminal) => start.rules.candidates(terminal));
    this.stranded = terminals.map((_, terminal) =>
      hubs.every((_site, other) => other === hub || !this.rules.inReach(terminal, other)),
    );
  }

  /** Re-homes the terminals for the hub at `site`, and lets `read` look at the outcome. */
  at<Result>(site: Hub, read: (traffic: Traffic) => Result): Result {
    this.place(site);
    const { traffic, rules, hub } = this;
    const concerned: number[] = [];
    const candidates: number[][] = [];
    for (const terminal of this.order) {
      const isOwn = traffic.outbound[terminal] === hub || traffic.inbound[terminal] === hub;
      if (!isOwn && !rules.inReach(terminal, hub) && !this.stranded[terminal] && rules.pinned[terminal] !== hub)
        continue;
      const hubs = rules.candidates(terminal);
      if (!isOwn && !hubs.includes(hub)) continue;
      concerned.push(terminal);
      candidates.push(hubs);
    }
    const involved = new Int32Array(concerned);
    const choices = candidates.map((hubs) => rules.choicesAmong(hubs));
    for (let pass = 0, changed = true; changed && pass < MOST_PASSES; pass++) {
      changed = false;
      for (let index = 0; index < involved.length; index++) {
        const choice = this.nextChoice(involved[index], candidates[index], choices[index]);
        if (!choice) continue;
        traffic.assign(involved[index], choice, involved);
        changed = true;
      }
    }
    const result = read(traffic);
    traffic.restore(this.untouched, involved);
    return result;
  }

  /** Where a terminal goes, or nothing if it stays. It moves once at most, so that none is passed along a chain. */
  private nextChoice(
    terminal: number,
    candidates: readonly number[],
    choices: readonly HubChoice[],
  ): HubChoice | undefined {
    const { traffic, rules, hub, start } = this;
    const own = traffic.choiceOf(terminal);
    if (!sameChoice(own, start.traffic.choiceOf(terminal))) return undefined;
    // A terminal that was off its candidates from the start is where the planner wants it, unless it is pinned elsewhere.
    const mustLeave =
      !isAmong(own, candidates) && (rules.pinned[terminal] === hub || isAmong(own, this.candidatesAtStart[terminal]));
    if (mustLeave) {
      const forced = bestChoice(traffic, rules, terminal, this.price);
      return sameChoice(forced, own) ? undefined : forced;
    }

    let best: HubChoice | undefined;
    let ownCost: number | undefined;
    let greatestLead = NEGLIGIBLE;
    for (const rival of choices) {
      if (sameChoice(rival, own) || !(uses(own, hub) || uses(rival, hub))) continue;
      ownCost ??= this.price(traffic, terminal, own);
      const lead = ownCost - this.price(traffic, terminal, rival);
      if (lead <= greatestLead) continue;
      const toBeat = this.leadToBeat(terminal, own, rival) + NEGLIGIBLE;
      if (lead <= toBeat) continue;
      // Each terminal that joins a hub saves its partners a sort there. Among terminals that could have had this hub
      // all along, a lead owed to that alone would start a stampede.
      const knewIt = this.candidatesAtStart[terminal].includes(hub);
      if (knewIt && this.price(this.untouched, terminal, own) - this.price(this.untouched, terminal, rival) <= toBeat)
        continue;
      if (hasRoom(traffic, rules, terminal, rival)) [best, greatestLead] = [rival, lead];
    }
    return best;
  }

  /**
   * A terminal that passed over a cheaper hub at the start had its reasons. That hub's lead must double, since half of
   * all leads grow a little on the slightest move; and a new hub must lead by more than any that it passed over.
   */
  private leadToBeat(terminal: number, own: HubChoice, rival: HubChoice): number {
    const { traffic, rules } = this.start;
    const ownCost = this.price(traffic, terminal, own);
    const leadOf = (choice: HubChoice): number => ownCost - this.price(traffic, terminal, choice);
    if (!this.isNew) return 2 * leadOf(rival);
    return Math.max(...rules.choicesAmong(this.candidatesAtStart[terminal]).map(leadOf));
  }

  private place(site: Hub): void {
    const { hub, model } = this;
    const { network, hubCount, terminalCount, roadMiles, milesToHub, milesFromHub, milesBetweenHubs } = model;
    for (let terminal = 0; terminal < terminalCount; terminal++) {
      const cell = terminal * hubCount + hub;
      milesToHub[cell] = roadMiles(network.terminals[terminal], site);
      milesFromHub[cell] = network.distances ? roadMiles(site, network.terminals[terminal]) : milesToHub[cell];
    }
    for (let other = 0; other < hubCount; other++) {
      if (other === hub) continue;
      milesBetweenHubs[hub * hubCount + other] = roadMiles(site, network.hubs[other]);
      milesBetweenHubs[other * hubCount + hub] = roadMiles(network.hubs[other], site);
    }
    model.sortCost[hub] = site.sortCost ?? model.parameters.sort_cost;
    this.rules.readHub(hub, site);
  }
}
