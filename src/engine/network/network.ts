import type { Actuals } from './actuals';
import type { History } from './history';
import type { GivenLoadPlan } from './loadTable';
import type { Parameters } from './parameters';
import type { SampledDays } from './sampledDays';
import type { GivenLaneTerms, Promises } from './terms';

export const MOST_HUBS = 150;
export const MOST_SORT_HOURS = 1000;
/** Between two terminals in a day: what a 32-bit count holds. */
export const MOST_PACKAGES = 2 ** 31 - 1;

export interface Position {
  readonly latitude: number;
  readonly longitude: number;
}

export interface Site extends Position {
  /** Text, and unique across terminals and hubs. */
  readonly id: string;
  readonly name: string;
  /** An IANA name, such as `America/Chicago`. */
  readonly timezone: string;
}

/** What a hub can sort, what it costs and how long it takes, where that differs from the parameters. */
export interface HubFigures {
  readonly sortCapacity?: number;
  readonly sortCost?: number;
  readonly fixedCost?: number;
  readonly sortHours?: number;
}

export const HUB_FIGURES = ['sortCapacity', 'sortCost', 'fixedCost', 'sortHours'] as const;

export const hasHubFigures = (site: HubFigures): boolean => HUB_FIGURES.some((figure) => site[figure] !== undefined);

/** Each figure from the first of these sites that has it, and undefined where none does. */
export const hubFiguresOf = (...sites: readonly (HubFigures | undefined)[]): HubFigures =>
  Object.fromEntries(
    HUB_FIGURES.map((figure) => [figure, sites.find((site) => site?.[figure] !== undefined)?.[figure]]),
  );

/** Its `HubFigures` are those of a hub that is opened at its site. */
export interface Terminal extends Site, HubFigures {
  readonly loadDoors?: number;
  /** The id of the hub that serves it today. */
  readonly currentHub?: string;
  /** In place of the parameters `cut_time` and `due_time`, and written as they are. */
  readonly cutTime?: string;
  readonly dueTime?: string;
}

export interface Hub extends Site, HubFigures {
  /** For a hub that has moved: where it stood when its given distances and lane terms were measured. */
  readonly measuredAt?: Position;
  /** For a new hub: the id of the site nearby whose given distances it borrows, as measured at `measuredAt`. */
  readonly distancesFrom?: string;
  /** The id of the terminal whose building it is in. */
  readonly terminal?: string;
}

/**
 * A day's freight by terminal index, ordered by origin and then destination.
 * Each pair stands once, with at least one package, and never runs from a terminal to itself.
 */
export interface Shipments {
  readonly origin: Uint16Array;
  readonly destination: Uint16Array;
  readonly packages: Int32Array;
  /** The space that each takes, in the unit of `trailer_cube`. */
  readonly cube?: Float64Array;
  /** For undated freight: the standard deviation of each one's day, or 0 where it varies with its terminals. */
  readonly deviation?: Float64Array;
}

/** Road miles that the planner gave: `miles[from * ids.length + to]`, NaN where none was given. */
export interface GivenDistances {
  readonly ids: readonly string[];
  readonly miles: Float64Array;
}

/** Plain, immutable data that survives `structuredClone`. Every hub in it is open; there may be none yet. */
export interface Network {
  readonly name: string;
  readonly terminals: readonly Terminal[];
  readonly hubs: readonly Hub[];
  /** The planning day's. */
  readonly shipments: Shipments;
  /** Only on a baseline with dated freight. It is large: `applyScenario` leaves `sampledDays` in its place. */
  readonly history?: History;
  /** Read them through `representativeDays`. */
  readonly sampledDays?: SampledDays;
  readonly distances?: GivenDistances;
  readonly laneTerms?: GivenLaneTerms;
  readonly promises?: Promises;
  /** What a standing plan follows. */
  readonly loadPlan?: GivenLoadPlan;
  readonly actuals?: Actuals;
  /** Hubs that are down for some operating days. They are not among `hubs`, but their fixed cost is still paid. */
  readonly outage?: { readonly hubs: readonly Hub[]; readonly days: number };
  readonly parameters: Parameters;
}

/** Reads a matrix of whole packages, `packages[origin * terminalCount + destination]`, leaving out its diagonal. */
export function shipmentsFromMatrix(packages: ArrayLike<number>, terminalCount: number): Shipments {
  const isShipment = (cell: number): boolean => packages[cell] > 0 && cell % (terminalCount + 1) !== 0;
  const cells = terminalCount * terminalCount;
  let count = 0;
  for (let cell = 0; cell < cells; cell++) if (isShipment(cell)) count++;
  const shipments = {
    origin: new Uint16Array(count),
    destination: new Uint16Array(count),
    packages: new Int32Array(count),
  };
  for (let cell = 0, shipment = 0; cell < cells; cell++) {
    if (!isShipment(cell)) continue;
    shipments.origin[shipment] = Math.floor(cell / terminalCount);
    shipments.destination[shipment] = cell % terminalCount;
    shipments.packages[shipment++] = packages[cell];
  }
  return shipments;
}

/** What goes with a shipment's packages, in proportion to them. */
export const SHIPMENT_MEASURES = ['cube', 'deviation'] as const;

/** The shipments with one more measure, from what each pair has of it for one package. */
export function withMeasure(
  shipments: Shipments,
  measure: (typeof SHIPMENT_MEASURES)[number],
  perPackage: (origin: number, destination: number) => number,
): Shipments {
  const { origin, destination, packages } = shipments;
  const amounts = new Float64Array(packages).map((count, at) => count * perPackage(origin[at], destination[at]));
  return { ...shipments, [measure]: amounts };
}

/** A site's index counts the terminals first and the hubs after them. */
export function siteAt(network: Network, site: number): Terminal | Hub {
  const { terminals, hubs } = network;
  return site < terminals.length ? terminals[site] : hubs[site - terminals.length];
}

/** Every site, by site index. */
export const sitesOf = ({ terminals, hubs }: Pick<Network, 'terminals' | 'hubs'>): Site[] => [...terminals, ...hubs];

/** Every site's id, by site index. */
export function siteIds(network: Network): string[] {
  return sitesOf(network).map((site) => site.id);
}
