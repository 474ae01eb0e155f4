import type { Random } from '../random';
import { blockedFreight } from './blockedLanes';
import { wholeTruckChange } from './prices';
import type { HubChoice, Rules } from './rules';
import { compareScores, overload, scoreOf, type ScoredAssignment } from './score';
import type { Traffic } from './traffic';

export interface AnnealOptions {
  readonly steps: number;
  /** Multiplies the first temperature. */
  readonly heat: number;
  readonly random: Random;
  readonly onProgress?: (done: number) => void;
}

/** The temperature falls in steps, so that powers and the full score are worked out only this often. */
const STAGES = 50;
/** Temperatures, as shares of what a typical move costs. */
const HOTTEST = 0.25;
const COLDEST = 0.05;

/** Simulated annealing on the network cost, one terminal at a time. Gives the best assignment it met, its start included. */
export function anneal(
  traffic: Traffic,
  rules: Rules,
  { steps, heat, random, onProgress }: AnnealOptions,
): ScoredAssignment {
  const choices = Array.from(traffic.outbound, (_, terminal) => rules.choicesAmong(rules.candidatesWhenFull(terminal)));
  const movable = choices.flatMap((own, terminal) => (own.length > 1 ? [terminal] : []));
  let best: ScoredAssignment = { assignment: traffic.assignment(), score: scoreOf(traffic, rules) };
  if (movable.length === 0) return best;
  const typical = typicalMove(traffic, choices, movable);
  const typicalSorts = traffic.sentToSort.reduce((sum, packages) => sum + 2 * packages, 1) / choices.length;
  // Making a move is slower than pricing one, and counts for more steps: the time then depends little on the network.
  const stepsPerMove = Math.ceil(choices.length / (2 * traffic.model.hubCount));

  for (let stage = 0; stage < STAGES; stage++) {
    const done = stage / (STAGES - 1);
    const temperature = typical * heat * HOTTEST * (COLDEST / (heat * HOTTEST)) ** done;
    // Limits start soft, so that terminals can trade places between full hubs, and end far dearer than any saving.
    const outsidePenalty = typical * 100 ** done;
    const overloadPenalty = (typical / typicalSorts) * 1e6 ** done;
    const blockedPenalty = overloadPenalty * 1e3 ** done;
    const now = { ...scoreOf(traffic, rules) };
    for (let step = 0; step < steps / STAGES; step++) {
      const terminal = movable[Math.floor(random() * movable.length)];
      const own = choices[terminal];
      const wasOut = traffic.outbound[terminal];
      const wasIn = traffic.inbound[terminal];
      let choice = own[Math.floor(random() * (own.length - 1))];
      if (choice.outbound === wasOut && choice.inbound === wasIn) choice = own[own.length - 1];

      const cost = wholeTruckChange(traffic, terminal, choice);
      const outside =
        rules.breaches(terminal, choice.outbound, choice.inbound) - rules.breaches(terminal, wasOut, wasIn);
      const over = rules.keepsToCapacities ? overloadChange(traffic, rules, terminal, choice) : 0;
      const blocked = rules.blocked
        ? blockedFreight(traffic, rules.blocked, terminal, choice) -
          blockedFreight(traffic, rules.blocked, terminal, traffic.choiceOf(terminal))
        : 0;
      const change = cost + outside * outsidePenalty + over * overloadPenalty + blocked * blockedPenalty;
      if (change > 0 && (change > 20 * temperature || random() >= Math.exp(-change / temperature))) continue;

      traffic.assign(terminal, choice);
      step += stepsPerMove;
      now.cost += cost;
      now.outside += outside;
      now.overload += over;
      now.blocked += blocked;
      if (compareScores(now, best.score) < 0) best = { assignment: traffic.assignment(), score: { ...now } };
    }
    onProgress?.((stage + 1) / STAGES);
  }
  return best;
}

/** The median size of a change in cost, which sets the temperature whatever the currency or the scale. */
function typicalMove(traffic: Traffic, choices: readonly HubChoice[][], movable: readonly number[]): number {
  const inUse = new Set(traffic.outbound);
  const changes = movable
    .flatMap((terminal) =>
      choices[terminal]
        .filter((choice) => inUse.size === 1 || inUse.has(choice.outbound))
        .slice(0, 3)
        .map((choice) => Math.abs(wholeTruckChange(traffic, terminal, choice))),
    )
    .filter((change) => change > 0)
    .sort((first, second) => first - second);
  return changes[changes.length >> 1] ?? 1;
}

function overloadChange(traffic: Traffic, rules: Rules, terminal: number, choice: HubChoice): number {
  const { outbound, inbound } = choice;
  const wasOut = traffic.outbound[terminal];
  const wasIn = traffic.inbound[terminal];
  let change = overloadChangeAt(traffic, rules, terminal, choice, outbound);
  if (inbound !== outbound) change += overloadChangeAt(traffic, rules, terminal, choice, inbound);
  if (wasOut !== outbound && wasOut !== inbound) change += overloadChangeAt(traffic, rules, terminal, choice, wasOut);
  if (wasIn !== outbound && wasIn !== inbound && wasIn !== wasOut)
    change += overloadChangeAt(traffic, rules, terminal, choice, wasIn);
  return change;
}

function overloadChangeAt(traffic: Traffic, rules: Rules, terminal: number, choice: HubChoice, hub: number): number {
  const after = overload(traffic.model, rules, hub, traffic.sortedAfter(terminal, choice, hub));
  return after - overload(traffic.model, rules, hub, traffic.sorted[hub]);
}
