import { InputError } from '../inputError';
import { withParameters, type Model } from '../network/model';
import type { Network } from '../network/network';
import type { Assignment, AssignmentMethod } from './assignment';
import type { Price } from './choose';
import { assignGreedily, byInfluence } from './greedy';
import { optimise } from './optimise';
import { NO_HUB, type Pin } from './pins';
import { smoothEstimate, wholeTruckChange } from './prices';
import { Rules } from './rules';
import { Traffic } from './traffic';

export interface AssignOptions {
  readonly method: AssignmentMethod;
  readonly seed?: number;
  readonly pins?: readonly Pin[];
  /** For `optimised`: the share of its steps to take, and one more assignment that it may start from. */
  readonly effort?: number;
  readonly from?: Assignment;
  /** From 0 to 1. Only `optimised` takes long enough to call it. */
  readonly onProgress?: (done: number) => void;
}

/** `current` where any terminal names a current hub. */
export function defaultMethod({ terminals }: Network): AssignmentMethod {
  return terminals.some(({ currentHub }) => currentHub) ? 'current' : 'optimised';
}

/** Pins hold under every method. `current` and `nearest` take no notice of the limits. */
export function assignTerminals(
  model: Model,
  { method, seed = 1, pins, effort = 1, from, onProgress }: AssignOptions,
): Assignment {
  if (model.hubCount === 0 && model.terminalCount > 0) {
    throw new InputError('The network has no hubs yet, so its terminals cannot be assigned. Add or choose hubs first.');
  }
  const rules = new Rules(model, pins);
  const closestHubs = (): Int32Array => rules.pinned.map((_, terminal) => rules.closestHub(terminal));
  const starts = {
    current: () => complete(model, rules, currentHubs(model), smoothEstimate),
    nearest: () => complete(model, rules, closestHubs(), smoothEstimate),
    greedy: () => complete(model, rules, rules.pinned, smoothEstimate),
    marginal: () => complete(model, rules, rules.pinned, wholeTruckChange),
  };
  if (method !== 'optimised') return starts[method]().assignment();
  const traffics = Object.values(starts).map((start) => start());
  if (from) traffics.push(new Traffic(model, from));
  if (!model.parameters.dual_assignment) return optimise(traffics, rules, { seed, effort, onProgress }).assignment;

  // Polishing the best single assignment makes sure that allowing two hubs never costs more than one.
  const single = assignTerminals(withParameters(model, { dual_assignment: false }), {
    method,
    seed,
    pins,
    effort,
    onProgress: (done) => onProgress?.(0.75 * done),
  });
  return optimise([new Traffic(model, single), ...traffics], rules, {
    seed,
    effort: effort / 3,
    heat: 0.4,
    onProgress: (done) => onProgress?.(0.75 + 0.25 * done),
  }).assignment;
}

function currentHubs({ network }: Model): Int32Array {
  const hubIndex = new Map<string | undefined, number>(network.hubs.map((hub, index) => [hub.id, index]));
  return Int32Array.from(network.terminals, ({ currentHub }) => hubIndex.get(currentHub) ?? NO_HUB);
}

/** Keeps the pins and the hubs given, and assigns greedily the terminals on NO_HUB or with a closed shuttle. */
function complete(model: Model, rules: Rules, given: Int32Array, price: Price): Traffic {
  const hubs = given.map((hub, terminal) =>
    rules.pinned[terminal] === NO_HUB && hub !== NO_HUB && rules.isOpen(terminal, hub) ? hub : rules.pinned[terminal],
  );
  const traffic = new Traffic(model, { outbound: hubs, inbound: hubs });
  const waiting = byInfluence(traffic).filter((terminal) => hubs[terminal] === NO_HUB);
  assignGreedily(traffic, rules, price, waiting);
  return traffic;
}
