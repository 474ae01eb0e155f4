import { InstantPricing } from '../estimates/instantPricing';
import { InputError } from '../inputError';
import type { Assignment, AssignmentMethod } from '../network/assignment';
import { withHubs, withParameters, type Model } from '../network/model';
import { NO_HUB, type Pin } from '../network/pins';
import type { Price } from './choose';
import { assignGreedily, byInfluence } from './greedy';
import { lowerTotal } from './lowerTotal';
import { keepToCandidates, optimise } from './optimise';
import { smoothEstimate, wholeTruckChange } from './prices';
import { withRealRoom, type Attempt } from './realRoom';
import { Rules } from './rules';
import { overloadOf } from './score';
import { StandardOrder } from './standardOrder';
import { longestDrivesFrom, terminalsOutsideLimits, type LongestDrives } from './timeLimits';
import { Traffic } from './traffic';

export interface SearchOptions {
  readonly seed?: number;
  readonly pins?: readonly Pin[];
  /** The share of the steps to take. */
  readonly effort?: number;
  /** One more assignment to start from. */
  readonly from?: Assignment;
  /** For `optimised` they are by default those that follow from the current hubs. */
  readonly longestDrives?: LongestDrives;
  /** From 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

/** Only `optimised` reads more than the method and the pins. */
export interface AssignOptions extends SearchOptions {
  readonly method: AssignmentMethod;
}

type PlainMethod = Exclude<AssignmentMethod, 'optimised'>;
const PLAIN_METHODS: readonly PlainMethod[] = ['current', 'nearest', 'greedy', 'marginal'];

/** The share of the time of `optimised` that its first stage takes, roughly. */
const FIRST_STAGE = 0.25;
const MOST_REPEATS = 3;
/** What the estimate misses changes with the hub's terminals, so a repeat aims a little under. */
const HEADROOM = 0.98;

/** Pins hold under every method. `current` and `nearest` take no notice of the limits. */
export function assignTerminals(model: Model, { method, ...options }: AssignOptions): Assignment {
  if (model.hubCount === 0 && model.terminalCount > 0) {
    throw new InputError('The network has no hubs yet, so its terminals cannot be assigned. Add or choose hubs first.');
  }
  if (method === 'optimised') return inStandardOrder(model, options);
  const rules = new Rules(model, options.pins);
  const attempt = (): Attempt => {
    const traffic = assignPlainly(model, rules, method);
    return { model, assignment: traffic.assignment(), sorted: traffic.sorted };
  };
  return withRealRoom(rules, attempt, ({ assignment }) => new InstantPricing(model, assignment).start.plan().sorted)
    .assignment;
}

/** `optimised`, for a planner who has this assignment: its late terminals are excused, and their drives not lengthened. */
export function improveAssignment(model: Model, present: Assignment, options: SearchOptions): Assignment {
  const fromPresent = longestDrivesFrom(model, present);
  const longestDrives = currentLongestDrives(model).map((hours, terminal) => Math.min(hours, fromPresent[terminal]));
  return inStandardOrder(model, { ...options, from: present, longestDrives }, present);
}

function inStandardOrder(model: Model, options: SearchOptions, excused?: Assignment): Assignment {
  const order = new StandardOrder(model);
  const { pins, from, longestDrives } = options;
  const ordered = {
    ...options,
    pins: pins && order.pins(pins),
    from: from && order.assignment(from),
    longestDrives: longestDrives && Float64Array.from(order.perTerminal(longestDrives)),
  };
  return order.restored(lowestTotal(order.model, ordered, excused && order.assignment(excused)));
}

function lowestTotal(model: Model, options: SearchOptions, excused?: Assignment): Assignment {
  const { seed = 1, pins, effort = 1, from, longestDrives = currentLongestDrives(model), onProgress } = options;
  const rules = new Rules(model, pins, longestDrives);
  const firstStage = { ...options, longestDrives, onProgress: (done: number) => onProgress?.(FIRST_STAGE * done) };
  const annealed = withinCapacities(model, rules, lowestNetworkCost(model, firstStage), { ...options, longestDrives });
  const others = [
    ...(from && !excused ? [new Traffic(model, from)] : []),
    ...(['current', 'greedy'] as const).map((method) => assignPlainly(model, rules, method)),
  ];
  for (const start of others) keepToCandidates(start, rules);
  return lowerTotal(model, rules, [...annealed, ...others.map((start) => start.assignment())], {
    seed,
    effort,
    excused,
    onProgress: (done) => onProgress?.(FIRST_STAGE + (1 - FIRST_STAGE) * done),
  });
}

/**
 * The network cost counts a hub's sorts without the plan, which may run more direct loads or fewer than whole trailers.
 * While the plan overfills a hub, or full hubs keep a terminal outside the time limits, the search is repeated with each
 * capacity scaled by that difference. Gives every answer.
 */
function withinCapacities(model: Model, rules: Rules, first: Assignment, options: SearchOptions): Assignment[] {
  const answers = [first];
  for (let repeat = 0; repeat < MOST_REPEATS && rules.keepsToCapacities; repeat++) {
    const assignment = answers[repeat];
    const { sorted } = new InstantPricing(model, assignment).start.plan();
    const isTurnedAway = terminalsOutsideLimits(model, assignment).some(({ terminal }) =>
      rules.inReach(terminal, rules.candidates(terminal)[0]),
    );
    if (overloadOf(model, rules, sorted) === 0 && !isTurnedAway) break;
    const estimated = new Traffic(model, assignment).sorted;
    const hubs = model.network.hubs.map((site, hub) => {
      const scale = sorted[hub] > 0 ? estimated[hub] / sorted[hub] : 1;
      return { ...site, sortCapacity: site.sortCapacity && site.sortCapacity * scale * HEADROOM };
    });
    const effort = (options.effort ?? 1) / MOST_REPEATS;
    answers.push(
      lowestNetworkCost(withHubs(model, hubs), { ...options, from: assignment, effort, onProgress: undefined }),
    );
  }
  return answers;
}

/** The first stage of `optimised`. It finds a candidate, and is never advice by itself. */
export function lowestNetworkCost(model: Model, options: SearchOptions = {}): Assignment {
  const { seed = 1, pins, effort = 1, from, longestDrives, onProgress } = options;
  const rules = new Rules(model, pins, longestDrives);
  const traffics = PLAIN_METHODS.map((method) => assignPlainly(model, rules, method));
  if (from) traffics.push(new Traffic(model, from));
  if (!model.parameters.dual_assignment) return optimise(traffics, rules, { seed, effort, onProgress }).assignment;

  // Polishing the best single assignment makes sure that allowing two hubs never costs more than one.
  const single = lowestNetworkCost(withParameters(model, { dual_assignment: false }), {
    ...options,
    from: undefined,
    onProgress: (done) => onProgress?.(0.75 * done),
  });
  return optimise([new Traffic(model, single), ...traffics], rules, {
    seed,
    effort: effort / 3,
    heat: 0.4,
    onProgress: (done) => onProgress?.(0.75 + 0.25 * done),
  }).assignment;
}

/** A terminal whose current hub is missing or closed has no drive to hold to. */
function currentLongestDrives(model: Model): LongestDrives {
  const current = currentHubs(model);
  const hubs = current.map((hub) => Math.max(0, hub));
  return longestDrivesFrom(model, { outbound: hubs, inbound: hubs }).map((hours, terminal) =>
    current[terminal] === NO_HUB ? Infinity : hours,
  );
}

function assignPlainly(model: Model, rules: Rules, method: PlainMethod): Traffic {
  if (method === 'marginal') return complete(model, rules, rules.pinned, wholeTruckChange);
  if (method === 'greedy') return complete(model, rules, rules.pinned, smoothEstimate);
  const given =
    method === 'current' ? currentHubs(model) : rules.pinned.map((_, terminal) => rules.closestHub(terminal));
  return complete(model, rules, given, smoothEstimate);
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
