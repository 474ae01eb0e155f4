// Works from the written files and the model's rules alone. It must import nothing from the engine, or the two could
// share a mistake.
import { nameOf, rowsOf, WrittenNetwork, type Files, type Path, type Row, type Summary } from './writtenNetwork';

interface Check {
  /** The rows of `shipments.csv` on the day that was planned. */
  readonly shipments: readonly Row[];
  /** For a standing plan: the loads that its table gives a shipment, or nothing where it leads nowhere. */
  readonly followTable?: (origin: string, destination: string) => Path[] | undefined;
  readonly plan: Files;
  readonly parameters: Summary['parameters'];
  readonly terminals: ReadonlyMap<string, Row>;
  readonly hubs: ReadonlyMap<string, Row>;
  readonly assignments: ReadonlyMap<string, Row>;
  readonly lanes: WrittenNetwork;
  /** The path of each load, by its number. */
  readonly loads: ReadonlyMap<string, Path>;
  readonly faults: string[];
}

/** The files give miles and money to two decimals. */
const ROUNDING = 0.011;

/**
 * The rules that a written plan breaks, given the network in its clean form with whole packages. Dated freight needs the
 * `date` that was planned.
 */
export function checkPlanFiles(network: Files, plan: Files, date?: string): string[] {
  const { parameters, cost, lower_bound = 0, service_level }: Summary = JSON.parse(plan['summary.json']);
  // A what-if writes the files that its edits changed.
  const files = { ...network, ...plan };
  const [terminals, hubs] = [rowsBy('id', files['terminals.csv']), rowsBy('id', files['hubs.csv'])];
  const lanes = new WrittenNetwork(files, new Map([...terminals, ...hubs]), parameters);
  const assignments = rowsBy('terminal', plan['assignments.csv']);
  const check: Check = {
    shipments: rowsOf(network['shipments.csv']).filter(
      (row) => row.origin !== row.destination && (!date || row.date === date),
    ),
    followTable:
      parameters.planning === 'standing'
        ? tableFollower(rowsOf(files['load_plan.csv'] ?? ''), lanes, assignments)
        : undefined,
    plan,
    parameters,
    terminals,
    hubs,
    lanes,
    loads: new Map(rowsOf(plan['loads.csv']).map((row) => [row.load, pathOf(row)])),
    assignments,
    faults: [],
  };
  const { faults } = check;
  checkAssignments(check);
  if (faults.length > 0) return faults;
  const { packagesOnLoads, cubeOnLoads, sorting, lateness, service } = checkRoutes(check);
  const trucking = checkLanes(check, checkLoads(check, packagesOnLoads, cubeOnLoads));
  const actual = { sorting, loaded: sorting + trucking.loaded, total: sorting + trucking.all };
  for (const name of ['sorting', 'loaded', 'total'] as const)
    if (!isClose(cost[name], actual[name])) faults.push(`the ${name} cost is ${actual[name]}, not ${cost[name]}`);
  if (!isClose(cost.lateness ?? 0, lateness)) faults.push(`the lateness is ${lateness}, not ${cost.lateness}`);
  if (lower_bound > actual.loaded + lateness + ROUNDING) faults.push('the lower bound is above the loaded cost');
  if (Math.abs((service_level ?? service) - service) > 1e-9)
    faults.push(`the service level is ${service}, not ${service_level}`);
  return faults;
}

function checkAssignments({ terminals, hubs, assignments, lanes, parameters, faults }: Check): void {
  for (const id of terminals.keys()) {
    const row = assignments.get(id);
    if (!row || !hubs.has(row.outbound_hub) || !hubs.has(row.inbound_hub)) faults.push(`${id} lacks a hub`);
    else if (row.outbound_hub !== row.inbound_hub && !parameters.dual_assignment) faults.push(`${id} has two hubs`);
    else if (lanes.placeOf(id) !== id && [row.outbound_hub, row.inbound_hub].some((hub) => hub !== lanes.placeOf(id)))
      faults.push(`${id} is not on the hub in its building`);
  }
}

