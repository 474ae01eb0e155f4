import { assignTerminals, improveAssignment, lowestNetworkCost } from '../assignment/assign';
import { excusing } from '../assignment/score';
import {
  lengthenedDrives,
  longestDrivesFrom,
  terminalsOutsideLimits,
  type LongestDrives,
} from '../assignment/timeLimits';
import { meanOf, pricingsFor, SearchDays } from '../estimates/searchDays';
import { InputError } from '../inputError';
import { defaultMethod, type Assignment } from '../network/assignment';
import { buildModel, withHubs, type Model } from '../network/model';
import { MOST_HUBS, type Hub, type Network } from '../network/network';
import type { Pin } from '../network/pins';
import { areTwins } from './advisable';
import { hubsAtCandidates, hubsAtTerminals, withFreshIds, withTwinsMoved } from './candidateSites';
import { networkSiteCosts, shunningLongerDrives, type NetworkSiteCosts } from './networkSiteCosts';
import { proposalOf, type Proposal } from './proposal';
import { searchHubs, stepsFor, type FoundLayout, type SearchOptions } from './search';

export interface LocateOptions {
  /** Ids of open hubs that every answer keeps. A hub with a terminal pinned to it is kept too. */
  readonly locked?: readonly string[];
  readonly pins?: readonly Pin[];
  /** Sites to choose from in place of the terminals' sites. The open hubs are always candidates. */
  readonly candidates?: readonly Hub[];
  /** Hubs that the scenario has closed. A terminal's site across town from one reopens it. */
  readonly closed?: readonly Hub[];
  /** Ids that a new hub must not take, beyond those in the network. */
  readonly takenIds?: readonly string[];
  /** How many terminals may be outside the time limits before that outranks cost; by default, as many as now. */
  readonly allowedOutside?: number;
  /** The assignment now, which sets the limits; by default the current one, or without one the greedy one. */
  readonly assignment?: Assignment;
  readonly seed?: number;
}

export interface Located extends Proposal {
  /** The mean instant total on the search's own days. It ranks answers, and is no figure to show. */
  readonly total: number;
  /** Terminals whose late drive grows by more than an hour. None, unless no sites were found that avoid it. */
  readonly lengthened: readonly number[];
}

export interface SearchEffort {
  /** The share of the full number of steps to take. */
  readonly effort?: number;
  readonly onProgress?: (done: number) => void;
}

/** The effort with which each layout on the shortlist is assigned, to pick the finalists. */
const SCREENING_EFFORT = 0.08;
const SCREENING_DAYS = 3;
const FINALISTS = 2;
const FINALIST_EFFORT = 0.6;
/** The finalists are compared on one day for every so many pricings in a search's budget. */
const PRICINGS_PER_DAY = 30;

/** Chooses hubs for a network, for one number of hubs after another. */
export class HubLocator {
  readonly fewest: number;
  readonly most: number;
  private readonly model: Model;
  private readonly sites: readonly Hub[];
  private readonly unnamed: ReadonlySet<Hub>;
  private readonly locked: number[];
  private readonly costs: NetworkSiteCosts;
  private readonly allowedOutside: number;
  private readonly start?: Assignment;
  private readonly longestDrives: LongestDrives;
  private readonly days: SearchDays;
  private presentHubs?: Located;

