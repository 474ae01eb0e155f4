import { CLOSED } from '../network/laneRates';
import { driveHoursBetween, milesBetween, truckCostBetween, type Model } from '../network/model';
import { ExpectedTrailers } from '../plan/expectedTrucks';
import type { ExpectedFreight } from './expectedFreight';
import { NextStops } from './nextStops';

// The loads and lanes of a table, with what they carry and cost as a mean over days. Sites are site indexes, and a
// building goes by its hub's.

export class ExpectedLane {
  readonly trailers = new ExpectedTrailers();
  trucks = 0;
  /** One truck's cost, with what it does to the empties. */
  price: number;
  /** As they would be after the change on trial. */
  readonly trial = new ExpectedTrailers();
  trialTrucks = 0;
  isOnTrial = false;

  constructor(
    readonly from: number,
    readonly to: number,
    readonly truckCost: number,
    readonly hours: number,
    readonly isClosed: boolean,
  ) {
    this.price = truckCost;
  }
}

/** The lanes that a load's trailers run on. */
export interface Path {
  readonly via: readonly number[];
  readonly lanes: readonly ExpectedLane[];
  /** On the road, and at the hubs passed. */
  readonly hours: number;
}

export class ExpectedLoad {
  packages = 0;
  cube = 0;
  variance = 0;
  readonly trailers = new ExpectedTrailers();
  /** The destinations whose rows name it, and how many of those are locked. */
  readonly rows: number[] = [];
  lockedRows = 0;
  /** The least mean fill that it may have. A load that the table came with is free of the factor. */
  leastFill = 0;
  /** What the change on trial adds to its freight, and makes of it. */
  morePackages = 0;
  moreCube = 0;
  moreVariance = 0;
  readonly trial = new ExpectedTrailers();
  trialPath: Path;
  isOnTrial = false;

  constructor(
    readonly from: number,
    readonly to: number,
    public path: Path,
    readonly sharedSpread: number,
  ) {
    this.trialPath = path;
  }
}

/** Less than this is what sums of fractions leave of nothing. */
export const NO_FREIGHT = 1e-6;
/** A truck on a closed lane costs this many times the dearest between hubs, so that a search gets off it first. */
const CLOSED_LANE_TRUCKS = 1000;
const NO_TRAILERS = new ExpectedTrailers();

