import { InputError } from '../inputError';
import type { Model } from '../network/model';
import { seededRandom } from '../random';
import { anneal } from './anneal';
import type { Assignment, AssignmentMethod } from './assignment';
import type { Price } from './choose';
import { assignGreedily, byInfluence } from './greedy';
import { NO_HUB, type Pin } from './pins';
import { smoothEstimate, wholeTruckChange } from './prices';
import { Rules } from './rules';
import { compareStandings, standingOf } from './standing';
import { Traffic } from './traffic';

export interface AssignOptions {
  readonly method: AssignmentMethod;
  readonly seed?: number;
  readonly pins?: readonly Pin[];
  /** From 0 to 1. Only `optimised` takes long enough to call it. */
  readonly onProgress?: (done: number) => void;
}

/** `current` where any terminal names an open hub as its current one. */
export function defaultMethod({ terminals, hubs }: Model['network']): AssignmentMethod {
  const open = new Set(hubs.map((hub) => hub.id));
  return terminals.some(({ currentHub }) => currentHub !== undefined && open.has(currentHub)) ? 'current' : 'optimised';
}

/** Pins hold under every method. `current` and `nearest` take no notice of the limits. */
export function assignTerminals(model: Model, { method, seed = 1, pins, onProgress }: AssignOptions): Assignment {
  if (model.hubCount === 0 && model.terminalCount > 0) {
    throw new InputError('The network has no hubs yet, so its terminals cannot be assigned. Add or choose hubs first.');
  }
  const rules = new Rules(model, pins);
  const starts = {
    current: () => complete(model, rules, currentHubs(model), smoothEstimate),
    nearest: () =>
      complete(
        model,
        rules,
        rules.pinned.map((_, terminal) => rules.closestHub(terminal)),
        smoothEstimate,
      ),
    greedy: () => complete(model, rules, rules.pinned, smoothEstimate),
    marginal: () => complete(model, rules, rules.pinned, wholeTruckChange),
  };
  if (method !== 'optimised') return starts[method]().assignment();
  const [best] = Object.values(starts)
    .map((start) => start())
    .map((traffic) => ({ traffic, standing: standingOf(traffic, rules) }))
    .sort((first, second) => compareStandings(first.standing, second.standing));
  return anneal(best.traffic, rules, 5000 * model.terminalCount, seededRandom(seed), onProgress).assignment;
}

function currentHubs({ network }: Model): Int32Array {
  const hubIndex = new Map<string | undefined, number>(network.hubs.map((hub, index) => [hub.id, index]));
  return Int32Array.from(network.terminals, ({ currentHub }) => hubIndex.get(currentHub) ?? NO_HUB);
}

/** Keeps the pins and the hubs given, and assigns the terminals on NO_HUB greedily. */
function complete(model: Model, rules: Rules, given: Int32Array, price: Price): Traffic {
  const hubs = given.map((hub, terminal) => (rules.pinned[terminal] === NO_HUB ? hub : rules.pinned[terminal]));
  const traffic = new Traffic(model, { outbound: hubs, inbound: hubs });
  assignGreedily(
    traffic,
    rules,
    price,
    byInfluence(traffic).filter((terminal) => hubs[terminal] === NO_HUB),
  );
  return traffic;
}
