import { seededRandom, type Random } from '../random';
import { Descent } from './descent';
import { Layout } from './layout';
import type { SiteCosts } from './siteCosts';

export interface SearchOptions {
  readonly count: number;
  /** Sites that every layout has. */
  readonly locked?: readonly number[];
  /** Sites to begin from. Missing ones are drawn at random. */
  readonly start?: readonly number[];
  /** How many terminals may be out of reach at no charge. Beyond it, fewer is better whatever the cost. */
  readonly allowedOutside?: number;
  readonly seed: number;
  /** The number of hub moves to try. */
  readonly steps: number;
  /** How many layouts to give. */
  readonly shortlist?: number;
  readonly onProgress?: (done: number) => void;
}

export interface FoundLayout {
  readonly sites: readonly number[];
  /** Each terminal's hub, as an index into `sites`. */
  readonly hubOf: Int32Array;
  readonly cost: number;
  /** Terminals out of reach beyond those allowed. */
  readonly excess: number;
}

/** The steps are shared among fresh starts, since one run can stay caught in the layout it began with. */
const RUNS = 6;
/** Temperatures, as shares of the cost of one hub with its terminals. */
const HOTTEST = 0.03;
const COLDEST = 0.001;

/** Steps that take a few seconds for a problem of any size, and no more than it has use for. */
export function stepsFor({ terminalCount, siteCount }: SiteCosts, movableHubs: number, hubCount: number): number {
  const workPerStep = terminalCount * (terminalCount / hubCount + hubCount) + 1;
  return Math.ceil(Math.min(5e7 / workPerStep, 12 * movableHubs * siteCount));
}

/**
 * Chooses `count` sites by iterated local search: move a hub to another site, let terminals and hubs settle, and keep
 * the outcome by the rule of simulated annealing. Gives the best layouts that it met, each on other sites, best first.
 */
export function searchHubs(costs: SiteCosts, options: SearchOptions): FoundLayout[] {
  const { count, locked = [], start = [], allowedOutside = Infinity, steps, shortlist: length = 1 } = options;
  const random = seededRandom(options.seed);
  let chargePerTerminal = 0;
  const excessOf = (outside: number): number => Math.max(0, outside - allowedOutside);
  const descent = new Descent(costs, (outside) => chargePerTerminal * excessOf(outside));
  const shortlist = new Shortlist(length);
  const record = (layout: Layout): number => {
    const [cost, excess] = [layout.cost(), excessOf(layout.outside())];
    shortlist.offer(layout, cost, excess);
    return cost + chargePerTerminal * excess;
  };
  const stepsPerRun = count > locked.length && count < costs.siteCount ? Math.ceil(steps / RUNS) : 0;

  for (let run = 0; run < RUNS; run++) {
    const sites = [...new Set([...locked, ...(run === 0 ? start : [])])].slice(0, count);
    while (sites.length < count) sites.push(freeSite(sites, costs.siteCount, random));
    let present = new Layout(costs, sites);
    let trial = new Layout(costs, sites);
    descent.reassign(present, sites.keys());
    record(present);
    descent.settle(present, locked.length);

    for (let step = 0; step < stepsPerRun; step++) {
      const done = step / stepsPerRun;
      const costOfOneHub = present.cost() / count;
      // The time limits start soft, so that the search can cross layouts that break them.
      chargePerTerminal = HOTTEST * costOfOneHub * 100 ** done + 1;
      const temperature = costOfOneHub * HOTTEST * (COLDEST / HOTTEST) ** done;
      const bar = record(present) - temperature * Math.log(1 - random());

      trial.copy(present);
      const relocated = Array.from({ length: random() < 0.25 ? 2 : 1 }, () =>
        relocateHub(trial, locked.length, descent, random),
      );
      descent.reassign(trial, relocated);
      record(trial);
      descent.settle(trial, locked.length);
      if (record(trial) <= bar) {
        descent.reassign(trial, sites.keys());
        descent.settle(trial, locked.length);
        [present, trial] = [trial, present];
      }
      if (step % 64 === 0) options.onProgress?.((run + done) / RUNS);
    }
    record(present);
  }
  return shortlist.layouts;
}

function freeSite(taken: readonly number[] | Int32Array, siteCount: number, random: Random): number {
  for (;;) {
    const site = Math.floor(random() * siteCount);
    if (!taken.includes(site)) return site;
  }
}

/** Moves a hub that is not locked to a site nearby or anywhere, and says which hub it was. */
function relocateHub(layout: Layout, locked: number, { nearby }: Descent, random: Random): number {
  const { sites, costs } = layout;
  const hub = locked + Math.floor(random() * (sites.length - locked));
  const near = nearby[sites[hub]][Math.floor(random() * nearby[sites[hub]].length)];
  layout.place(hub, random() < 0.3 && !sites.includes(near) ? near : freeSite(sites, costs.siteCount, random));
  return hub;
}

class Shortlist {
  readonly layouts: FoundLayout[] = [];

  constructor(private readonly length: number) {}

  offer({ sites, hubOf }: Layout, cost: number, excess: number): void {
    const { layouts } = this;
    const beats = (other: FoundLayout): boolean => (excess - other.excess || cost - other.cost) < 0;
    if (layouts.length === this.length && !beats(layouts[this.length - 1])) return;
    const twin = layouts.findIndex((other) => other.sites.every((site) => sites.includes(site)));
    if (twin >= 0 && !beats(layouts[twin])) return;
    if (twin >= 0) layouts.splice(twin, 1);
    const place = layouts.findIndex(beats);
    layouts.splice(place < 0 ? layouts.length : place, 0, { sites: [...sites], hubOf: hubOf.slice(), cost, excess });
    layouts.splice(this.length);
  }
}
