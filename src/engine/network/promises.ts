import { clockOf } from './clock';
import { TOLERANCE } from './distance';
import type { Model } from './model';
import type { Network } from './network';
import { terminalMiles } from './terminalMiles';
import { givenPromises } from './terms';

/** Counted from 0. A band includes its upper end. */
export function distanceBand(miles: number, bandMiles: number): number {
  return Math.max(0, Math.ceil(miles / bandMiles - TOLERANCE) - 1);
}

/**
 * The hours promised from one terminal to another, `miles` apart by road: the planner's own promise, or else that of
 * the distance, in days where `next_day_miles` is set. Nothing else decides a promise.
 */
export function promiseFor(network: Network): (origin: number, destination: number, miles: number) => number {
  const { terminals, parameters, promises } = network;
  const { next_day_miles: reach, promise_hours, promise_miles } = parameters;
  const [givenHours, givenDays] = [givenPromises(promises), givenPromises(promises, 'days')];
  const hoursFor = clockOf(network);
  return (origin, destination, miles) => {
    if (promises) {
      const hours = givenHours(terminals[origin].id, terminals[destination].id);
      if (hours !== undefined) return hours;
      const days = givenDays(terminals[origin].id, terminals[destination].id);
      if (days !== undefined) return hoursFor(origin, destination, days);
    }
    if (reach === 'none') return promise_hours * (distanceBand(miles, promise_miles) + 1);
    return hoursFor(origin, destination, 1 + Math.max(0, Math.ceil((miles - reach) / promise_miles - TOLERANCE)));
  };
}

const PROMISE_PARAMETERS = ['promise_hours', 'promise_miles', 'next_day_miles', 'cut_time', 'due_time'] as const;

const tables = new WeakMap<Float64Array, { readonly inputs: readonly unknown[]; readonly hours: Float64Array }>();

/** The same at `origin * terminalCount + destination`. Worked out once for all models that differ only in hubs or freight. */
export function promiseTable(model: Model): Float64Array {
  const { network, parameters, terminalCount } = model;
  const miles = terminalMiles(model);
  const inputs = [network.promises, network.terminals, ...PROMISE_PARAMETERS.map((name) => parameters[name])];
  const known = tables.get(miles);
  if (known?.inputs.every((input, at) => input === inputs[at])) return known.hours;
  const promised = promiseFor(network);
  const hours = miles.map((apart, cell) => promised(Math.floor(cell / terminalCount), cell % terminalCount, apart));
  tables.set(miles, { inputs, hours });
  return hours;
}