function tableFollower(
  rows: readonly Row[],
  lanes: WrittenNetwork,
  assignments: ReadonlyMap<string, Row>,
): Check['followTable'] {
  const between = (...ends: string[]): string => nameOf(ends.map((id) => lanes.placeOf(id)));
  const nextStops = new Map(rows.map((row) => [between(row.at, row.destination), lanes.placeOf(row.next)]));
  const vias = new Map(rows.filter((row) => row.via).map((row) => [between(row.at, row.next), row.via.split(' ')]));
  return (origin, destination) => {
    const lastHub = assignments.get(destination)!.inbound_hub;
    const chain: Path[] = [];
    for (let at = origin; at !== destination; at = chain.at(-1)!.at(-1)!) {
      const usual = at === lastHub ? destination : (assignments.get(at)?.outbound_hub ?? lastHub);
      const isIndoors = lanes.placeOf(at) !== at || lanes.isIndoors([at, destination]);
      const next = isIndoors ? usual : (nextStops.get(between(at, destination)) ?? usual);
      if (chain.some(([from]) => from === next) || (next !== destination && assignments.has(next))) return undefined;
      chain.push([at, ...(vias.get(between(at, next)) ?? []).map((id) => lanes.placeOf(id)), next]);
    }
    return chain;
  };
}

/** The loads that a row of `routes.csv` rides, or nothing where its hubs allow no such route. */
function chainOf(check: Check, row: Row): Path[] | undefined {
  const { assignments } = check;
  const { origin, destination, route, via } = row;
  const first = assignments.get(origin)?.outbound_hub;
  const second = assignments.get(destination)?.inbound_hub;
  if (!first || !second) return undefined;
  if (check.followTable) return check.followTable(origin, destination);
  if (route === '8') return relayedChain(check, row);
  if (route === '1') return [[origin, destination]];
  if (route === '3' || route === '6') {
    if (via !== first && via !== second) return undefined;
    return cutAt([origin, via, destination], route === '6' ? [via] : []);
  }
  const sortedAt = { 2: [], 4: [second], 5: [first], 7: [first, second] }[route];
  return sortedAt && first !== second ? cutAt([origin, first, second, destination], sortedAt) : undefined;
}

/** At most four loads end to end, whose stops are at most four distinct hubs. */
function relayedChain(
  { loads, hubs, lanes, parameters }: Check,
  { origin, destination, loads: numbers = '' }: Row,
): Path[] | undefined {
  const chain = numbers.split(' ').map((number) => loads.get(number) ?? []);
  // Loads within a building are not written.
  if (lanes.placeOf(origin) !== origin) chain.unshift([origin, lanes.placeOf(origin)]);
  if (lanes.placeOf(destination) !== destination) chain.push([lanes.placeOf(destination), destination]);
  const ends = [origin, ...chain.map((path) => path.at(-1))];
  const isJoined =
    chain.every((path, load) => path.length > 1 && path[0] === ends[load]) && ends.at(-1) === destination;
  const stops = chain.flatMap((path) => path.slice(1)).slice(0, -1);
  const isByHubs = stops.every((site) => hubs.has(site)) && new Set(stops).size === stops.length;
  return parameters.relays !== 'none' && isJoined && isByHubs && stops.length <= 4 && chain.length <= 4
    ? chain
    : undefined;
}

function cutAt(path: Path, sortedAt: Path): Path[] {
  const ends = [0, ...sortedAt.map((hub) => path.indexOf(hub)), path.length - 1];
  return ends.slice(1).map((end, load) => path.slice(ends[load], end + 1));
}

