import { NO_HUB } from '../network/pins';
import { blockedFreight } from './blockedLanes';
import type { HubChoice, Rules } from './rules';
import type { Traffic } from './traffic';

/** Savings smaller than this are rounding errors. */
export const NEGLIGIBLE = 1e-6;

export type Price = (traffic: Traffic, terminal: number, choice: HubChoice) => number;

export function sameChoice(first: HubChoice, second: HubChoice): boolean {
  return first.outbound === second.outbound && first.inbound === second.inbound;
}

/** The fuller of the choice's hubs, as a share of its capacity, with the terminal on it. */
function fullnessAfter(traffic: Traffic, rules: Rules, terminal: number, choice: HubChoice): number {
  const fullness = (hub: number): number =>
    (rules.shareSorted[hub] * traffic.sortedAfter(terminal, choice, hub)) / rules.capacity[hub] || 0;
  return Math.max(fullness(choice.outbound), fullness(choice.inbound));
}

export function hasRoom(traffic: Traffic, rules: Rules, terminal: number, choice: HubChoice): boolean {
  if (!rules.keepsToCapacities || fullnessAfter(traffic, rules, terminal, choice) <= 1) return true;
  rules.hasTurnedAway = true;
  return false;
}

function leastBlocked(traffic: Traffic, rules: Rules, terminal: number, hubs: readonly number[]): HubChoice[] {
  const [choices, { blocked }] = [rules.choicesAmong(hubs), rules];
  if (!blocked) return choices;
  const packages = choices.map((choice) => blockedFreight(traffic, blocked, terminal, choice));
  const least = Math.min(...packages);
  return choices.filter((_, index) => packages[index] === least);
}

/**
 * The cheapest of a terminal's candidates that has room; failing that, of its closest hubs that have; and with all of
 * those full, the candidate that the policy picks. On a tie it stays where it is. Before all that, it leaves as little
 * of its freight as it can without a way through.
 */
export function bestChoice(traffic: Traffic, rules: Rules, terminal: number, price: Price): HubChoice {
  const present = traffic.choiceOf(terminal);
  const least = (choices: HubChoice[], measure: (choice: HubChoice) => number): HubChoice => {
    if (choices.length === 1) return choices[0];
    let best = choices[0];
    let lowest = Infinity;
    for (const choice of choices) {
      const value = measure(choice) - (sameChoice(choice, present) ? 2 * NEGLIGIBLE : 0);
      if (value < lowest - NEGLIGIBLE) [best, lowest] = [choice, value];
    }
    return best;
  };
  const cost = (choice: HubChoice): number => price(traffic, terminal, choice);
  const passable = (hubs: readonly number[]): HubChoice[] => leastBlocked(traffic, rules, terminal, hubs);
  const candidates = passable(rules.candidates(terminal));
  if (!rules.keepsToCapacities || rules.pinned[terminal] !== NO_HUB) return least(candidates, cost);

  const fits = (choice: HubChoice): boolean => hasRoom(traffic, rules, terminal, choice);
  let withRoom = candidates.filter(fits);
  if (withRoom.length === 0) withRoom = passable(rules.candidatesWhenFull(terminal)).filter(fits);
  if (withRoom.length > 0) return least(withRoom, cost);
  const leastUsed = traffic.model.parameters.sort_capacity_policy === 'least-used';
  return least(candidates, leastUsed ? (choice) => fullnessAfter(traffic, rules, terminal, choice) : cost);
}
