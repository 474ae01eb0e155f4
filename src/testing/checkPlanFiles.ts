// Works from the written files and the model's rules alone. It must import nothing from the engine, or the two could
// share a mistake.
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
  };
  readonly cost: Readonly<Record<'sorting' | 'loaded' | 'total', number>>;
  readonly lower_bound?: number;
}

type Row = Readonly<Record<string, string>>;
/** The ids of the sites that a load or a lane visits. */
type Path = readonly string[];

interface Check {
  readonly network: Files;
  readonly plan: Files;
  readonly parameters: Summary['parameters'];
  readonly terminals: ReadonlyMap<string, Row>;
  readonly hubs: ReadonlyMap<string, Row>;
  readonly assignments: ReadonlyMap<string, Row>;
  readonly faults: string[];
}

/** The files give miles and money to two decimals. */
const ROUNDING = 0.011;

/** The rules that a written plan breaks, given the network in its clean form with whole packages. */
export function checkPlanFiles(network: Files, plan: Files): string[] {
  const { parameters, cost, lower_bound = 0 }: Summary = JSON.parse(plan['summary.json']);
  const check: Check = {
    network,
    plan,
    parameters,
    terminals: rowsBy('id', network['terminals.csv']),
    hubs: rowsBy('id', plan['hubs.csv'] ?? network['hubs.csv']),
    assignments: rowsBy('terminal', plan['assignments.csv']),
    faults: [],
  };
  const { faults } = check;
  checkAssignments(check);
  if (faults.length > 0) return faults;
  const { packagesOnLoads, sorting } = checkRoutes(check);
  const trucking = checkLanes(check, checkLoads(check, packagesOnLoads));
  const actual = { sorting, loaded: sorting + trucking.loaded, total: sorting + trucking.all };
  for (const name of ['sorting', 'loaded', 'total'] as const)
    if (!isClose(cost[name], actual[name])) faults.push(`the ${name} cost is ${actual[name]}, not ${cost[name]}`);
  if (lower_bound > actual.loaded + ROUNDING) faults.push('the lower bound is above the loaded cost');
  return faults;
}

function checkAssignments({ terminals, hubs, assignments, parameters, faults }: Check): void {
  for (const id of terminals.keys()) {
    const row = assignments.get(id);
    if (!row || !hubs.has(row.outbound_hub) || !hubs.has(row.inbound_hub)) faults.push(`${id} lacks a hub`);
    else if (row.outbound_hub !== row.inbound_hub && !parameters.dual_assignment) faults.push(`${id} has two hubs`);
  }
}

/** The loads that a row of `routes.csv` rides, or nothing where its hubs allow no such route. */
function chainOf({ assignments }: Check, { origin, destination, route, via }: Row): Path[] | undefined {
  const first = assignments.get(origin)?.outbound_hub;
  const second = assignments.get(destination)?.inbound_hub;
  if (!first || !second) return undefined;
  if (route === '1') return [[origin, destination]];
  if (route === '3' || route === '6') {
    if (via !== first && via !== second) return undefined;
    return cutAt([origin, via, destination], route === '6' ? [via] : []);
  }
  const sortedAt = { 2: [], 4: [second], 5: [first], 7: [first, second] }[route];
  return sortedAt && first !== second ? cutAt([origin, first, second, destination], sortedAt) : undefined;
}

function cutAt(path: Path, sortedAt: Path): Path[] {
  const ends = [0, ...sortedAt.map((hub) => path.indexOf(hub)), path.length - 1];
  return ends.slice(1).map((end, load) => path.slice(ends[load], end + 1));
}

function checkRoutes(check: Check): { packagesOnLoads: Totals; sorting: number } {
  const { network, plan, hubs, parameters, faults } = check;
  const undelivered = new Totals();
  for (const { origin, destination, packages } of rowsOf(network['shipments.csv']))
    if (origin !== destination) undelivered.add([origin, destination], Number(packages));
  const packagesOnLoads = new Totals();
  let sorting = 0;
  for (const row of rowsOf(plan['routes.csv'])) {
    const [ends, packages, chain] = [[row.origin, row.destination], Number(row.packages), chainOf(check, row)];
    if (!isCount(packages)) faults.push(`${nameOf(ends)} sends ${row.packages} packages`);
    if (!chain) faults.push(`${nameOf(ends)} may not take route ${row.route}`);
    undelivered.add(ends, -packages);
    chain?.forEach((load, index) => {
      packagesOnLoads.add(load, packages);
      if (index > 0) sorting += packages * Number(hubs.get(load[0])!.sort_cost || parameters.sort_cost);
    });
  }
  for (const name of undelivered.notZero()) faults.push(`${name} is not delivered exactly once`);
  return { packagesOnLoads, sorting };
}