function checkRoutes(
  check: Check,
): Record<'packagesOnLoads' | 'cubeOnLoads', Totals> & Record<'sorting' | 'lateness' | 'service', number> {
  const { shipments, plan, hubs, assignments, lanes, loads, parameters, faults } = check;
  const [undelivered, shipped, cubes] = [new Totals(), new Totals(), new Totals()];
  for (const { origin, destination, packages, cube } of shipments) {
    for (const totals of [undelivered, shipped]) totals.add([origin, destination], Number(packages));
    cubes.add([origin, destination], Number(cube ?? 0));
  }
  const [packagesOnLoads, cubeOnLoads] = [new Totals(), new Totals()];
  const [sorted, thirdHubs] = [new Map<string, number>(), new Set<string>()];
  let [sorting, lateness, all, late] = [0, 0, 0, 0];
  for (const row of rowsOf(plan['routes.csv'])) {
    const [ends, packages, chain] = [[row.origin, row.destination], Number(row.packages), chainOf(check, row)];
    if (!isCount(packages)) faults.push(`${nameOf(ends)} sends ${row.packages} packages`);
    undelivered.add(ends, -packages);
    if (!chain) {
      faults.push(`${nameOf(ends)} may not take route ${row.route}`);
      continue;
    }
    const listed = row.loads?.split(' ').map((number) => nameOf(loads.get(number) ?? []));
    const ridden = chain.filter((path) => !lanes.isIndoors(path));
    if (listed && listed.join() !== ridden.map(nameOf).join())
      faults.push(`${nameOf(ends)} lists loads that it does not ride`);
    const [first, second] = [assignments.get(row.origin)!.outbound_hub, assignments.get(row.destination)!.inbound_hub];
    for (const load of ridden) {
      packagesOnLoads.add(load, packages);
      cubeOnLoads.add(load, (cubes.of(ends) * packages) / shipped.of(ends));
    }
    for (const hub of lanes.sortsOf(chain)) {
      sorting += packages * Number(hubs.get(hub)!.sort_cost || parameters.sort_cost);
      sorted.set(hub, (sorted.get(hub) ?? 0) + packages);
      if (!check.followTable && hub !== first && hub !== second) thirdHubs.add(hub);
    }
    all += packages;
    const { days, daysLate } = lanes.serviceOf(chain);
    if (row.days && Number(row.days) !== days) faults.push(`${nameOf(ends)} takes ${days} days, not ${row.days}`);
    if (daysLate === 0) continue;
    lateness += (parameters.late_cost ?? 0) * packages * daysLate;
    late += packages;
    if (!check.followTable && row.route === '8' && parameters.relays !== 'any' && !lanes.isClosed(first, second))
      faults.push(`${nameOf(ends)} is relayed, and late`);
  }
  for (const hub of parameters.sort_capacity_policy === 'ignore' ? [] : thirdHubs)
    if (sorted.get(hub)! > Number(hubs.get(hub)!.sort_capacity || Infinity))
      faults.push(`${hub} has no room to sort relays`);
  for (const name of undelivered.notZero()) faults.push(`${name} is not delivered exactly once`);
  return { packagesOnLoads, cubeOnLoads, sorting, lateness, service: late > 0 ? 1 - late / all : 1 };
}

/** Gives the loaded trailers on each lane. */
function checkLoads(check: Check, packagesOnLoads: Totals, cubeOnLoads: Totals): Totals {
  const { plan, hubs, assignments, parameters, followTable, faults } = check;
  const { trailer_capacity: capacity, trailer_cube: cube = 'none', direct_load_factor: factor } = parameters;
  // In binary, 0.07 × 100 is a little over 7.
  const leastInDirectTrailer = factor === 'none' ? Infinity : Math.max(1, Math.ceil(factor * capacity - 1e-9));
  const trailersOnLanes = new Totals();
  for (const row of rowsOf(plan['loads.csv'])) {
    const { from, to } = row;
    const path = pathOf(row);
    const [name, packages, trailers] = [`load ${nameOf(path)}`, Number(row.packages), Number(row.trailers)];
    const isShuttle = assignments.get(from)?.outbound_hub === to || assignments.get(to)?.inbound_hub === from;
    const isDefault = (path.length === 2 && isShuttle) || path.every((site) => hubs.has(site));
    if (!isCount(trailers)) faults.push(`${name} has ${row.trailers} trailers`);
    if (packages > trailers * capacity) faults.push(`${name} does not fit its trailers`);
    if (followTable && cube !== 'none' && cubeOnLoads.of(path) > trailers * cube + ROUNDING)
      faults.push(`${name} is over in cube`);
    if (!followTable && !isDefault && packages < trailers * leastInDirectTrailer)
      faults.push(`${name} is too light to go direct`);
    packagesOnLoads.add(path, -packages);
    for (let stop = 1; stop < path.length; stop++) trailersOnLanes.add([path[stop - 1], path[stop]], trailers);
  }
  for (const name of packagesOnLoads.notZero()) faults.push(`load ${name} does not hold what its routes send`);
  return trailersOnLanes;
}

