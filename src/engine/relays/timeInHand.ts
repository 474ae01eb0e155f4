import { promiseFor } from '../analysis/transit';
import { siteOfHub, type Model } from '../network/model';
import type { Network } from '../network/network';
import { terminalMiles } from '../network/terminalMiles';
import type { LoadPlan } from '../routing/loadPlan';
import { membership, type Members } from '../routing/pairProblem';
import { laneHours } from './detours';

/** Packages of one shipment, with the hours that its promise leaves between its two hubs. */
export interface Part {
  readonly origin: number;
  readonly destination: number;
  readonly packages: number;
  readonly hours: number;
}

const tables = new WeakMap<Float64Array, Pick<Network, 'parameters' | 'promises'> & { readonly hours: Float64Array }>();

/** The hours promised, at `origin * terminalCount + destination`. Worked out once for all that differ only in hubs or freight. */
function promiseTable(model: Model): Float64Array {
  const { network, terminalCount } = model;
  const { parameters, promises } = network;
  const miles = terminalMiles(model);
  const known = tables.get(miles);
  const isSame = (name: 'promise_hours' | 'promise_miles'): boolean => known?.parameters[name] === parameters[name];
  if (known && known.promises === promises && isSame('promise_hours') && isSame('promise_miles')) return known.hours;
  const promised = promiseFor(network);
  const hours = miles.map((apart, cell) => promised(Math.floor(cell / terminalCount), cell % terminalCount, apart));
  tables.set(miles, { parameters, promises, hours });
  return hours;
}

/** How long the freight on each load of a plan without relays may take, and still keep its promise. */
export class TimeInHand {
  private readonly promised: Float64Array;
  private readonly toHub: Float64Array;
  private readonly fromHub: Float64Array;
  private readonly onDefaultLoads: Int32Array;
  private readonly senders: Members;
  private readonly receivers: Members;

  constructor(
    private readonly model: Model,
    private readonly plan: LoadPlan,
  ) {
    const { assignment, riders } = plan;
    this.promised = promiseTable(model);
    this.toHub = Float64Array.from(assignment.outbound, (hub, site) => laneHours(model, site, siteOfHub(model, hub)));
    this.fromHub = Float64Array.from(assignment.inbound, (hub, site) => laneHours(model, siteOfHub(model, hub), site));
    ({ senders: this.senders, receivers: this.receivers } = membership(model, assignment));
    this.onDefaultLoads = model.freight.matrix.slice();
    for (let rider = 0; rider < riders.packages.length; rider++)
      this.onDefaultLoads[riders.origin[rider] * model.terminalCount + riders.destination[rider]] -=
        riders.packages[rider];
  }

  /** The least among a direct load's packages. */
  ofDirectLoad(load: number): number {
    const { loads, riders } = this.plan;
    const { terminalCount } = this.model;
    let least = Infinity;
    for (let rider = riders.first[load]; rider < riders.first[load + 1]; rider++) {
      const origin = riders.origin[rider];
      const destination = riders.destination[rider];
      let hours = this.promised[origin * terminalCount + destination];
      if (loads.from[load] !== origin) hours -= this.toHub[origin];
      if (loads.to[load] !== destination) hours -= this.fromHub[destination];
      if (hours < least) least = hours;
    }
    return least;
  }

  /** For each of some hours, in falling order: the packages of the default load between two hubs that have as many. */
  packagesWith(hours: readonly number[], fromHub: number, toHub: number): number[] {
    const { promised, onDefaultLoads, fromHub: lastLeg } = this;
    const counts = hours.map(() => 0);
    const fewest = hours[hours.length - 1];
    const destinations = this.receivers[toHub];
    for (const origin of this.senders[fromHub]) {
      const row = origin * this.model.terminalCount;
      const firstLeg = this.toHub[origin];
      for (let column = 0; column < destinations.length; column++) {
        const destination = destinations[column];
        const inHand = promised[row + destination] - firstLeg - lastLeg[destination];
        if (!(inHand >= fewest)) continue;
        let first = 0;
        while (hours[first] > inHand) first++;
        counts[first] += onDefaultLoads[row + destination];
      }
    }
    for (let place = 1; place < counts.length; place++) counts[place] += counts[place - 1];
    return counts;
  }

  /** The freight of the default load between two hubs, that with the most time in hand first. */
  partsBetween(fromHub: number, toHub: number): Part[] {
    const parts: Part[] = [];
    for (const origin of this.senders[fromHub]) {
      for (const destination of this.receivers[toHub]) {
        const cell = origin * this.model.terminalCount + destination;
        const packages = this.onDefaultLoads[cell];
        const hours = this.promised[cell] - this.toHub[origin] - this.fromHub[destination];
        if (packages > 0) parts.push({ origin, destination, packages, hours });
      }
    }
    return parts.sort((first, second) => second.hours - first.hours);
  }
}
