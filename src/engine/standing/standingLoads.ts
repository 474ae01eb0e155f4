import { once } from '../memoise';
import type { Assignment } from '../network/assignment';
import { closedLoadsFault, type ClosedLanesError } from '../network/closedLanes';
import type { Model } from '../network/model';
import type { Shipments } from '../network/network';
import { evaluate } from '../plan/evaluate';
import type { DraftPlan } from '../plan/layOut';
import { NO_LOAD, tabulateLoads, type Lanes, type LoadTo } from '../plan/loadPlan';
import type { Chain } from '../plan/routes';
import { transitTimer, type Transit } from '../plan/transit';
import { NextStops } from './nextStops';

const UNTIMED = 255;

/** The loads of a standing plan, whether or not a day has freight for them, and what any day's freight makes of them. */
export class StandingLoads {
  private readonly paths: number[][] = [];
  private readonly ends: number[] = [];
  /** By the numbers of `paths`. */
  private readonly loadTo: LoadTo;
  private readonly upstreamFirst: Int32Array;
  private readonly daysLate = once(() => new Uint8Array(this.model.terminalCount ** 2).fill(UNTIMED));
  private readonly timer = once(() => {
    const loads = this.paths.map((path) => ({ path, packages: 0 }));
    return transitTimer(
      this.model,
      tabulateLoads(loads, 0, () => 0),
    );
  });

  constructor(
    private readonly model: Model,
    private readonly assignment: Assignment,
    readonly stops = new NextStops(model, assignment),
  ) {
    const { terminalCount, hubCount } = model;
    const siteCount = terminalCount + hubCount;
    const loadOf = new Int32Array(siteCount);
    const rowCount = stops.stops.length + stops.atHubs.length;
    const [first, otherwise] = [new Int32Array(siteCount + 1), new Int32Array(siteCount).fill(NO_LOAD)];
    const [destination, load] = [new Uint16Array(rowCount), new Int32Array(rowCount)];
    for (let site = 0, row = 0; site < siteCount; site++) {
      const firstLoad = this.paths.length;
      const loadFor = (next: number): number => {
        if (loadOf[next] >= firstLoad && this.ends[loadOf[next]] === next) return loadOf[next];
        this.ends.push(next);
        return (loadOf[next] = this.paths.push(stops.pathOf(site, next)) - 1);
      };
      if (site < terminalCount) otherwise[site] = loadFor(stops.usualNext(site, site));
      const end = site < terminalCount ? stops.first[site + 1] : row + terminalCount;
      for (; row < end; row++) {
        destination[row] = site < terminalCount ? stops.destinations[row] : row - first[site];
        load[row] = loadFor(site < terminalCount ? stops.stops[row] : stops.next(site, destination[row]));
      }
      first[site + 1] = end;
    }
    this.loadTo = { first, destination, load, otherwise };
    this.upstreamFirst = stops.upstreamFirst();
  }

  /** The table on one day. */
  onDay({ origin, destination, packages, cube }: Shipments): DraftPlan {
    const { model, ends, loadTo, paths } = this;
    const { terminalCount } = model;
    const [firstLoads, firstHubRow] = [this.firstLoadsOf(origin, destination), loadTo.first[terminalCount]];
    const onLoads = (amounts: ArrayLike<number>): Float64Array => {
      const [aboard, waiting] = [new Float64Array(paths.length), new Float64Array(this.upstreamFirst.length)];
      for (let shipment = 0; shipment < amounts.length; shipment++) {
        const load = firstLoads[shipment];
        aboard[load] += amounts[shipment];
        if (ends[load] >= terminalCount)
          waiting[(ends[load] - terminalCount) * terminalCount + destination[shipment]] += amounts[shipment];
      }
      for (const entry of this.upstreamFirst) {
        const load = loadTo.load[firstHubRow + entry];
        aboard[load] += waiting[entry];
        if (ends[load] >= terminalCount)
          waiting[(ends[load] - terminalCount) * terminalCount + (entry % terminalCount)] += waiting[entry];
      }
      return aboard;
    };
    const [aboard, cubeAboard] = [onLoads(packages), cube && onLoads(cube)];
    const running = [...paths.keys()].filter((load) => aboard[load] > 0);
    const isDirect = (load: number): boolean => this.stops.isDirect(paths[load][0], ends[load]);
    const direct = running.filter(isDirect);
    const inOrder = direct.concat(running.filter((load) => !isDirect(load)));
    const planned = inOrder.map((load) => ({ path: paths[load], packages: aboard[load], cube: cubeAboard?.[load] }));
    const evaluation = evaluate(model, this.assignment, planned, direct.length);
    const loadPlan = once(() => {
      const rowOf = new Int32Array(paths.length).fill(NO_LOAD);
      inOrder.forEach((load, row) => (rowOf[load] = row));
      const [load, otherwise] = [loadTo.load, loadTo.otherwise].map((loads) =>
        loads.map((each) => rowOf[each] ?? NO_LOAD),
      );
      const flows = { first: new Int32Array(1), loads: new Int32Array(0), packages: new Int32Array(0) };
      return { ...evaluation, flows, loadTo: { ...loadTo, load, otherwise } };
    });
    return { ...evaluation, loadPlan };
  }

  /** What is wrong where a day's freight needs a closed lane with no way round it. */
  faultOn(lanes: Lanes): ClosedLanesError | undefined {
    return closedLoadsFault(this.model, lanes.from, lanes.to);
  }

  /** For any two terminals, whether or not they exchange freight. */
  transit(origin: number, destination: number): Transit {
    return this.timer()(this.chainOf(origin, destination));
  }

  /** The packages that are late on one day, and the days that they are late by in all. */
  lateOn({ origin, destination, packages }: Shipments): { packages: number; days: number } {
    const [known, late] = [this.daysLate(), { packages: 0, days: 0 }];
    for (let shipment = 0; shipment < packages.length; shipment++) {
      const pair = origin[shipment] * this.model.terminalCount + destination[shipment];
      const days =
        known[pair] === UNTIMED ? this.transit(origin[shipment], destination[shipment]).daysLate : known[pair];
      known[pair] = Math.min(UNTIMED, days);
      if (days > 0) late.packages += packages[shipment];
      late.days += days * packages[shipment];
    }
    return late;
  }

  private chainOf(origin: number, destination: number): Chain {
    const { first, load, otherwise } = this.loadTo;
    const { ends } = this;
    const next = this.stops.next(origin, destination);
    let ridden = otherwise[origin];
    while (ends[ridden] !== next) ridden++;
    const chain = [ridden];
    while (ends[ridden] !== destination) chain.push((ridden = load[first[ends[ridden]] + destination]));
    return chain;
  }

  /** The shipments come by origin and then by destination, as each terminal's rows do. */
  private firstLoadsOf(origin: Uint16Array, destination: Uint16Array): Int32Array {
    const { first, destination: rowFor, load, otherwise } = this.loadTo;
    const loads = new Int32Array(origin.length);
    for (let shipment = 0, row = 0; shipment < origin.length; shipment++) {
      const end = first[origin[shipment] + 1];
      row = Math.max(row, first[origin[shipment]]);
      while (row < end && rowFor[row] < destination[shipment]) row++;
      loads[shipment] = row < end && rowFor[row] === destination[shipment] ? load[row] : otherwise[origin[shipment]];
    }
    return loads;
  }
}
