import { groupBy } from '../groupBy';
import { once } from '../memoise';
import type { Model } from '../network/model';
import { PairLayout } from '../pairs/pairLayout';
import type { PairLoads } from '../pairs/pairLoads';
import type { PairProblem } from '../pairs/pairProblem';
import { promisingLoads } from '../pairs/search/promisingLoads';
import { pathOfLoad, type Evaluation } from '../plan/loadPlan';
import { SearchLanes } from './lanes';
import { DEFAULT_FREIGHT, PairFreight } from './pairFreight';
import { TimeInHand, type TimelyCells } from './timeInHand';
import { WayFinder, type Course, type Way, type WayLimits } from './wayFinder';

/** A search that opens no loads never changes a pair's freight, so the steps of a drag share that of the pairs that stay. */
const unchanged = new WeakMap<PairProblem, { readonly loads: PairLoads; readonly freight: PairFreight }>();

function unchangedFreight(problem: PairProblem, loads: PairLoads): PairFreight {
  if (unchanged.get(problem)?.loads !== loads)
    unchanged.set(problem, { loads, freight: new PairFreight(problem, loads) });
  return unchanged.get(problem)!.freight;
}

/** So much of a bundle on one course. */
export interface Placement extends Course {
  readonly amount: number;
}

export function directPlacements({ parameters }: Model, { loads }: Evaluation): Placement[] {
  return Array.from({ length: loads.directCount }, (_, load) => ({
    path: pathOfLoad(loads, load),
    isSorted: false,
    amount: loads.trailers[load] * parameters.trailer_capacity,
  }));
}

/** The hub pairs' legal loads, and the plan that they come to. */
export interface SearchStart {
  readonly problems: readonly PairProblem[];
  readonly loads: readonly PairLoads[];
  readonly plan: Evaluation;
  /** Where its trailers and relayed freight begin, as far as that is legal; by default as in `plan`. */
  readonly placements?: readonly Placement[];
}

/**
 * Freight that shares its *amount* among its ways: a direct load, whose amount is a full trailer's capacity for each
 * trailer; or a hub pair's default freight, whose amount is its packages.
 */
export interface Bundle {
  readonly pair: number;
  /** As the pair's layout numbers it, or DEFAULT_FREIGHT. */
  readonly load: number;
  /** Site indexes. */
  readonly from: number;
  readonly to: number;
  /** Its ways run from `firstWay` up to `endWay`. Those before `firstForAny` need time in hand. */
  readonly firstWay: number;
  readonly firstForAny: number;
  readonly endWay: number;
  readonly start: readonly Placement[];
  /** Its cells by the ways that need time in hand, if it has any such. */
  readonly timely?: TimelyCells;
}

interface SearchedPair {
  readonly layout: PairLayout;
  /** Laid out when it is first needed. */
  readonly freight: () => PairFreight;
  /** Its direct loads, open or not. */
  readonly direct: readonly number[];
  /** By load. */
  readonly bundleOf: ReadonlyMap<number, number>;
}

/** All that a search of the whole network may choose from. */
export class SearchSpace {
  readonly lanes: SearchLanes;
  readonly bundles: Bundle[] = [];
  /** The numbers of the bundles that are direct loads. */
  readonly direct: number[];
  readonly ways: Way[] = [];
  readonly time: () => TimeInHand;
  readonly pairs: SearchedPair[];

  /** Unless it `opensLoads`, the direct loads are those of the start. */
  constructor(
    readonly model: Model,
    readonly start: SearchStart,
    limits: WayLimits,
    opensLoads: boolean,
  ) {
    const { plan, problems, loads } = start;
    this.lanes = new SearchLanes(model);
    const finder = new WayFinder(model, plan, this.lanes, limits);
    const mostCells = problems.reduce((most, { packages }) => Math.max(most, packages.length), 0);
    this.time = once(() => new TimeInHand(model, plan.assignment, mostCells));
    const keepsPromises = model.parameters.relays === 'on-time';
    const keyOf = (from: number, to: number): number => from * (model.terminalCount + model.hubCount) + to;
    const placements = groupBy(start.placements ?? directPlacements(model, plan), ({ path }) =>
      keyOf(path[0], path[path.length - 1]),
    );

    const addBundle = (pair: number, layout: PairLayout, load: number): number => {
      const [from, to] = layout.endsOf(load, model.terminalCount);
      const own = placements.get(keyOf(from, to)) ?? [];
      const mostInHand = keepsPromises ? () => this.time().measure(layout, load) : undefined;
      const ways = finder.waysBetween(from, to, mostInHand, own);
      const firstWay = this.ways.length;
      const timed = ways.findIndex(({ hours }) => hours === -Infinity);
      const timely = timed > 0 ? this.time().listTimely(ways.slice(0, timed).map(({ hours }) => hours)) : undefined;
      const [firstForAny, endWay] = [firstWay + timed, this.ways.push(...ways)];
      return this.bundles.push({ pair, load, from, to, firstWay, firstForAny, endWay, start: own, timely }) - 1;
    };
    this.pairs = problems.map((problem, pair) => {
      const layout = new PairLayout(problem);
      const inUse = [...new Set(loads[pair].trailers.filter((_, entry) => entry % 3 === 0))];
      const direct = opensLoads ? promisingLoads(layout, inUse) : inUse;
      const all = layout.oneHub || problem.total === 0 ? direct : [DEFAULT_FREIGHT, ...direct];
      return {
        layout,
        direct,
        freight: once(() =>
          opensLoads ? new PairFreight(problem, loads[pair]) : unchangedFreight(problem, loads[pair]),
        ),
        bundleOf: new Map(all.map((load) => [load, addBundle(pair, layout, load)])),
      };
    });
    this.direct = [...this.bundles.keys()].filter((bundle) => this.bundles[bundle].load !== DEFAULT_FREIGHT);
  }
}
