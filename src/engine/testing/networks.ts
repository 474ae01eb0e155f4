import type { Assignment } from '../network/assignment';
import { inBuilding } from '../network/moveHub';
import {
  shipmentsFromMatrix,
  siteIds,
  withMeasure,
  type GivenDistances,
  type Hub,
  type Network,
  type Terminal,
} from '../network/network';
import { pairValuesOf, type PairValues } from '../network/pairValues';
import { DEFAULT_PARAMETERS, type Parameters } from '../network/parameters';
import type { LaneTerms } from '../network/terms';
import { seededRandom } from '../random';

type SiteSketch<Whole> = Partial<Whole> & { readonly id: string };

export interface NetworkSketch {
  readonly terminals: readonly SiteSketch<Terminal>[];
  readonly hubs: readonly SiteSketch<Hub>[];
  readonly shipments?: readonly (readonly [origin: string, destination: string, packages: number])[];
  readonly miles?: readonly (readonly [from: string, to: string, miles: number])[];
  /** For each two sites that `miles` leaves out; without it they are estimated from their positions. */
  readonly otherMiles?: number;
  readonly parameters?: Partial<Parameters>;
}

/** A network for a case worked out on paper. */
export function sketchNetwork(sketch: NetworkSketch): Network {
  const place = { latitude: 38, longitude: -90, timezone: 'America/Chicago' };
  const terminals = sketch.terminals.map((terminal) => ({ name: terminal.id, ...place, ...terminal }));
  const hubs = sketch.hubs.map((hub) => ({ name: hub.id, ...place, ...hub }));
  const ids = [...terminals, ...hubs].map((site) => site.id);
  const packages = new Float64Array(terminals.length ** 2);
  for (const [origin, destination, count] of sketch.shipments ?? []) {
    packages[ids.indexOf(origin) * terminals.length + ids.indexOf(destination)] += count;
  }
  return {
    name: 'sketch',
    terminals,
    hubs,
    shipments: shipmentsFromMatrix(packages, terminals.length),
    distances: sketchDistances(sketch, ids),
    parameters: { ...DEFAULT_PARAMETERS, ...sketch.parameters },
  };
}

function sketchDistances(
  { miles: given = [], otherMiles = NaN }: NetworkSketch,
  ids: string[],
): GivenDistances | undefined {
  if (given.length === 0 && Number.isNaN(otherMiles)) return undefined;
  const miles = new Float64Array(ids.length ** 2).fill(otherMiles);
  for (const [from, to, distance] of given) miles[ids.indexOf(to) * ids.length + ids.indexOf(from)] = distance;
  for (const [from, to, distance] of given) miles[ids.indexOf(from) * ids.length + ids.indexOf(to)] = distance;
  return { ids, miles };
}

export interface RandomNetworkSize {
  readonly terminals: number;
  readonly hubs: number;
  /** The largest shipment; most are far smaller. */
  readonly largest?: number;
  readonly parameters?: Partial<Parameters>;
}

/** A seeded synthetic network in the middle of the United States, each terminal on one of its two closest hubs. */
export function randomNetwork(
  seed: number,
  { terminals, hubs, largest = 1800, parameters }: RandomNetworkSize,
): Network {
  const random = seededRandom(seed);
  const site = (id: string): Omit<Terminal, 'name' | 'timezone'> => ({
    id,
    latitude: 32 + 10 * random(),
    longitude: -100 + 16 * random(),
  });
  const hubSites = Array.from({ length: hubs }, (_, hub) => ({
    ...site(`H${hub + 1}`),
    sortCost: 0.1 + 0.3 * random(),
  }));
  const terminalSites = Array.from({ length: terminals }, (_, terminal) => {
    const place = site(`T${terminal + 1}`);
    const apart = (hub: (typeof hubSites)[number]): number =>
      Math.hypot(hub.latitude - place.latitude, hub.longitude - place.longitude);
    const closest = hubSites.toSorted((first, second) => apart(first) - apart(second));
    return { ...place, currentHub: closest[hubs > 1 && random() < 0.15 ? 1 : 0]?.id };
  });
  const shipments = terminalSites.flatMap((origin) =>
    terminalSites.map((destination) => [origin.id, destination.id, Math.floor(largest * random() ** 3)] as const),
  );
  return sketchNetwork({ terminals: terminalSites, hubs: hubSites, shipments, parameters });
}

