import type { Assignment } from '../assignment/assignment';
import { milesBetween, type Model } from '../network/model';
import { terminalMiles } from '../network/terminalMiles';
import type { Route, RouteNumber } from '../routing/routes';

/** By route number: the hubs that sort a package, and those that it passes in a shut trailer. */
export const SORTS_ON_ROUTE: Record<RouteNumber, number> = { 1: 0, 2: 0, 3: 0, 4: 1, 5: 1, 6: 1, 7: 2 };
const PASSES_ON_ROUTE: Record<RouteNumber, number> = { 1: 0, 2: 2, 3: 1, 4: 1, 5: 1, 6: 0, 7: 0 };

/** Forgives rounding, so that a time or a distance that meets its limit on paper meets it here. */
const TOLERANCE = 1e-9;

export interface Transit {
  /** Along the route's path. */
  readonly miles: number;
  readonly sorts: number;
  readonly passes: number;
  readonly meanHours: number;
  readonly deviationHours: number;
  /** The mean plus the on-time margin: what is held against the promise. */
  readonly safeHours: number;
  readonly promisedHours: number;
  readonly onTime: boolean;
}

/** Counted from 0. A band includes its upper end. */
export function distanceBand(miles: number, bandMiles: number): number {
  return Math.max(0, Math.ceil(miles / bandMiles - TOLERANCE) - 1);
}

export type TransitTimer = (origin: number, destination: number, route: RouteNumber, via: number) => Transit;

/** Times many routes of one plan. */
export function transitTimer(model: Model, assignment: Assignment): TransitTimer {
  const direct = terminalMiles(model);
  return timerWith(model, assignment, (origin, destination) => direct[origin * model.terminalCount + destination]);
}

function timerWith(
  model: Model,
  { outbound, inbound }: Assignment,
  milesApart: (origin: number, destination: number) => number,
): TransitTimer {
  const { parameters, terminalCount, hubCount, milesToHub, milesFromHub, milesBetweenHubs } = model;
  return (origin, destination, route, via) => {
    const sorts = SORTS_ON_ROUTE[route];
    const passes = PASSES_ON_ROUTE[route];
    const directMiles = milesApart(origin, destination);
    const first = sorts + passes === 1 ? via - terminalCount : outbound[origin];
    const last = sorts + passes === 1 ? first : inbound[destination];
    const miles =
      route === 1
        ? directMiles
        : milesToHub[origin * hubCount + first] +
          milesBetweenHubs[first * hubCount + last] +
          milesFromHub[destination * hubCount + last];
    const meanHours = miles / parameters.speed + sorts * parameters.sort_hours + passes * parameters.pass_hours;
    const deviationHours = Math.sqrt(
      sorts * parameters.sort_hours_deviation ** 2 + passes * parameters.pass_hours_deviation ** 2,
    );
    const safeHours = meanHours + parameters.on_time_deviations * deviationHours;
    const promisedHours = parameters.promise_hours * (distanceBand(directMiles, parameters.promise_miles) + 1);
    const onTime = safeHours <= promisedHours + TOLERANCE;
    return { miles, sorts, passes, meanHours, deviationHours, safeHours, promisedHours, onTime };
  };
}

/** How long one route takes, and whether that keeps the promise. */
export function transitOf(model: Model, assignment: Assignment, route: Omit<Route, 'packages'>): Transit {
  const time = timerWith(model, assignment, (origin, destination) => milesBetween(model, origin, destination));
  return time(route.origin, route.destination, route.route, route.via);
}
