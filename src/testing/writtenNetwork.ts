// What `checkPlanFiles` reads. Like it, this must import nothing from the engine.
import Papa from 'papaparse';

/** A folder's files, as name and text. */
export type Files = Readonly<Record<string, string>>;

export interface Summary {
  readonly parameters: {
    readonly trailer_capacity: number;
    readonly trailers_per_truck: number;
    readonly cost_per_mile: number;
    readonly cost_per_trip: number;
    readonly sort_cost: number;
    readonly road_factor: number;
    readonly direct_load_factor: number | 'none';
    readonly dual_assignment: boolean;
    readonly empties: string;
    readonly relays: string;
    readonly sort_capacity_policy: string;
    readonly speed: number;
    readonly sort_hours: number;
    readonly sort_hours_deviation: number;
    readonly pass_hours: number;
    readonly pass_hours_deviation: number;
    readonly on_time_deviations: number;
    readonly promise_hours: number;
    readonly promise_miles: number;
  };
  readonly cost: Readonly<Record<'sorting' | 'loaded' | 'total', number>>;
  readonly lower_bound?: number;
  readonly service_level?: number;
}

export type Row = Readonly<Record<string, string>>;
/** The ids of the sites that a load or a lane visits. */
export type Path = readonly string[];

/** The lanes and promises of a network in its clean form. */
export class WrittenNetwork {
  readonly miles: (from: string, to: string) => number;
  private readonly terms: ReadonlyMap<string, Row>;
  private readonly promises: ReadonlyMap<string, Row>;

  constructor(
    files: Files,
    sites: ReadonlyMap<string, Row>,
    private readonly parameters: Summary['parameters'],
  ) {
    const byEnds = (file: string, start: string, end: string): Map<string, Row> =>
      new Map(rowsOf(files[file] ?? '').map((row) => [nameOf([row[start], row[end]]), row]));
    this.miles = roadMiles(files, sites, parameters);
    this.terms = byEnds('lane_terms.csv', 'from', 'to');
    this.promises = byEnds('promises.csv', 'origin', 'destination');
  }

  isClosed(from: string, to: string): boolean {
    return this.terms.get(nameOf([from, to]))?.closed === 'true';
  }

  truckCost(from: string, to: string): number {
    const { cost_per_mile, cost_per_trip } = this.parameters;
    return Number(
      this.terms.get(nameOf([from, to]))?.truck_cost || this.miles(from, to) * cost_per_mile + cost_per_trip,
    );
  }

  /** For a package that rides these loads in turn. */
  isOnTime(chain: readonly Path[]): boolean {
    const { parameters } = this;
    const sites = [chain[0][0], ...chain.flatMap((path) => path.slice(1))];
    const [sorts, passes] = [chain.length - 1, sites.length - 1 - chain.length];
    const variance = sorts * parameters.sort_hours_deviation ** 2 + passes * parameters.pass_hours_deviation ** 2;
    let hours =
      sorts * parameters.sort_hours +
      passes * parameters.pass_hours +
      parameters.on_time_deviations * Math.sqrt(variance);
    for (let stop = 1; stop < sites.length; stop++) {
      const [from, to] = [sites[stop - 1], sites[stop]];
      hours += Number(this.terms.get(nameOf([from, to]))?.hours || this.miles(from, to) / parameters.speed);
    }
    const [origin, destination] = [sites[0], sites[sites.length - 1]];
    const bands = Math.max(1, Math.ceil(this.miles(origin, destination) / parameters.promise_miles - 1e-9));
    return (
      hours <=
      Number(this.promises.get(nameOf([origin, destination]))?.hours ?? bands * parameters.promise_hours) + 1e-6
    );
  }
}

function roadMiles(
  network: Files,
  sites: ReadonlyMap<string, Row>,
  parameters: Summary['parameters'],
): (from: string, to: string) => number {
  const given = new Map(
    rowsOf(network['distances.csv'] ?? '').map((row) => [nameOf([row.from, row.to]), Number(row.miles)]),
  );
  const onUnitSphere = (id: string): number[] => {
    const site = sites.get(id);
    const [north, east] = [site?.latitude, site?.longitude].map((degrees) => (Number(degrees) * Math.PI) / 180);
    return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
  };
  return (from, to) => {
    const [start, end] = [onUnitSphere(from), onUnitSphere(to)];
    const chord = Math.hypot(...start.map((value, axis) => value - end[axis]));
    const estimate = parameters.road_factor * 3958.8 * 2 * Math.asin(chord / 2);
    return given.get(nameOf([from, to])) ?? given.get(nameOf([to, from])) ?? estimate;
  };
}

export const nameOf = (path: Path): string => path.join('→');
export const rowsOf = (text: string): Row[] => Papa.parse<Row>(text, { header: true, skipEmptyLines: true }).data;
