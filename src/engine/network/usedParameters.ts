import { perObject } from '../memoise';
import { freightOf } from './freight';
import type { Network } from './network';
import type { Parameters } from './parameters';

export const isStanding = ({ parameters }: { readonly parameters: Parameters }): boolean =>
  parameters.planning === 'standing';

const variants = perObject((_given: Parameters) => new Map<number, Parameters>());

/**
 * The parameters as a plan uses them. A standing plan takes no notice of `relays`. A daily plan has one trailer capacity:
 * the lesser of the given one and what the trailer's cube holds of freight at its mean density.
 */
export function usedParameters({ parameters, shipments, terminals }: Network): Parameters {
  const { trailer_capacity: given, trailer_cube: trailerCube, relays } = parameters;
  let trailer_capacity = given;
  if (!isStanding({ parameters }) && trailerCube !== 'none' && shipments.cube) {
    const { packages, cube } = freightOf(shipments, terminals.length);
    if (cube > 0) trailer_capacity = Math.max(1, Math.min(given, Math.floor((trailerCube * packages) / cube)));
  }
  if (isStanding({ parameters }) ? relays === 'none' : trailer_capacity === given) return parameters;
  // The same object each time, so that a model can tell that its prices still hold.
  const known = variants(parameters);
  if (!known.has(trailer_capacity))
    known.set(trailer_capacity, {
      ...parameters,
      ...(isStanding({ parameters }) ? { relays: 'none' } : { trailer_capacity }),
    });
  return known.get(trailer_capacity)!;
}
