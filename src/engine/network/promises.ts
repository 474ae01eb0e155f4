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
 * the distance band. Nothing else decides a promise.
 */
export function promiseFor(network: Network): (origin: number, destination: number, miles: number) => number {
  const { terminals, parameters, promises } = network;
  const given = givenPromises(promises);
  return (origin, destination, miles) =>
    (promises && given(terminals[origin].id, terminals[destination].id)) ??
    parameters.promise_hours * (distanceBand(miles, parameters.promise_miles) + 1);
}

const tables = new WeakMap<Float64Array, Pick<Network, 'parameters' | 'promises'> & { readonly hours: Float64Array }>();

/** The same at `origin * terminalCount + destination`. Worked out once for all models that differ only in hubs or freight. */
export function promiseTable(model: Model): Float64Array {
  const { network, terminalCount } = model;
  const { parameters, promises } = network;
  const miles = terminalMiles(model);
  const known = tables.get(miles);
  const isSame = (name: 'promise_hours' | 'promise_miles'): boolean => known?.parameters[name] === parameters[name];
  if (known && known.promises === promises && isSame('promise_hours') && isSame('promise_miles')) return known.hours;
  const promised = promiseFor(network);
  const hours = miles.map((apart, cell) => promised(Math.floor(cell / terminalCount), cell % terminalCount, apart));
  tables.set(miles, { parameters, promises, hours });
  return hours;
}