/** Gives the cost of the trucks that the loaded trailers need, and of all trucks. */
function checkLanes(check: Check, trailersOnLanes: Totals): { loaded: number; all: number } {
  const { plan, lanes, parameters, faults } = check;
  const { empties } = parameters;
  const trucksFor = (trailers: number): number => Math.ceil(trailers / parameters.trailers_per_truck);
  const gained = { trailers: new Totals(), tractors: new Totals() };
  const cost = { loaded: 0, all: 0 };
  for (const row of rowsOf(plan['lanes.csv'])) {
    const { from, to } = row;
    const [name, miles] = [`lane ${nameOf([from, to])}`, lanes.miles(from, to)];
    const [loaded, empty, trucks] = [row.loaded_trailers, row.empty_trailers, row.trucks].map(Number);
    const sharesTrucks = empties === 'combined' || empties === 'balanced';
    const needed = sharesTrucks ? trucksFor(loaded + empty) : trucksFor(loaded) + trucksFor(empty);
    if (![loaded, empty, trucks].every(isCount)) faults.push(`${name} has a count that is negative or not whole`);
    if (!isClose(Number(row.miles), miles)) faults.push(`${name} is ${miles} miles long, not ${row.miles}`);
    if ([from, to].some((id) => lanes.placeOf(id) !== id)) faults.push(`${name} does not go by its building's hub`);
    if (trucks < needed) faults.push(`${name} has too few trucks`);
    if (empties === 'none' && empty > 0) faults.push(`${name} has empties, which are not to be routed`);
    trailersOnLanes.add([from, to], -loaded);
    gained.trailers.move(from, to, loaded + empty);
    gained.tractors.move(from, to, trucks);
    if (lanes.isClosed(from, to) && trucks > 0) faults.push(`${name} is closed`);
    const truckCost = lanes.truckCost(from, to);
    cost.loaded += trucksFor(loaded) * truckCost;
    cost.all += trucks * truckCost;
  }
  for (const name of trailersOnLanes.notZero()) faults.push(`lane ${name} does not carry its loads' trailers`);
  if (empties !== 'none') for (const id of gained.trailers.notZero()) faults.push(`trailers do not balance at ${id}`);
  if (empties === 'balanced')
    for (const id of gained.tractors.notZero()) faults.push(`tractors do not balance at ${id}`);
  return cost;
}

/** A running sum for each path. */
class Totals {
  private readonly sums = new Map<string, number>();

  add(path: Path, amount: number): void {
    const name = nameOf(path);
    this.sums.set(name, (this.sums.get(name) ?? 0) + amount);
  }

  of(path: Path): number {
    return this.sums.get(nameOf(path)) ?? 0;
  }

  move(from: string, to: string, amount: number): void {
    this.add([from], -amount);
    this.add([to], amount);
  }

  notZero(): string[] {
    return [...this.sums].filter(([, sum]) => sum !== 0).map(([name]) => name);
  }
}

const pathOf = ({ from, via_1, via_2, via_3, via_4, to }: Row): Path =>
  [from, via_1, via_2, via_3, via_4, to].filter(Boolean);
const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0;
const isClose = (one: number, other: number): boolean => Math.abs(one - other) <= ROUNDING;
const rowsBy = (column: string, text: string): Map<string, Row> =>
  new Map(rowsOf(text).map((row) => [row[column], row]));
