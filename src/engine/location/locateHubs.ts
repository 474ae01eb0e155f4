import { assignTerminals } from '../assignment/assign';
import type { Pin } from '../assignment/pins';
import { compareScores } from '../assignment/score';
import { InputError } from '../inputError';
import { buildModel, withHubs, type Model } from '../network/model';
import { MOST_HUBS, type Hub, type Network } from '../network/network';
import { hubsAtCandidates, hubsAtTerminals, withFreshIds } from './candidateSites';
import { networkSiteCosts } from './networkSiteCosts';
import { proposalOf, type Proposal } from './proposal';
import { searchHubs, stepsFor, type FoundLayout } from './search';
import type { SiteCosts } from './siteCosts';

export interface LocateOptions {
  /** Ids of open hubs that every answer keeps. A hub with a terminal pinned to it is kept too. */
  readonly locked?: readonly string[];
  readonly pins?: readonly Pin[];
  /** Sites to choose from in place of the terminals' sites. The open hubs are always candidates. */
  readonly candidates?: readonly Hub[];
  /** Ids that a new hub must not take, beyond those in the network. */
  readonly takenIds?: readonly string[];
  /** How many terminals may be outside the time limits before that outranks cost; by default, as many as now. */
  readonly allowedOutside?: number;
  readonly seed?: number;
}

export interface SearchEffort {
  /** The share of the full number of steps to take. */
  readonly effort?: number;
  readonly onProgress?: (done: number) => void;
}

/** The effort with which each layout on the shortlist is assigned, to pick the finalists. */
const SCREENING_EFFORT = 0.08;
const FINALISTS = 2;

/** Chooses hubs for a network, for one number of hubs after another. */
export class HubLocator {
  readonly fewest: number;
  readonly most: number;
  private readonly model: Model;
  private readonly sites: readonly Hub[];
  private readonly unnamed: ReadonlySet<Hub>;
  private readonly locked: number[];
  private readonly costs: SiteCosts;
  private readonly allowedOutside: number;
  private presentHubs?: Proposal;

  constructor(
    private readonly network: Network,
    private readonly options: LocateOptions = {},
  ) {
    const { locked = [], pins = [], takenIds = [], candidates } = options;
    const kept = new Set([...locked, ...pins.map((pin) => pin.hub)]);
    this.model = buildModel(network);
    const listed = candidates && hubsAtCandidates(network, candidates, takenIds);
    const added = listed?.hubs ?? hubsAtTerminals(network);
    this.unnamed = new Set(listed?.unnamed ?? added);
    this.sites = [...network.hubs, ...added];
    if (this.sites.length === 0) throw new InputError('There are no sites to choose hubs from. List some candidates.');
    this.locked = network.hubs.flatMap((hub, site) => (kept.has(hub.id) ? [site] : []));
    this.costs = networkSiteCosts(network, this.sites);
    this.fewest = Math.max(1, this.locked.length);
    this.most = Math.min(MOST_HUBS, this.sites.length);
    this.allowedOutside =
      options.allowedOutside ??
      (network.hubs.length > 0
        ? proposalOf(this.model, assignTerminals(this.model, { method: 'greedy', pins })).outside
        : 0);
  }

  /**
   * The search ranks layouts by an estimate; the best of them are then assigned by `optimised` and judged on the real
   * network cost. Asked for as many hubs as are open, it never answers with worse than those.
   */
  locate(count: number, { effort = 1, onProgress }: SearchEffort = {}): Proposal {
    this.checkCount(count);
    const { network, costs, locked, allowedOutside } = this;
    const { seed = 1 } = this.options;
    const work = (costs.terminalCount + 20) * count;
    const layouts = searchHubs(costs, {
      count,
      locked,
      start: [...network.hubs.keys()],
      allowedOutside,
      seed,
      steps: 2 * effort * stepsFor(costs, count - locked.length, count),
      shortlist: Math.max(FINALISTS, Math.min(40, Math.round((effort * 1e5) / work))),
      onProgress: (done) => onProgress?.(0.45 * done),
    });
    const screened = layouts.map((layout, index) => {
      onProgress?.(0.45 + (0.2 * index) / layouts.length);
      return this.assignLayout(layout, effort * SCREENING_EFFORT);
    });
    const finalists: Pick<Proposal, 'hubs' | 'assignment'>[] = screened.sort(this.compare).slice(0, FINALISTS);
    const runs = finalists.length + 1;
    const progressOf = (run: number) => (done: number) => onProgress?.(0.65 + (0.35 * (run + done)) / runs);
    const finished = finalists.map(({ hubs, assignment }, run) =>
      this.assign(hubs, { from: assignment, effort, onProgress: progressOf(run) }),
    );
    if (count === network.hubs.length) finished.unshift(this.present({ effort, onProgress: progressOf(runs - 1) }));
    return finished.sort(this.compare)[0];
  }

  /** The open hubs, assigned by `optimised`: what new hubs must beat to be worth a move. Worked out once. */
  present(options: SearchEffort = {}): Proposal {
    return (this.presentHubs ??= this.assign(this.network.hubs, options));
  }

  private readonly compare = (first: Proposal, second: Proposal): number => {
    const excused = (proposal: Proposal): Proposal => ({
      ...proposal,
      outside: Math.max(proposal.outside, this.allowedOutside),
    });
    return compareScores(excused(first), excused(second));
  };

  private assignLayout({ sites, hubOf }: FoundLayout, effort: number): Proposal {
    const order = sites.toSorted((first, second) => first - second);
    const chosen = order.map((site) => this.sites[site]);
    const hubs = withFreshIds(this.network, chosen, this.unnamed, this.options.takenIds ?? []);
    const assigned = hubOf.map((hub) => order.indexOf(sites[hub]));
    return this.assign(hubs, { from: { outbound: assigned, inbound: assigned }, effort });
  }

  private assign(hubs: readonly Hub[], options: SearchEffort & { from?: Proposal['assignment'] }): Proposal {
    const model = withHubs(this.model, hubs);
    const { pins, seed } = this.options;
    return proposalOf(model, assignTerminals(model, { method: 'optimised', pins, seed, ...options }));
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
