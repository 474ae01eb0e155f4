import { NO_BUILDING, placeOf } from '../network/buildings';
import { truckCostBetween, type Model } from '../network/model';
import { LaneWeights, WEIGHT_PER_MILE } from './laneWeights';
import { MinCostFlow, NO_PARENT } from './minCostFlow';

/** An earlier lane that came within this of being used is worth trying first. The others are found if they are needed. */
const NEAR_MISS = 60 * WEIGHT_PER_MILE;

/**
 * What it costs to bring every tractor back. Under `balanced` that is the whole cost of the empties, since the trailers
 * can always follow: so a price needs no more than this one flow.
 */
export class TractorBalance {
  /** Infinity where closed lanes leave a tractor no way back. */
  readonly cost: number;
  private readonly weights: LaneWeights;
  private readonly flow: MinCostFlow;

  /**
   * `bySite` is each site's loaded trucks in, less those out. `earlier`, of a model that differs in its hubs alone, is
   * where the search starts: that makes it quicker, and the optimum no other. So does `straightOnly`, where no way
   * by a third site beats a lane: it tries only lanes from a surplus to a shortage, and `costOfEndingAt` is then unknown.
   */
  constructor(
    private readonly model: Model,
    bySite: Float64Array,
    earlier?: TractorBalance,
    straightOnly = false,
  ) {
    const surplus = new Float64Array(bySite.length);
    bySite.forEach((trucks, site) => (surplus[placeOf(model, site)] += trucks));
    const weights = (this.weights = new LaneWeights(model, earlier?.weights));
    const costOf = (from: number, to: number): number => weights.between(from, to);
    const siteNow = earlier?.sitesIn(model) ?? [];
    const parent = new Int32Array(surplus.length).fill(NO_PARENT);
    siteNow.forEach((site, was) => {
      if (site !== NO_PARENT) parent[site] = siteNow[earlier!.flow.parentOf(was)] ?? NO_PARENT;
    });
    const flow = (this.flow = new MinCostFlow(surplus, { parent, costOf }));
    const add = (from: number, to: number): void => void flow.addArc(from, to, costOf(from, to));
    const mayStart = (site: number): boolean => !straightOnly || surplus[site] > 0;
    const mayEnd = (site: number): boolean => !straightOnly || surplus[site] < 0;
    earlier?.flow.forEachArc((fromThen, toThen, _, slack) => {
      const from = siteNow[fromThen];
      const to = siteNow[toThen];
      const isKept = slack < NEAR_MISS && from !== NO_PARENT && to !== NO_PARENT && mayStart(from) && mayEnd(to);
      if (isKept && costOf(from, to) < Infinity) add(from, to);
    });
    const [starts, ends] = [mayStart, mayEnd].map((may) => weights.places.filter(may));
    for (let arcs = -1; arcs < flow.arcCount; weights.findShortCuts(flow.potential, add, starts, ends)) {
      flow.solve();
      arcs = flow.arcCount;
    }
    let cost = flow.meetsSupplies ? 0 : Infinity;
    flow.forEachArc((from, to, tractors) => {
      if (tractors > 0) cost += tractors * truckCostBetween(model, from, to);
    });
    this.cost = cost;
  }

  /** What one more truck that ends its day at each site adds to the cost, against one that ends at the first hub. */
  costOfEndingAt(): Float64Array {
    const { potential } = this.flow;
    const { terminalCount, rates } = this.model;
    const moneyPerWeight = rates.moneyPerMile / WEIGHT_PER_MILE;
    return potential.subarray(0, -1).map((own) => (potential[terminalCount] - own) * moneyPerWeight);
  }

  /** The index that each of these sites has in another model. */
  private sitesIn({ terminalCount, network, hubIn }: Model): number[] {
    const hubSites = new Map(network.hubs.map(({ id }, hub) => [id, terminalCount + hub]));
    const terminals = Array.from(hubIn, (hub, terminal) => (hub === NO_BUILDING ? terminal : NO_PARENT));
    return [...terminals, ...this.model.network.hubs.map(({ id }) => hubSites.get(id) ?? NO_PARENT)];
  }
}
