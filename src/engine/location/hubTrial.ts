import { bestChoice, hasRoom, NEGLIGIBLE, sameChoice, type Price } from '../assignment/choose';
import { expectedLateness } from '../assignment/expectedLateness';
import { byInfluence } from '../assignment/greedy';
import { smoothEstimate } from '../assignment/prices';
import { Rules, type HubChoice } from '../assignment/rules';
import type { LongestDrives } from '../assignment/timeLimits';
import { Traffic } from '../assignment/traffic';
import type { Assignment } from '../network/assignment';
import { NO_BUILDING } from '../network/buildings';
import { withinMilesOf } from '../network/distance';
import { measureHub, priceHub, withHubs, type Model } from '../network/model';
import type { Hub, Position } from '../network/network';
import { NO_HUB, type Pin } from '../network/pins';

/** The network before the what-if, which no trial changes. */
export interface Start {
  readonly model: Model;
  readonly assignment: Assignment;
  readonly pins: readonly Pin[];
  readonly longestDrives: LongestDrives;
  readonly traffic: Traffic;
  readonly rules: Rules;
}

/** A terminal that may leave or join the hub on trial. */
interface Concerned {
  readonly terminal: number;
  readonly own: HubChoice;
  readonly rivals: readonly HubChoice[];
  readonly mustLeave: boolean;
  /** It moves once at most, so that none is passed along a chain. */
  hasMoved: boolean;
}

/** Bounds the time of one trial, which a drag and each point of a contour wait for. */
const MOST_PASSES = 4;

const uses = ({ outbound, inbound }: HubChoice, hub: number): boolean => outbound === hub || inbound === hub;
const isAmong = ({ outbound, inbound }: HubChoice, hubs: readonly number[]): boolean =>
  hubs.includes(outbound) && hubs.includes(inbound);

/**
 * The smooth estimate, plus what it overlooks at a hub that serves nobody: the first terminal there opens a lane to and
 * from every hub in use, each half a truck empty on average. The hub that the planner is trying out is spared this.
 */
export function rehomingPrice(model: Model, { outbound, inbound }: Assignment, triedHub?: number): Price {
  const { hubCount, costBetweenHubs } = model;
  const inUse = [...new Set([...outbound, ...inbound])].filter((hub) => hub >= 0);
  const newLanes = Float64Array.from({ length: hubCount }, (_, hub) => {
    if (hub === triedHub || inUse.includes(hub)) return 0;
    return inUse.reduce((cost, other) => cost + costBetweenHubs[hub * hubCount + other], 0);
  });
  return (traffic, terminal, choice) =>
    smoothEstimate(traffic, terminal, choice) + Math.max(newLanes[choice.outbound], newLanes[choice.inbound]);
}

/**
 * Tries one hub at site after site, on a private copy of the model that it overwrites. Only terminals that leave or
 * join that hub ever move, and each trial ends by putting them back.
 */
export class HubTrial {
  /** The first site tried. If it is in a building, all the others must be in the same one. */
  readonly site: Hub;
  readonly rules: Rules;
  private readonly model: Model;
  private readonly traffic: Traffic;
  private readonly untouched: Traffic;
  private readonly price: Price;
  /** The busiest terminals decide first. */
  private readonly order: number[];
  private readonly candidatesAtStart: number[][];
  /** Terminals that this hub concerns even from afar: its own, those pinned to it, and those with no other in reach. */
  private readonly tied: boolean[];
  /** Which terminals may be within a drive of a site. Given distances can be anything, so with those all may be. */
  private readonly withinADrive: (site: Position) => (terminal: number) => boolean;
  private readonly thisHubAlone: readonly HubChoice[];
  private readonly isNew: boolean;

  /** `hubs` are those of the start, with the one to try at its first site; a new one comes last. */
  constructor(
    private readonly start: Start,
    hubs: readonly Hub[],
    readonly hub: number,
  ) {
    this.site = hubs[hub];
    this.model = withHubs(start.model, hubs);
    this.isNew = hub === start.model.hubCount;
    // What serves every site must not depend on which was tried first.
    const unmoved = this.isNew ? this.model : start.model;
    const lateness = start.traffic.lateness && expectedLateness(unmoved, start.assignment);
    this.traffic = new Traffic(this.model, start.assignment, lateness);
    this.untouched = new Traffic(this.model, start.assignment, lateness);
    this.rules = new Rules(this.model, start.pins, start.longestDrives);
    this.price = rehomingPrice(unmoved, start.assignment, hub);
    this.order = byInfluence(this.traffic);
    const { terminals, distances, parameters } = start.model.network;
    this.candidatesAtStart = terminals.map((_, terminal) => start.rules.candidates(terminal));
    this.tied = terminals.map(
      (_, terminal) =>
        uses(start.traffic.choiceOf(terminal), hub) ||
        this.rules.pinned[terminal] === hub ||
        hubs.every((_site, other) => other === hub || !this.rules.inReach(terminal, other)),
    );
    const longestDrive = this.model.rates.mostMilesIn(parameters.max_drive_hours);
    this.withinADrive = withinMilesOf(terminals, distances ? Infinity : longestDrive / parameters.road_factor);
    this.thisHubAlone = this.rules.choicesAmong([hub]);
  }

