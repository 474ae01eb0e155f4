import { costIfOpenBetween, type Model } from '../network/model';
import { truckCapacity } from '../network/parameters';
import { terminalMiles } from '../network/terminalMiles';
import { trucksForSpace } from '../plan/trucks';
import { crossings, type Crossing } from './crossings';

/** Each class of shipment holds those under this share of a trailer that the class before it does not. */
const SIZE_LIMITS = [0.01, 0.03, 0.1, 0.3, 1, Infinity];

export interface SizeClass {
  readonly fromTrailers: number;
  readonly underTrailers: number;
  readonly shipments: number;
  readonly packages: number;
}

export interface ShipmentSizes {
  readonly classes: readonly SizeClass[];
  readonly shipments: number;
  readonly packages: number;
  /** Half the shipments hold this many packages or fewer. */
  readonly median: number;
}

export function shipmentSizes({ network, parameters, freight }: Model): ShipmentSizes {
  const sizes = network.shipments.packages.toSorted();
  let next = 0;
  const classes = SIZE_LIMITS.map((underTrailers, index) => {
    const first = next;
    let packages = 0;
    while (next < sizes.length && sizes[next] / parameters.trailer_capacity < underTrailers) packages += sizes[next++];
    return { fromTrailers: SIZE_LIMITS[index - 1] ?? 0, underTrailers, shipments: next - first, packages };
  });
  return { classes, shipments: sizes.length, packages: freight.packages, median: sizes[(sizes.length - 1) >> 1] ?? 0 };
}

export interface TerminalVolumes {
  /** The busiest first, by what they send and receive together. */
  readonly terminals: readonly { readonly terminal: number; readonly sent: number; readonly received: number }[];
  /** The fewest terminals that between them send half of all the freight. */
  readonly sendingHalf: number;
  readonly sendingUnderATrailer: number;
  readonly receivingUnderATrailer: number;
}

export function terminalVolumes({ freight, parameters }: Model): TerminalVolumes {
  const terminals = Array.from(freight.sent, (sent, terminal) => ({
    terminal,
    sent,
    received: freight.received[terminal],
  }));
  const largestFirst = freight.sent.toSorted().reverse();
  let sendingHalf = 0;
  for (let sent = 0; 2 * sent < freight.packages; sendingHalf++) sent += largestFirst[sendingHalf];
  const underATrailer = (volumes: Float64Array): number =>
    volumes.filter((volume) => volume < parameters.trailer_capacity).length;
  return {
    terminals: terminals.sort((first, second) => second.sent + second.received - first.sent - first.received),
    sendingHalf,
    sendingUnderATrailer: underATrailer(freight.sent),
    receivingUnderATrailer: underATrailer(freight.received),
  };
}

export interface AllDirect {
  readonly cost: number;
  readonly trucks: number;
  /** The share of those trucks' room that the freight would take. */
  readonly fill: number;
}

/** Every shipment in trucks of its own, one way, with no sort. */
export function allDirect(model: Model): AllDirect {
  const { origin, destination, packages } = model.network.shipments;
  const miles = terminalMiles(model);
  const capacity = truckCapacity(model.parameters);
  let trucks = 0;
  let cost = 0;
  for (let shipment = 0; shipment < packages.length; shipment++) {
    const needed = trucksForSpace(packages[shipment], capacity);
    trucks += needed;
    const [from, to] = [origin[shipment], destination[shipment]];
    cost += needed * costIfOpenBetween(model, from, to, miles[from * model.terminalCount + to]);
  }
  const fill = trucks > 0 ? model.freight.packages / (trucks * capacity) : 0;
  return { cost, trucks, fill };
}

/** What the freight is like, whatever the hubs and the plan. */
export interface FreightProfile {
  readonly sizes: ShipmentSizes;
  readonly volumes: TerminalVolumes;
  readonly allDirect: AllDirect;
  readonly latitude: readonly Crossing[];
  readonly longitude: readonly Crossing[];
}

export function freightProfile(model: Model): FreightProfile {
  return {
    sizes: shipmentSizes(model),
    volumes: terminalVolumes(model),
    allDirect: allDirect(model),
    latitude: crossings(model.network, 'latitude'),
    longitude: crossings(model.network, 'longitude'),
  };
}