/** Gives the loaded trailers on each lane. */
function checkLoads({ plan, hubs, assignments, parameters, faults }: Check, packagesOnLoads: Totals): Totals {
  const { trailer_capacity: capacity, direct_load_factor: factor } = parameters;
  // In binary, 0.07 × 100 is a little over 7.
  const leastInDirectTrailer = factor === 'none' ? Infinity : Math.max(1, Math.ceil(factor * capacity - 1e-9));
  const trailersOnLanes = new Totals();
  for (const row of rowsOf(plan['loads.csv'])) {
    const { from, to } = row;
    const path = [from, row.via_1, row.via_2, to].filter(Boolean);
    const [name, packages, trailers] = [`load ${nameOf(path)}`, Number(row.packages), Number(row.trailers)];
    const isShuttle = assignments.get(from)?.outbound_hub === to || assignments.get(to)?.inbound_hub === from;
    const isDefault = path.length === 2 && (isShuttle || (hubs.has(from) && hubs.has(to)));
    if (!isCount(trailers)) faults.push(`${name} has ${row.trailers} trailers`);
    if (packages > trailers * capacity) faults.push(`${name} does not fit its trailers`);
    if (!isDefault && packages < trailers * leastInDirectTrailer) faults.push(`${name} is too light to go direct`);
    packagesOnLoads.add(path, -packages);
    for (let stop = 1; stop < path.length; stop++) trailersOnLanes.add([path[stop - 1], path[stop]], trailers);
  }
  for (const name of packagesOnLoads.notZero()) faults.push(`load ${name} does not hold what its routes send`);
  return trailersOnLanes;
}

/** Gives the cost of the trucks that the loaded trailers need, and of all trucks. */
function checkLanes(check: Check, trailersOnLanes: Totals): { loaded: number; all: number } {
  const { plan, parameters, faults } = check;
  const { empties } = parameters;
  const trucksFor = (trailers: number): number => Math.ceil(trailers / parameters.trailers_per_truck);
  const milesBetween = roadMiles(check);
  const terms = new Map(
    rowsOf(plan['lane_terms.csv'] ?? check.network['lane_terms.csv'] ?? '').map((row) => [
      nameOf([row.from, row.to]),
      row,
    ]),
  );
  const gained = { trailers: new Totals(), tractors: new Totals() };
  const cost = { loaded: 0, all: 0 };
  for (const row of rowsOf(plan['lanes.csv'])) {
    const { from, to } = row;
    const [name, miles] = [`lane ${nameOf([from, to])}`, milesBetween(from, to)];
    const [loaded, empty, trucks] = [row.loaded_trailers, row.empty_trailers, row.trucks].map(Number);
    const sharesTrucks = empties === 'combined' || empties === 'balanced';
    const needed = sharesTrucks ? trucksFor(loaded + empty) : trucksFor(loaded) + trucksFor(empty);
    if (![loaded, empty, trucks].every(isCount)) faults.push(`${name} has a count that is negative or not whole`);
    if (!isClose(Number(row.miles), miles)) faults.push(`${name} is ${miles} miles long, not ${row.miles}`);
    if (trucks < needed) faults.push(`${name} has too few trucks`);
    if (empties === 'none' && empty > 0) faults.push(`${name} has empties, which are not to be routed`);
    trailersOnLanes.add([from, to], -loaded);
    gained.trailers.move(from, to, loaded + empty);
    gained.tractors.move(from, to, trucks);
    const { truck_cost, closed } = terms.get(nameOf([from, to])) ?? {};
    if (closed === 'true' && trucks > 0) faults.push(`${name} is closed`);
    const truckCost = truck_cost ? Number(truck_cost) : miles * parameters.cost_per_mile + parameters.cost_per_trip;
    cost.loaded += trucksFor(loaded) * truckCost;
    cost.all += trucks * truckCost;
  }
  for (const name of trailersOnLanes.notZero()) faults.push(`lane ${name} does not carry its loads' trailers`);
  if (empties !== 'none') for (const id of gained.trailers.notZero()) faults.push(`trailers do not balance at ${id}`);
  if (empties === 'balanced')
    for (const id of gained.tractors.notZero()) faults.push(`tractors do not balance at ${id}`);
  return cost;
}

function roadMiles({ network, terminals, hubs, parameters }: Check): (from: string, to: string) => number {
  const given = new Map(
    rowsOf(network['distances.csv'] ?? '').map((row) => [nameOf([row.from, row.to]), Number(row.miles)]),
  );
  const onUnitSphere = (id: string): number[] => {
    const site = terminals.get(id) ?? hubs.get(id);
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

/** A running sum for each path. */
class Totals {
  private readonly sums = new Map<string, number>();

  add(path: Path, amount: number): void {
    const name = nameOf(path);
    this.sums.set(name, (this.sums.get(name) ?? 0) + amount);
  }

  move(from: string, to: string, amount: number): void {
    this.add([from], -amount);
    this.add([to], amount);
  }

  notZero(): string[] {
    return [...this.sums].filter(([, sum]) => sum !== 0).map(([name]) => name);
  }
}

const nameOf = (path: Path): string => path.join('→');
const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0;
const isClose = (one: number, other: number): boolean => Math.abs(one - other) <= ROUNDING;
const rowsOf = (text: string): Row[] => Papa.parse<Row>(text, { header: true, skipEmptyLines: true }).data;
const rowsBy = (column: string, text: string): Map<string, Row> =>
  new Map(rowsOf(text).map((row) => [row[column], row]));