/** Makes each load and lane when it is first asked for, and prices changes to their freight before they are made. */
export class ExpectedLoads {
  readonly loads = new Map<number, ExpectedLoad>();
  readonly lanes = new Map<number, ExpectedLane>();
  private readonly loadsOnTrial: ExpectedLoad[] = [];
  private readonly lanesOnTrial: ExpectedLane[] = [];
  private readonly siteCount: number;
  private readonly perTruck: number;
  private readonly perPackage: number;
  private readonly perCube: number;
  private readonly closedCost: number;
  private ending?: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly stops: NextStops,
    private readonly freight: ExpectedFreight,
    private readonly given: NextStops,
  ) {
    const { trailers_per_truck, trailer_capacity, trailer_cube } = model.parameters;
    this.siteCount = model.terminalCount + model.hubCount;
    this.perTruck = trailers_per_truck;
    this.perPackage = 1 / trailer_capacity;
    this.perCube = trailer_cube === 'none' ? 0 : 1 / trailer_cube;
    const dearest = [model.costBetweenHubs, model.costToHub].map((costs) => costs.reduce((a, b) => Math.max(a, b), 1));
    this.closedCost = CLOSED_LANE_TRUCKS * Math.max(...dearest);
  }

  load(from: number, to: number): ExpectedLoad {
    const key = from * this.siteCount + to;
    let load = this.loads.get(key);
    if (!load) {
      const { terminalCount, parameters } = this.model;
      const terminalEnds = Number(from < terminalCount) + Number(to < terminalCount);
      const path = this.path(from, to, this.stops.pathOf(from, to).slice(1, -1));
      this.loads.set(key, (load = new ExpectedLoad(from, to, path, this.freight.sharedSpread[terminalEnds])));
      const factor = parameters.direct_load_factor;
      if (this.stops.isDirect(from, to) && !this.given.hasLoad(from, to))
        load.leastFill = factor === 'none' ? Infinity : factor;
    }
    return load;
  }

  path(from: number, to: number, via: readonly number[]): Path {
    const lanes = [...via, to].map((site, leg) => this.lane(leg === 0 ? from : via[leg - 1], site));
    const hours = lanes.reduce((sum, lane) => sum + lane.hours, via.length * this.model.parameters.pass_hours);
    return { via, lanes, hours };
  }

  /** In trailers, by whichever of packages and cube takes more. */
  sizeOf(packages: number, cube: number): number {
    return Math.max(packages * this.perPackage, cube * this.perCube);
  }

  /** Adds freight to a load, on trial. */
  tryFreight(load: ExpectedLoad, packages: number, cube: number, variance: number): void {
    if (!load.isOnTrial) this.loadsOnTrial.push(load);
    load.isOnTrial = true;
    load.morePackages += packages;
    load.moreCube += cube;
    load.moreVariance += variance;
  }

  tryPath(load: ExpectedLoad, path: Path): void {
    this.tryFreight(load, 0, 0, 0);
    load.trialPath = path;
  }

  /** What the trial adds to the price of the trucks; Infinity if it leaves a direct load under the factor. Ask once. */
  priceTrial(keepsFactor = true): number {
    for (const load of this.loadsOnTrial) {
      if (Math.abs(load.morePackages) < NO_FREIGHT && load.trialPath === load.path) load.trial.copy(load.trailers);
      else if (!this.tryLoad(load, keepsFactor ? load.leastFill : 0)) return Infinity;
    }
    let change = 0;
    for (const lane of this.lanesOnTrial) {
      lane.trialTrucks = lane.trial.mean < NO_FREIGHT ? 0 : lane.trial.trucks(this.perTruck);
      change += (lane.trialTrucks - lane.trucks) * lane.price;
    }
    return change;
  }

  /** Ends the trial. One that is kept must have been priced. */
  endTrial(isKept: boolean): void {
    for (let load = this.loadsOnTrial.pop(); load; load = this.loadsOnTrial.pop()) {
      if (isKept) {
        const hasFreight = load.packages + load.morePackages >= NO_FREIGHT;
        load.packages = hasFreight ? load.packages + load.morePackages : 0;
        load.cube = hasFreight ? load.cube + load.moreCube : 0;
        load.variance = hasFreight ? load.variance + load.moreVariance : 0;
        load.trailers.copy(load.trial);
        load.path = load.trialPath;
      }
      load.morePackages = load.moreCube = load.moreVariance = 0;
      load.trialPath = load.path;
      load.isOnTrial = false;
    }
    for (let lane = this.lanesOnTrial.pop(); lane; lane = this.lanesOnTrial.pop()) {
      if (isKept) {
        lane.trailers.copy(lane.trialTrucks > 0 ? lane.trial : NO_TRAILERS);
        lane.trucks = lane.trialTrucks;
      }
      lane.isOnTrial = false;
    }
  }

  /** Without the empties; Infinity where a closed lane has freight. */
  get truckCost(): number {
    let cost = 0;
    for (const { trucks, truckCost, isClosed } of this.lanes.values())
      if (trucks > 0) cost += isClosed ? Infinity : trucks * truckCost;
    return cost;
  }

  /** Each site's trucks in less those out, in whole `parts` of a truck. */
  truckSurplus(parts: number): Float64Array {
    const surplus = new Float64Array(this.siteCount);
    for (const { from, to, trucks } of this.lanes.values()) {
      surplus[from] -= Math.round(parts * trucks);
      surplus[to] += Math.round(parts * trucks);
    }
    return surplus;
  }

  /** `ending` is what one more truck that ends its day at each site adds to the empties. */
  priceTrucks(ending?: Float64Array): void {
    this.ending = ending;
    for (const lane of this.lanes.values()) this.price(lane);
  }

  private price(lane: ExpectedLane): void {
    lane.price = lane.truckCost + (this.ending ? this.ending[lane.to] - this.ending[lane.from] : 0);
  }

  private lane(from: number, to: number): ExpectedLane {
    const key = from * this.siteCount + to;
    let lane = this.lanes.get(key);
    if (!lane) {
      const miles = milesBetween(this.model, from, to);
      const [cost, hours] = [
        truckCostBetween(this.model, from, to, miles),
        driveHoursBetween(this.model, from, to, miles),
      ];
      lane = new ExpectedLane(from, to, cost === CLOSED ? this.closedCost : cost, hours, cost === CLOSED);
      this.lanes.set(key, lane);
      this.price(lane);
    }
    return lane;
  }

  /** False where the load would be under the factor. */
  private tryLoad(load: ExpectedLoad, leastFill: number): boolean {
    const packages = load.packages + load.morePackages;
    if (packages < NO_FREIGHT) load.trial.copy(NO_TRAILERS);
    else {
      const size = this.sizeOf(packages, load.cube + load.moreCube);
      if (size < leastFill) return false;
      const own = Math.max(0, load.variance + load.moreVariance);
      const shared = load.sharedSpread * size;
      const chanceOfAny = this.freight.isDated ? chanceOfAnyFreight(size, own) : 1;
      load.trial.setLoad(size, own + shared * shared, chanceOfAny, this.perTruck);
      if (size < leastFill * load.trial.mean) return false;
    }
    if (load.packages > 0) for (const lane of load.path.lanes) this.onTrial(lane).add(load.trailers, -1);
    if (packages >= NO_FREIGHT) for (const lane of load.trialPath.lanes) this.onTrial(lane).add(load.trial, 1);
    return true;
  }

  private onTrial(lane: ExpectedLane): ExpectedTrailers {
    if (!lane.isOnTrial) {
      lane.isOnTrial = true;
      lane.trial.copy(lane.trailers);
      this.lanesOnTrial.push(lane);
    }
    return lane.trial;
  }
}

/** As if the freight came in bills of unequal size, at random: this is nearly one less the chance of no bill. */
function chanceOfAnyFreight(size: number, variance: number): number {
  const bills = (2 * size * size) / variance;
  return bills < 20 ? 1 - 1 / (1 + bills * (1 + (bills / 2) * (1 + (bills / 3) * (1 + bills / 4)))) : 1;
}