  constructor(
    private readonly network: Network,
    private readonly options: LocateOptions = {},
  ) {
    const { locked = [], pins = [], takenIds = [], candidates, seed = 1 } = options;
    const kept = new Set([...locked, ...pins.map((pin) => pin.hub)]);
    this.model = buildModel(network);
    const listed = candidates && hubsAtCandidates(network, candidates, takenIds);
    const added = listed?.hubs ?? hubsAtTerminals(network);
    this.unnamed = new Set(listed?.unnamed ?? added);
    this.sites = [...network.hubs, ...added];
    if (this.sites.length === 0) throw new InputError('There are no sites to choose hubs from. List some candidates.');
    this.locked = network.hubs.flatMap((hub, site) => (kept.has(hub.id) ? [site] : []));
    this.fewest = Math.max(1, this.locked.length);
    this.most = Math.min(MOST_HUBS, this.sites.length);
    const { model } = this;
    const method = defaultMethod(network) === 'current' ? 'current' : 'greedy';
    const start = model.hubCount > 0 ? (options.assignment ?? assignTerminals(model, { method, pins })) : undefined;
    this.start = start;
    this.allowedOutside = options.allowedOutside ?? (start ? terminalsOutsideLimits(model, start).length : 0);
    this.longestDrives = start ? longestDrivesFrom(model, start) : new Float64Array(model.terminalCount).fill(Infinity);
    this.costs = networkSiteCosts(network, this.sites, this.longestDrives);
    // Not the days that the finalists' assignments are fitted to.
    this.days = new SearchDays(model, pricingsFor(model) / PRICINGS_PER_DAY, seed + 1);
  }

  /**
   * The search finds layouts by an estimate of the network cost. The total over the days picks the finalists and, once
   * `optimised` has assigned them, the answer. Asked for as many hubs as are open, it never answers with worse than those.
   */
  locate(count: number, { effort = 1, onProgress }: SearchEffort = {}): Located {
    this.checkCount(count);
    const { network, longestDrives } = this;
    const { seed = 1 } = this.options;
    const isPresentCount = count === network.hubs.length;
    const stage = (from: number, to: number) => (done: number) => onProgress?.(from + (to - from) * done);
    const present = isPresentCount ? this.present({ effort, onProgress: stage(0, 0.2) }) : undefined;
    const layouts = this.shortlist(count, { effort, onProgress: stage(0.2, 0.4) });
    // Where the open hubs do best with some idle, new sites should be tried for just as many working hubs.
    const working = count - (present?.idle.length ?? 0);
    if (working < count && working >= this.fewest) {
      const fewer = this.shortlist(working, { effort, onProgress: stage(0.4, 0.5) });
      layouts.splice(Math.ceil(layouts.length / 2));
      layouts.push(
        ...fewer.slice(0, Math.ceil(fewer.length / 2)).flatMap((layout) => this.filledUp(layout, count) ?? []),
      );
    }
    const screened = layouts.map((layout, index) => {
      stage(0.5, 0.7)(index / layouts.length);
      const { model, from } = this.modelOf(layout);
      const options = { from, seed, longestDrives, pins: this.pinsFor(model), effort: effort * SCREENING_EFFORT };
      return this.priced(model, lowestNetworkCost(model, options), SCREENING_DAYS);
    });
    const finalists = screened.sort(this.compare).slice(0, FINALISTS);
    const finished = finalists.map(({ hubs, assignment: from }, run) => {
      const model = withHubs(this.model, hubs);
      const options = { from, seed, longestDrives, pins: this.pinsFor(model), effort: effort * FINALIST_EFFORT };
      const report = stage(0.7 + (0.3 * run) / FINALISTS, 0.7 + (0.3 * (run + 1)) / FINALISTS);
      return this.priced(model, assignTerminals(model, { ...options, method: 'optimised', onProgress: report }));
    });
    if (present) finished.unshift(present);
    return finished.sort(this.compare)[0];
  }

  /** The open hubs, re-assigned by `optimised`: what new hubs must beat to be worth a move. Worked out once. */
  present(effort: SearchEffort = {}): Located {
    const { model, start, options } = this;
    if (!start) throw new Error('The network has no hubs.');
    const { pins, seed } = options;
    return (this.presentHubs ??= this.priced(model, improveAssignment(model, start, { ...effort, pins, seed })));
  }

