import { NO_HUB } from '../network/pins';
import { seededRandom } from '../random';
import { anneal } from './anneal';
import { bestChoice } from './choose';
import { assignGreedily, byInfluence } from './greedy';
import { HubsInUse } from './hubsInUse';
import { wholeTruckChange } from './prices';
import type { Rules } from './rules';
import { compareScores, scoreOf, type ScoredAssignment } from './score';
import type { Traffic } from './traffic';

export interface OptimiseOptions {
  readonly seed: number;
  /** The share of the full number of steps to take. */
  readonly effort?: number;
  /** Under 1, the search strays less from its start. */
  readonly heat?: number;
  readonly onProgress?: (done: number) => void;
}

/** Prices of a move, times the hubs that each looks at, in a full search: a second or two. */
const WORK = 4.5e7;
/** A small network spends its work on several rounds, each hotter than the last, rather than on one long one. */
const MOST_STEPS_PER_TERMINAL = 2500;
const MOST_ROUNDS = 6;

/** Searches on the network cost from the best of the starts. The answer scores no worse than any that keeps the rules. */
export function optimise(
  starts: readonly Traffic[],
  rules: Rules,
  { seed, effort = 1, heat = 1, onProgress }: OptimiseOptions,
): ScoredAssignment {
  const found = (traffic: Traffic): ScoredAssignment => ({
    assignment: traffic.assignment(),
    score: scoreOf(traffic, rules),
  });
  const better = (first: ScoredAssignment, second: ScoredAssignment): ScoredAssignment =>
    compareScores(second.score, first.score) < 0 ? second : first;
  for (const start of starts) keepToCandidates(start, rules);
  let best = starts.map(found).reduce(better);

  const [traffic] = starts;
  const { terminalCount, hubCount } = traffic.model;
  for (const hubs of rules.blocked ? onOneHub(traffic, rules) : []) {
    traffic.assignAll({ outbound: hubs, inbound: hubs });
    best = better(best, found(traffic));
  }
  const random = seededRandom(seed);
  const stepsPerRound = Math.min(MOST_STEPS_PER_TERMINAL * terminalCount, WORK / hubCount);
  const rounds = Math.max(1, Math.min(MOST_ROUNDS, Math.floor((effort * WORK) / hubCount / stepsPerRound)));
  const workPerTrial = traffic.outbound.reduce((sum, _, terminal) => {
    const candidates = rules.candidates(terminal);
    return sum + hubCount + candidates.length * rules.choicesAmong(candidates).length;
  }, 1);
  const trials = Math.ceil(effort * Math.min(8 * hubCount, WORK / (12 * workPerTrial)));
  for (let round = 0; round < rounds; round++) {
    traffic.assignAll(best.assignment);
    new HubsInUse(traffic, rules).vary(trials, random);
    best = better(best, found(traffic));
    const annealed = anneal(traffic, rules, {
      steps: effort * stepsPerRound,
      heat: heat * (1 + round),
      random,
      onProgress: (done) => onProgress?.((round + done) / rounds),
    });
    traffic.assignAll(annealed.assignment);
    best = better(best, found(traffic));
    assignGreedily(traffic, rules, wholeTruckChange, byInfluence(traffic));
    best = better(best, found(traffic));
  }
  return best;
}

/**
 * Every terminal without a pin on one hub, for each hub that all of them may take. Such an assignment needs no lane
 * between hubs, and where those are closed, moves of one terminal cannot get from one such assignment to another.
 */
function onOneHub({ model }: Traffic, rules: Rules): Int32Array[] {
  const offered = [...rules.pinned].flatMap((pin, terminal) =>
    pin === NO_HUB ? [rules.candidatesWhenFull(terminal)] : [],
  );
  return [...model.network.hubs.keys()]
    .filter((hub) => offered.every((hubs) => hubs.includes(hub)))
    .map((hub) => rules.pinned.map((pin) => (pin === NO_HUB ? hub : pin)));
}

/** Moves each terminal that `current` or `nearest` left on a hub which the rules do not offer it. */
export function keepToCandidates(traffic: Traffic, rules: Rules): void {
  traffic.outbound.forEach((hub, terminal) => {
    const offered = rules.candidatesWhenFull(terminal);
    if (offered.includes(hub) && offered.includes(traffic.inbound[terminal])) return;
    traffic.assign(terminal, bestChoice(traffic, rules, terminal, wholeTruckChange));
  });
}