/** The network with a table of these terms, each for a lane written `A>K`. */
export function withTermTable(network: Network, terms: Readonly<Record<string, LaneTerms>>): Network {
  const column = (name: keyof LaneTerms): PairValues | undefined =>
    pairTable(
      Object.entries(terms).flatMap(([lane, { [name]: value }]) =>
        value === undefined || value === false ? [] : [[lane, Number(value)]],
      ),
    );
  return {
    ...network,
    laneTerms: { table: { truckCost: column('truckCost'), hours: column('hours'), closed: column('closed') } },
  };
}

/** The network with a table of promised hours, each for a shipment written `A>B`. */
export function withPromiseTable(network: Network, hours: Readonly<Record<string, number>>): Network {
  return { ...network, promises: { table: pairTable(Object.entries(hours)) } };
}

function pairTable(entries: readonly (readonly [pair: string, value: number])[]): PairValues | undefined {
  const ids = [...new Set(entries.flatMap(([pair]) => pair.split('>')))];
  const matrix = new Float64Array(ids.length ** 2).fill(NaN);
  for (const [pair, value] of entries) {
    const [from, to] = pair.split('>').map((id) => ids.indexOf(id));
    matrix[from * ids.length + to] = value;
  }
  return pairValuesOf(ids, matrix);
}

/** The network with each of these hubs, by index, moved into the building of the first terminal that it serves. */
export function withBuildings(network: Network, isMoved: (hub: number) => boolean = () => true): Network {
  const hostOf = ({ id }: Hub): Terminal | undefined => network.terminals.find(({ currentHub }) => currentHub === id);
  return { ...network, hubs: network.hubs.map((hub, index) => (isMoved(index) ? inBuilding(hub, hostOf(hub)) : hub)) };
}

/** The network with this cube for each package of a shipment. */
export function withCube(network: Network, perPackage: (origin: number, destination: number) => number): Network {
  return { ...network, shipments: withMeasure(network.shipments, 'cube', perPackage) };
}

/** The network following a standing plan with these rows, and the usual way elsewhere. */
export function withStandingPlan(
  network: Network,
  rows: readonly (readonly [at: string, destination: string, next: string])[] = [],
): Network {
  const ids = siteIds(network);
  const [at, destination, next] = [0, 1, 2].map((column) => Uint16Array.from(rows, (row) => ids.indexOf(row[column])));
  const table = { ids, at, destination, next, locked: new Uint8Array(rows.length), vias: [] };
  return { ...network, loadPlan: { table }, parameters: { ...network.parameters, planning: 'standing' } };
}

/** The network with these lanes in its books. */
export function withActuals(
  network: Network,
  lanes: readonly (readonly [from: string, to: string, trucks: number, cost?: number])[],
): Network {
  const ids = [...new Set(lanes.flatMap(([from, to]) => [from, to]))];
  const [from, to] = ([0, 1] as const).map((end) => Uint16Array.from(lanes, (lane) => ids.indexOf(lane[end])));
  const [trucks, cost] = ([2, 3] as const).map((column) => Float64Array.from(lanes, (lane) => lane[column] ?? NaN));
  return { ...network, actuals: { ids, from, to, trucks, cost } };
}

/** Every terminal on its `currentHub`, which each must have. */
export function givenAssignment({ terminals, hubs }: Network): Assignment {
  const outbound = Int32Array.from(terminals, ({ currentHub }) => hubs.findIndex((hub) => hub.id === currentHub));
  return { outbound, inbound: outbound.slice() };
}