  /** Layouts that lengthen no drive that is already over the limit. If there are none, the search drops that rule. */
  private shortlist(count: number, { effort = 1, onProgress }: SearchEffort): FoundLayout[] {
    const { network, costs, locked, allowedOutside } = this;
    const work = (costs.terminalCount + 20) * count;
    const options: SearchOptions = {
      count,
      locked,
      start: [...network.hubs.keys()],
      allowedOutside,
      seed: this.options.seed ?? 1,
      steps: 2 * effort * stepsFor(costs, count - locked.length, count),
      shortlist: Math.max(FINALISTS, Math.min(40, Math.round((effort * 1e5) / work))),
      onProgress,
    };
    if (!costs.tooFar.includes(1)) return searchHubs(costs, options);
    const keepsDrives = ({ sites, hubOf }: FoundLayout): boolean =>
      hubOf.every((hub, terminal) => costs.tooFar[sites[hub] * costs.terminalCount + terminal] === 0);
    const found = searchHubs(shunningLongerDrives(costs), options).filter(keepsDrives);
    return found.length > 0 ? found : searchHubs(costs, { ...options, onProgress: undefined });
  }

  /** Adds open hubs, left idle, until the layout has `count`. Hubs in the same town as a chosen site are skipped. */
  private filledUp(layout: FoundLayout, count: number): FoundLayout | undefined {
    const spare = this.network.hubs.flatMap((hub, site) =>
      layout.sites.some((chosen) => areTwins(hub, this.sites[chosen])) ? [] : [site],
    );
    const sites = [...layout.sites, ...spare].slice(0, count);
    return sites.length === count ? { ...layout, sites } : undefined;
  }

  private readonly compare = (first: Located, second: Located): number =>
    Math.sign(first.lengthened.length) - Math.sign(second.lengthened.length) ||
    excusing(this.allowedOutside)({ ...first, cost: first.total }, { ...second, cost: second.total });

  private modelOf({ sites, hubOf }: FoundLayout): { model: Model; from: Assignment } {
    const order = sites.toSorted((first, second) => first - second);
    const { candidates, closed = [] } = this.options;
    const chosen = withTwinsMoved(
      order.map((site) => this.sites[site]),
      [...this.network.hubs, ...closed],
      // A listed candidate is another building, with its own costs.
      (site) => !candidates && this.unnamed.has(site),
    );
    const hubs = withFreshIds(this.network, chosen, this.unnamed, this.options.takenIds ?? []);
    const assigned = hubOf.map((hub) => order.indexOf(sites[hub]));
    return { model: withHubs(this.model, hubs), from: { outbound: assigned, inbound: assigned } };
  }

  /** The planner's pins, plus the closest terminal pinned to each new hub and to any hub in its town, so none is idle. */
  private pinsFor({ network: { hubs, terminals }, milesToHub, hubCount }: Model): Pin[] {
    const pins = (this.options.pins ?? []).filter((pin) => hubs.some(({ id }) => id === pin.hub));
    const added = hubs.filter((hub) => !this.network.hubs.includes(hub));
    const pinned = new Set(pins.map(({ terminal }) => terminal));
    hubs.forEach((site, hub) => {
      if (!added.some((other) => areTwins(site, other)) || pins.some((pin) => pin.hub === site.id)) return;
      const miles = terminals.map(({ id }, terminal) =>
        pinned.has(id) ? Infinity : milesToHub[terminal * hubCount + hub],
      );
      const least = Math.min(...miles);
      if (least === Infinity) return;
      const { id } = terminals[miles.indexOf(least)];
      pins.push({ terminal: id, hub: site.id });
      pinned.add(id);
    });
    return pins;
  }

  private priced(model: Model, assignment: Assignment, mostDays: number = Infinity): Located {
    const totals = Array.from({ length: Math.min(mostDays, this.days.count) }, (_, day) =>
      this.days.total(model, assignment, day),
    );
    const lengthened = lengthenedDrives(model, assignment, this.longestDrives);
    return { ...proposalOf(model, assignment), total: meanOf(totals), lengthened };
  }

  private checkCount(count: number): void {
    if (!Number.isInteger(count) || count < 1) {
      throw new InputError(`The number of hubs must be a whole number of at least 1, not ${count}.`);
    }
    if (count < this.fewest) {
      throw new InputError(
        `${this.fewest} hubs are locked or have terminals pinned to them, so there cannot be only ${count}.`,
      );
    }
    if (count > this.most) {
      const reason = this.most === MOST_HUBS ? 'a network has at most' : 'the number of sites to choose from is';
      throw new InputError(`${count} hubs are too many: ${reason} ${this.most}.`);
    }
  }
}
