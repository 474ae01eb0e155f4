import type { Random } from '../random';
import { assignGreedily, byInfluence } from './greedy';
import { smoothEstimate, wholeTruckChange } from './prices';
import type { HubChoice, Rules } from './rules';
import { compareScores, scoreOf } from './score';
import type { Traffic } from './traffic';

/** Few, since every trial pays for them and annealing follows. */
const SETTLING_PASSES = 3;

/**
 * Tries leaving a hub idle, putting an idle one to use, or both at once, and keeps what pays. Moves of one terminal
 * cannot find these: a hub's lanes vanish only with its last terminal, and all arrive with its first.
 */
export function varyHubsInUse(traffic: Traffic, rules: Rules, trials: number, random: Random): void {
  const { hubCount } = traffic.model;
  const candidates = Array.from(traffic.outbound, (_, terminal) => rules.candidates(terminal));
  const order = byInfluence(traffic).filter((terminal) => candidates[terminal].length > 1);
  const cheapest = (terminal: number, hubs: number[]): HubChoice =>
    hubs
      .map((hub) => ({ outbound: hub, inbound: hub }))
      .reduce((best, choice) =>
        smoothEstimate(traffic, terminal, choice) < smoothEstimate(traffic, terminal, best) ? choice : best,
      );
  let score = scoreOf(traffic, rules);

  for (let trial = 0; trial < trials && order.length > 0; trial++) {
    const before = traffic.assignment();
    const inUse = new Set([...before.outbound, ...before.inbound]);
    const hub = trial % hubCount;
    const neighbours = order.filter((terminal) => candidates[terminal].includes(hub));
    if (neighbours.length === 0) continue;
    const rivals = candidates[neighbours[Math.floor(random() * neighbours.length)]];
    const rival = rivals[Math.floor(random() * rivals.length)];
    const toggled = trial >= hubCount && inUse.has(rival) !== inUse.has(hub) ? [hub, rival] : [hub];
    for (const each of toggled) if (!inUse.delete(each)) inUse.add(each);

    const affected = order.filter((terminal) => toggled.some((each) => candidates[terminal].includes(each)));
    for (const terminal of affected) {
      const usable = candidates[terminal].filter((each) => inUse.has(each));
      if (usable.length === 0) continue;
      const choice = cheapest(terminal, usable);
      const isStranded = !inUse.has(before.outbound[terminal]) || !inUse.has(before.inbound[terminal]);
      if (isStranded || toggled.includes(choice.outbound)) traffic.assign(terminal, choice);
    }
    assignGreedily(traffic, rules, wholeTruckChange, affected, SETTLING_PASSES);

    const now = scoreOf(traffic, rules);
    if (compareScores(now, score) < 0) score = now;
    else traffic.assignAll(before);
  }
}
