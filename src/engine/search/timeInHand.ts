import { siteOfHub, type Model } from '../network/model';
import type { Network } from '../network/network';
import { terminalMiles } from '../network/terminalMiles';
import { membership, type Members } from '../pairs/pairProblem';
import type { LoadPlan } from '../plan/loadPlan';
import { promiseFor } from '../plan/transit';
import { laneHours } from './relayLanes';
import { ShipmentQueue } from './shipmentQueue';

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
  private queue?: ShipmentQueue;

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

  /** For each of some ways, the slowest first: the packages of the default load between two hubs that have time for it. */
  packagesWith(ways: readonly { readonly hours: number }[], fromHub: number, toHub: number): number[] {
    const { promised, onDefaultLoads, fromHub: lastLeg } = this;
    const counts = ways.map(() => 0);
    const fewest = ways[ways.length - 1].hours;
    const destinations = this.receivers[toHub];
    for (const origin of this.senders[fromHub]) {
      const row = origin * this.model.terminalCount;
      const firstLeg = this.toHub[origin];
      for (let column = 0; column < destinations.length; column++) {
        const destination = destinations[column];
        const inHand = promised[row + destination] - firstLeg - lastLeg[destination];
        if (!(inHand >= fewest)) continue;
        let first = ways.length - 1;
        while (first > 0 && ways[first - 1].hours <= inHand) first--;
        counts[first] += onDefaultLoads[row + destination];
      }
    }
    for (let place = 1; place < counts.length; place++) counts[place] += counts[place - 1];
    return counts;
  }

  /** The freight of the default load between two hubs, by `origin * terminalCount + destination`. It lasts until the next call. */
  queueBetween(fromHub: number, toHub: number): ShipmentQueue {
    const longest = (members: Members): number => Math.max(...members.map(({ length }) => length));
    const queue = (this.queue ??= new ShipmentQueue(longest(this.senders) * longest(this.receivers)));
    queue.clear();
    const destinations = this.receivers[toHub];
    for (const origin of this.senders[fromHub]) {
      for (let column = 0; column < destinations.length; column++) {
        const cell = origin * this.model.terminalCount + destinations[column];
        const hours = this.promised[cell] - this.toHub[origin] - this.fromHub[destinations[column]];
        if (this.onDefaultLoads[cell] > 0) queue.add(cell, this.onDefaultLoads[cell], hours);
      }
    }
    return queue;
  }
}
