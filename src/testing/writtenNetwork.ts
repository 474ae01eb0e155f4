// What `checkPlanFiles` reads. Like it, this must import nothing from the engine.
import lookUpTimezone from '@photostructure/tz-lookup';
import Papa from 'papaparse';

/** A folder's files, as name and text. */
export type Files = Readonly<Record<string, string>>;

export interface Summary {
  readonly parameters: {
    readonly trailer_capacity: number;
    readonly trailer_cube?: number | 'none';
    readonly planning?: string;
    readonly unlisted_lanes?: string;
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
    readonly next_day_miles?: number | 'none';
    readonly cut_time: string;
    readonly due_time: string;
    readonly late_cost?: number;
  };
  readonly cost: Readonly<Record<'sorting' | 'loaded' | 'total', number>> & { readonly lateness?: number };
  readonly lower_bound?: number;
  readonly service_level?: number;
}

export type Row = Readonly<Record<string, string>>;
/** The ids of the sites that a load or a lane visits. */
export type Path = readonly string[];

/** The lanes and promises of a network in its clean form. */
export class WrittenNetwork {
  private readonly hubIn: ReadonlyMap<string, string>;
  private readonly distances: ReadonlyMap<string, Row>;
  private readonly terms: ReadonlyMap<string, Row>;
  private readonly promises: ReadonlyMap<string, Row>;

  constructor(
    files: Files,
    private readonly sites: ReadonlyMap<string, Row>,
    private readonly parameters: Summary['parameters'],
  ) {
    const rowsIn = (file: string): Row[] => rowsOf(files[file] ?? '');
    const byLane = (file: string): Map<string, Row> =>
      new Map(rowsIn(file).map((row) => [this.lane(row.from, row.to), row]));
    this.hubIn = new Map([...sites.values()].filter((site) => site.terminal).map((hub) => [hub.terminal, hub.id]));
    this.distances = byLane('distances.csv');
    this.terms = byLane('lane_terms.csv');
    this.promises = new Map(rowsIn('promises.csv').map((row) => [nameOf([row.origin, row.destination]), row]));
  }

  /** A building goes by its hub's id. */
  placeOf(id: string): string {
    return this.hubIn.get(id) ?? id;
  }

  /** Whether a load or a lane starts and ends in one building. */
  isIndoors(path: Path): boolean {
    return this.placeOf(path[0]) === this.placeOf(path[path.length - 1]);
  }

  /** The hubs that sort freight on these loads: not one in the building where it starts or ends. */
  sortsOf(chain: readonly Path[]): string[] {
    return chain
      .filter((path) => !this.isIndoors(path))
      .slice(1)
      .map(([hub]) => hub);
  }

  miles(from: string, to: string): number {
    if (this.isIndoors([from, to])) return 0;
    const straight = (): number => greatCircleMiles(this.sites.get(from), this.sites.get(to));
    return this.givenMiles(from, to) ?? this.parameters.road_factor * straight();
  }

  isClosed(from: string, to: string): boolean {
    const terms = this.terms.get(this.lane(from, to));
    if (terms) return terms.closed === 'true';
    return this.parameters.unlisted_lanes === 'closed' && this.givenMiles(from, to) === undefined;
  }

  truckCost(from: string, to: string): number {
    const { cost_per_mile, cost_per_trip } = this.parameters;
    return Number(
      this.terms.get(this.lane(from, to))?.truck_cost || this.miles(from, to) * cost_per_mile + cost_per_trip,
    );
  }

  /** For a package that rides these loads in turn. */
  serviceOf(chain: readonly Path[]): { days: number; daysLate: number } {
    const { parameters } = this;
    const sites = [chain[0][0], ...chain.flatMap((path) => path.slice(1))];
    const sortedAt = this.sortsOf(chain);
    const [sorts, passes] = [sortedAt.length, sites.length - 1 - chain.length];
    const variance = sorts * parameters.sort_hours_deviation ** 2 + passes * parameters.pass_hours_deviation ** 2;
    let hours = passes * parameters.pass_hours + parameters.on_time_deviations * Math.sqrt(variance) - 1e-6;
    for (const hub of sortedAt) hours += Number(this.sites.get(hub)?.sort_hours || parameters.sort_hours);
    for (let stop = 1; stop < sites.length; stop++) {
      const [from, to] = [sites[stop - 1], sites[stop]];
      hours += Number(this.terms.get(this.lane(from, to))?.hours || this.miles(from, to) / parameters.speed);
    }
    const [origin, destination] = [sites[0], sites[sites.length - 1]];
    const arrival = this.hourAt(origin, 'cut_time') + hours;
    const days = Math.max(1, Math.ceil((arrival - this.hourAt(destination, 'due_time')) / 24));
    const own = this.promises.get(nameOf([origin, destination]));
    const past = (promised: number): number => Math.max(0, Math.ceil((hours - promised) / 24));
    if (own) return { days, daysLate: own.days ? Math.max(0, days - Number(own.days)) : past(Number(own.hours)) };
    const { next_day_miles: reach = 'none', promise_miles, promise_hours } = parameters;
    const bands = (from: number): number => Math.ceil((this.miles(origin, destination) - from) / promise_miles - 1e-9);
    const daysLate =
      reach === 'none'
        ? past(Math.max(1, bands(0)) * promise_hours)
        : Math.max(0, days - 1 - Math.max(0, bands(reach)));
    return { days, daysLate };
  }

  private lane(from: string, to: string): string {
    return nameOf([this.placeOf(from), this.placeOf(to)]);
  }

  private givenMiles(from: string, to: string): number | undefined {
    const row = this.distances.get(this.lane(from, to)) ?? this.distances.get(this.lane(to, from));
    return row && Number(row.miles);
  }

  /** A terminal's time of day, as an hour at Greenwich. */
  private hourAt(id: string, time: 'cut_time' | 'due_time'): number {
    const site = this.sites.get(id)!;
    const [hour, minute] = (site[time] || this.parameters[time]).split(':').map(Number);
    return hour + minute / 60 - hoursEast(timeZoneOf(site));
  }
}

export const timeZoneOf = ({ timezone, latitude, longitude }: Row): string =>
  timezone || lookUpTimezone(Number(latitude), Number(longitude));

const offsets = new Map<string, number>();

/** In standard time: the lesser of January's and July's. */
function hoursEast(timeZone: string): number {
  const inMonth = (month: number): number => {
    const wallClock = new Date(Date.UTC(2025, month, 15)).toLocaleString('sv-SE', { timeZone });
    return (Date.parse(`${wallClock.replace(' ', 'T')}Z`) - Date.UTC(2025, month, 15)) / 3_600_000;
  };
  if (!offsets.has(timeZone)) offsets.set(timeZone, Math.min(inMonth(0), inMonth(6)));
  return offsets.get(timeZone)!;
}

function greatCircleMiles(...ends: (Row | undefined)[]): number {
  const [start, end] = ends.map((site) => {
    const [north, east] = [site?.latitude, site?.longitude].map((degrees) => (Number(degrees) * Math.PI) / 180);
    return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
  });
  const chord = Math.hypot(...start.map((value, axis) => value - end[axis]));
  return 3958.8 * 2 * Math.asin(chord / 2);
}

export const nameOf = (path: Path): string => path.join('→');
export const rowsOf = (text: string): Row[] => Papa.parse<Row>(text, { header: true, skipEmptyLines: true }).data;
