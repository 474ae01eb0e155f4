import type { Assignment } from '../network/assignment';
import { isIndoors } from '../network/buildings';
import { clockOf, daysOver } from '../network/clock';
import { driveHoursBetween, milesBetween, siteOfHub, sortHoursAt, type Model } from '../network/model';
import type { Parameters } from '../network/parameters';
import { promiseFor } from '../network/promises';
import { terminalMiles } from '../network/terminalMiles';
import { passCount, type LoadPlan, type Loads } from './loadPlan';
import { forEachRoute, type Chain } from './routes';

export interface Transit {
  /** Along the route's path. */
  readonly miles: number;
  readonly sorts: number;
  readonly passes: number;
  readonly meanHours: number;
  /** The mean plus the on-time margin: what is held against the promise. */
  readonly safeHours: number;
  readonly promisedHours: number;
  readonly onTime: boolean;
  /** Each started 24 hours past the promise. */
  readonly daysLate: number;
  /** The mornings that the freight takes, by its safe hours. */
  readonly days: number;
}

/** The hours that are added to a route's mean, to allow for slow days. */
export function marginHours(parameters: Parameters, sorts: number, passes: number): number {
  const { sort_hours_deviation: ofSort, pass_hours_deviation: ofPass } = parameters;
  return parameters.on_time_deviations * Math.sqrt(sorts * ofSort * ofSort + passes * ofPass * ofPass);
}

/** Times many routes of one plan. `direct` is the table of miles between terminals; with null, each route's are measured. */
export function transitTimer(
  model: Model,
  loads: Loads,
  direct: Float64Array | null = terminalMiles(model),
): (chain: Chain) => Transit {
  const { network, parameters, terminalCount } = model;
  const [promised, hoursFor] = [promiseFor(network), clockOf(network)];
  const { count, firstStop, stops } = loads;
  const [milesOf, hoursOf, passesOf] = [new Float64Array(count), new Float64Array(count), new Int32Array(count)];
  const sortsOf = new Int32Array(count);
  for (let load = 0; load < count; load++) {
    passesOf[load] = passCount(loads, load);
    hoursOf[load] = passesOf[load] * parameters.pass_hours;
    const [from, to] = [loads.from[load], loads.to[load]];
    // The load out of a building's hub to its terminal takes back the sort of the load before it.
    if (isIndoors(model, from, to)) sortsOf[load] = to < terminalCount ? -1 : 0;
    else sortsOf[load] = Number(to >= terminalCount);
    if (sortsOf[load] !== 0) hoursOf[load] += sortsOf[load] * sortHoursAt(model, sortsOf[load] > 0 ? to : from);
    for (let stop = firstStop[load]; stop < firstStop[load + 1] - 1; stop++) {
      const miles = milesBetween(model, stops[stop], stops[stop + 1]);
      milesOf[load] += miles;
      hoursOf[load] += driveHoursBetween(model, stops[stop], stops[stop + 1], miles);
    }
  }
  return (chain) => {
    let sorts = 0;
    let miles = 0;
    let meanHours = 0;
    let passes = 0;
    for (let link = 0; link < chain.length; link++) {
      const load = chain[link];
      miles += milesOf[load];
      meanHours += hoursOf[load];
      passes += passesOf[load];
      sorts += sortsOf[load];
    }
    const origin = loads.from[chain[0]];
    const destination = loads.to[chain[chain.length - 1]];
    const safeHours = meanHours + marginHours(parameters, sorts, passes);
    const apart = direct?.[origin * terminalCount + destination] ?? milesBetween(model, origin, destination);
    const promisedHours = promised(origin, destination, apart);
    const daysLate = daysOver(safeHours, promisedHours);
    const days = 1 + daysOver(safeHours, hoursFor(origin, destination, 1));
    return { miles, sorts, passes, meanHours, safeHours, promisedHours, onTime: daysLate === 0, daysLate, days };
  };
}

/** Gives the hours, with their margin, that freight between two terminals takes on the default loads. */
export function usualHours(model: Model, { outbound, inbound }: Assignment): (from: number, to: number) => number {
  const { parameters } = model;
  const [first, last] = [outbound, inbound].map((hubs) => Array.from(hubs, (hub) => siteOfHub(model, hub)));
  const toHub = first.map((hub, terminal) => driveHoursBetween(model, terminal, hub));
  const fromHub = last.map((hub, terminal) => driveHoursBetween(model, hub, terminal));
  return (from, to) => {
    const sorts = [...new Set([first[from], last[to]])].filter(
      (hub) => !isIndoors(model, hub, from) && !isIndoors(model, hub, to),
    );
    const across = first[from] === last[to] ? 0 : driveHoursBetween(model, first[from], last[to]);
    const driving = toHub[from] + across + fromHub[to];
    return sorts.reduce(
      (hours, hub) => hours + sortHoursAt(model, hub),
      driving + marginHours(parameters, sorts.length, 0),
    );
  };
}

/** How long one route takes, and whether that keeps the promise. */
export function transitOf(model: Model, loads: Loads, chain: Chain): Transit {
  return transitTimer(model, loads, null)(chain);
}

/** What the plan's late packages cost at the price of lateness. */
export function latenessOf(model: Model, plan: LoadPlan): number {
  if (model.parameters.late_cost === 0) return 0;
  const time = transitTimer(model, plan.loads);
  let packageDays = 0;
  forEachRoute(model.network, plan, (_origin, _destination, packages, chain) => {
    packageDays += packages * time(chain).daysLate;
  });
  return model.parameters.late_cost * packageDays;
}
