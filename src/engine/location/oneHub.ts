import type { Assignment } from '../assignment/assignment';
import type { Costing } from '../assignment/networkCost';
import type { Pin } from '../assignment/pins';
import { terminalsOutsideLimits } from '../assignment/timeLimits';
import type { Model } from '../network/model';
import type { Position } from '../network/network';
import { newHub } from './newHub';
import { Rehoming, type Rehomed } from './rehoming';

export interface Situation {
  readonly model: Model;
  readonly assignment: Assignment;
  readonly pins: readonly Pin[];
}

export interface PlaceQuestion {
  /** A hub to move, by index, or the id for a new one. */
  readonly hub: number | string;
  readonly costing: Costing;
  /** Places to try beside the terminals' sites, such as the best point of the contour. */
  readonly places: readonly Position[];
  /** No more terminals may be outside the time limits than are now. */
  readonly keepLimits: boolean;
}

/** The cheapest of the places at which the hub serves a terminal, just as a drop there gives it; none if there is none. */
export function bestPlace(
  { model, assignment, pins }: Situation,
  { hub, costing, places, keepLimits }: PlaceQuestion,
): Rehomed | undefined {
  const { network } = model;
  const isNew = typeof hub === 'string';
  const positions = [...(isNew ? [] : [network.hubs[hub]]), ...places, ...network.terminals];
  const rehoming = new Rehoming(model, assignment, pins);
  const { change, servesNobody } = rehoming.price(isNew ? 'new' : hub, positions, costing);
  const allowed = keepLimits ? terminalsOutsideLimits(model, assignment).length : Infinity;
  const cheapestFirst = [...positions.keys()]
    .filter((point) => !servesNobody[point])
    .sort((first, second) => change[first] - change[second]);
  for (const point of cheapestFirst) {
    const outcome = isNew
      ? rehoming.add(newHub(network, positions[point], hub, hub))
      : rehoming.move(hub, positions[point]);
    if (terminalsOutsideLimits(outcome.model, outcome.assignment).length <= allowed) return outcome;
  }
  return undefined;
}
