import type { LaneRates } from '../network/laneRates';
import { milesBetween, type Model } from '../network/model';
import { sitesOf, type Site } from '../network/network';
import { terminalMiles } from '../network/terminalMiles';

/** Weights are whole thousandths of `LaneRates.costInMiles`, so that sums are exact. A closed lane's is Infinity. */
export const WEIGHT_PER_MILE = 1000;

/** No lane is free, so nothing moves without need. `Math.floor` is quicker here than `Math.round`. */
const laneWeight = (rates: LaneRates, from: Site, to: Site, miles: number): number =>
  Math.floor(WEIGHT_PER_MILE * rates.costInMiles(from, to, miles) + 0.5) + 1;

const tables = new WeakMap<LaneRates, Float64Array>();

function weightsBetweenTerminals(model: Model): Float64Array {
  const { rates, terminalCount, network } = model;
  let weights = tables.get(rates);
  if (weights) return weights;
  const miles = terminalMiles(model);
  tables.set(rates, (weights = new Float64Array(miles.length)));
  for (let from = 0, cell = 0; from < terminalCount; from++) {
    for (let to = 0; to < terminalCount; to++, cell++)
      weights[cell] = laneWeight(rates, network.terminals[from], network.terminals[to], miles[cell]);
  }
  return weights;
}

/** The weight of the lane between every two sites, in three parts, so that the largest outlasts a change to the hubs. */
export class LaneWeights {
  readonly terminalCount: number;
  readonly hubCount: number;
  /** At `from * terminalCount + to`. */
  readonly betweenTerminals: Float64Array;
  /** From each site to each hub, at `site * hubCount + hub`. */
  readonly toHubs: Float64Array;
  /** At `hub * terminalCount + terminal`. */
  readonly fromHubs: Float64Array;

  /** `earlier` are those of a model that differs in its hubs alone. */
  constructor(model: Model, earlier?: LaneWeights) {
    const { terminalCount, hubCount, rates } = model;
    const sites = sitesOf(model.network);
    this.terminalCount = terminalCount;
    this.hubCount = hubCount;
    this.betweenTerminals = earlier?.betweenTerminals ?? weightsBetweenTerminals(model);
    this.toHubs = new Float64Array(sites.length * hubCount);
    this.fromHubs = new Float64Array(hubCount * terminalCount);
    for (let hub = 0, here = terminalCount; hub < hubCount; hub++, here++) {
      for (let site = 0; site < sites.length; site++) {
        const there = milesBetween(model, site, here);
        this.toHubs[site * hubCount + hub] = laneWeight(rates, sites[site], sites[here], there);
        if (site >= terminalCount) continue;
        const back = milesBetween(model, here, site);
        this.fromHubs[hub * terminalCount + site] = laneWeight(rates, sites[here], sites[site], back);
      }
    }
  }

  between(from: number, to: number): number {
    const { terminalCount, hubCount } = this;
    if (to >= terminalCount) return this.toHubs[from * hubCount + to - terminalCount];
    return from < terminalCount
      ? this.betweenTerminals[from * terminalCount + to]
      : this.fromHubs[(from - terminalCount) * terminalCount + to];
  }

  /** Calls `add` for the lane out of each site, and the lane into it, that would save the most at these potentials. */
  findShortCuts(potential: Float64Array, add: (from: number, to: number) => void): void {
    const { terminalCount, hubCount, toHubs } = this;
    const siteCount = terminalCount + hubCount;
    const savingInto = new Float64Array(siteCount);
    const [bestInto, bestOut] = [new Int32Array(siteCount), new Int32Array(siteCount)];
    for (let from = 0; from < siteCount; from++) {
      const here = potential[from];
      let savingOut = 0;
      for (let part = 0; part < 2; part++) {
        const isHub = from >= terminalCount;
        const weights = part === 1 ? toHubs : isHub ? this.fromHubs : this.betweenTerminals;
        const row =
          part === 1 ? from * hubCount - terminalCount : (isHub ? from - terminalCount : from) * terminalCount;
        for (let to = part * terminalCount, end = terminalCount + part * hubCount; to < end; to++) {
          const saving = potential[to] - here - weights[row + to];
          if (saving <= 0) continue;
          if (saving > savingOut) {
            savingOut = saving;
            bestOut[from] = to;
          }
          if (saving > savingInto[to]) {
            savingInto[to] = saving;
            bestInto[to] = from;
          }
        }
      }
      if (savingOut > 0) add(from, bestOut[from]);
    }
    for (let to = 0; to < siteCount; to++)
      if (savingInto[to] > 0 && bestOut[bestInto[to]] !== to) add(bestInto[to], to);
  }
}
