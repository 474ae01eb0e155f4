import { placeOf } from '../network/buildings';
import type { LaneRates } from '../network/laneRates';
import { milesBetween, type Model } from '../network/model';
import { sitesOf, type Site } from '../network/network';
import { terminalMiles } from '../network/terminalMiles';

/** Weights are whole thousandths of `LaneRates.costInMiles`, so that sums are exact. A closed lane's is Infinity. */
export const WEIGHT_PER_MILE = 1000;

/** No lane is free, so nothing moves without need. `Math.floor` is quicker here than `Math.round`. */
const laneWeight = (rates: LaneRates, from: Site, to: Site, miles: number): number =>
  Math.floor(WEIGHT_PER_MILE * rates.costInMiles(from, to, miles) + 0.5) + 1;

type AddLane = (from: number, to: number) => void;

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
  /** The site indexes that trucks may use: a building goes by its hub. */
  readonly places: number[];
  private readonly sites: readonly Site[];

  /** `earlier` are those of a model that differs in its hubs alone. */
  constructor(model: Model, earlier?: LaneWeights) {
    const { terminalCount, hubCount, rates } = model;
    const sites = (this.sites = sitesOf(model.network));
    this.places = [...sites.keys()].filter((site) => placeOf(model, site) === site);
    this.terminalCount = terminalCount;
    this.hubCount = hubCount;
    this.betweenTerminals = earlier?.betweenTerminals ?? weightsBetweenTerminals(model);
    const isKept = earlier?.hubCount === hubCount;
    this.toHubs = isKept ? earlier.toHubs.slice() : new Float64Array(sites.length * hubCount);
    this.fromHubs = isKept ? earlier.fromHubs.slice() : new Float64Array(hubCount * terminalCount);
    const weigh = (from: number, to: number): number =>
      laneWeight(rates, sites[from], sites[to], milesBetween(model, from, to));
    for (let hub = 0, here = terminalCount; hub < hubCount; hub++, here++) {
      if (isKept && earlier.sites[here] === sites[here]) continue;
      for (let site = 0; site < sites.length; site++) {
        this.toHubs[site * hubCount + hub] = weigh(site, here);
        if (site < terminalCount) this.fromHubs[hub * terminalCount + site] = weigh(here, site);
        else this.toHubs[here * hubCount + site - terminalCount] = weigh(here, site);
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

  /** Calls `add` for the lane out of each start, and the lane into each end, that would save the most at these potentials. */
  findShortCuts(potential: Float64Array, add: AddLane, starts = this.places, ends = starts): void {
    const { terminalCount, hubCount, toHubs } = this;
    const savingInto = new Float64Array(potential.length);
    const [bestInto, bestOut] = [new Int32Array(potential.length), new Int32Array(potential.length)];
    for (const from of starts) {
      const here = potential[from];
      const toTerminals = from < terminalCount ? this.betweenTerminals : this.fromHubs;
      const row = (from < terminalCount ? from : from - terminalCount) * terminalCount;
      const hubRow = from * hubCount - terminalCount;
      let savingOut = 0;
      for (let end = 0; end < ends.length; end++) {
        const to = ends[end];
        const saving = potential[to] - here - (to < terminalCount ? toTerminals[row + to] : toHubs[hubRow + to]);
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
      if (savingOut > 0) add(from, bestOut[from]);
    }
    for (const to of ends) if (savingInto[to] > 0 && bestOut[bestInto[to]] !== to) add(bestInto[to], to);
  }
}