  /** Re-homes the terminals for the hub at `site`, and lets `read` look at the outcome. */
  at<Result>(site: Hub, read: (traffic: Traffic) => Result): Result {
    const { traffic, tied } = this;
    const leaveBuilding = site.terminal === this.site.terminal ? undefined : this.enterBuilding(site.terminal);
    const isNear = this.withinADrive(site);
    const measured = this.order.filter((terminal) => tied[terminal] || isNear(terminal));
    // The other terminals keep their distances to some earlier site, which no trial reads.
    measureHub(this.model, this.hub, site, measured);
    priceHub(this.model, this.hub, site, measured);
    this.rules.readHub(this.hub, site, measured);
    traffic.lateness?.moveHub(this.hub, this.model, site);
    const concerned = measured.map((terminal) => this.concernOf(terminal)).filter((concern) => !!concern);
    const involved = concerned.map(({ terminal }) => terminal);
    const unmoved = [...involved];
    // Round and round, until each has had a turn since the last move.
    for (let turn = 0, end = concerned.length; turn < end; turn++) {
      const next = concerned[turn % concerned.length];
      const choice = next.hasMoved ? undefined : this.nextChoice(next);
      if (!choice) continue;
      traffic.assign(next.terminal, choice, unmoved);
      unmoved.splice(unmoved.indexOf(next.terminal), 1);
      next.hasMoved = true;
      end = Math.min(turn + concerned.length, MOST_PASSES * concerned.length);
    }
    const result = read(traffic);
    traffic.restore(this.untouched, involved);
    leaveBuilding?.();
    return result;
  }

  /** Pins the terminal to the hub and spares its freight the sort there. Gives the function that undoes this. */
  private enterBuilding(id: string | undefined): () => void {
    const { model, rules, tied, traffic, hub } = this;
    const terminal = model.network.terminals.findIndex((site) => site.id === id);
    const [pinned, wasTied] = [rules.pinned[terminal], tied[terminal]];
    const addSorts = (sign: number): void => {
      for (const { sorted } of [traffic, this.untouched])
        sorted[hub] += sign * (traffic.sentToSort[terminal] + traffic.receivedToSort[terminal]);
    };
    [model.hubIn[terminal], model.terminalIn[hub], rules.pinned[terminal], tied[terminal]] = [hub, terminal, hub, true];
    addSorts(-1);
    return () => {
      model.hubIn[terminal] = model.terminalIn[hub] = NO_BUILDING;
      [rules.pinned[terminal], tied[terminal]] = [pinned, wasTied];
      addSorts(1);
    };
  }

  /** What is open to a terminal with the hub where it now stands; nothing if it can neither leave nor join it. */
  private concernOf(terminal: number): Concerned | undefined {
    const { rules, hub } = this;
    const isTied = this.tied[terminal];
    if (!isTied && (!rules.inReach(terminal, hub) || rules.pinned[terminal] !== NO_HUB)) return undefined;
    const own = this.traffic.choiceOf(terminal);
    if (!isTied && !this.model.parameters.dual_assignment)
      return { terminal, own, rivals: this.thisHubAlone, mustLeave: false, hasMoved: false };
    const candidates = rules.candidates(terminal);
    if (!uses(own, hub) && !candidates.includes(hub)) return undefined;
    // A terminal that was off its candidates from the start is where the planner wants it, unless it is pinned elsewhere.
    const isDisplaced =
      !isAmong(own, candidates) && (rules.pinned[terminal] === hub || isAmong(own, this.candidatesAtStart[terminal]));
    // A hub that enters a building takes on the lanes that are closed there.
    const isCutOff = !rules.isOpen(terminal, own.outbound) || !rules.isOpen(terminal, own.inbound);
    const mustLeave = isDisplaced || (isCutOff && rules.isOpen(terminal, candidates[0]));
    const rivals = rules
      .choicesAmong(candidates)
      .filter((rival) => !sameChoice(rival, own) && (uses(own, hub) || uses(rival, hub)));
    return { terminal, own, rivals, mustLeave, hasMoved: false };
  }

  /** Where a terminal goes, or nothing if it stays. */
  private nextChoice({ terminal, own, rivals, mustLeave }: Concerned): HubChoice | undefined {
    const { traffic, rules, hub } = this;
    if (mustLeave) {
      const forced = bestChoice(traffic, rules, terminal, this.price);
      return sameChoice(forced, own) ? undefined : forced;
    }

    let best: HubChoice | undefined;
    let ownCost: number | undefined;
    let greatestLead = NEGLIGIBLE;
    for (const rival of rivals) {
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
}
