import type { Random } from '../random';
import { assignGreedily, byInfluence } from './greedy';
import { smoothEstimate, wholeTruckChange } from './prices';
import type { HubChoice, Rules } from './rules';
import { compareScores, scoreOf } from './score';
import type { Traffic } from './traffic';

/** Few, since every trial pays for them and annealing follows. */
const SETTLING_PASSES = 3;

/**
 * Leaves hubs idle and puts idle ones to use. Moves of one terminal cannot find these: a hub's lanes vanish only with
 * its last terminal, and all arrive with its first.
 */
export class HubsInUse {
  private readonly candidates: number[][];
  private readonly order: number[];

  constructor(
    private readonly traffic: Traffic,
    private readonly rules: Rules,
  ) {
    this.candidates = Array.from(traffic.outbound, (_, terminal) => rules.candidates(terminal));
    this.order = byInfluence(traffic).filter((terminal) => this.candidates[terminal].length > 1);
  }

  /** Empties those of the hubs that are in use, gives terminals to the others, and lets the terminals around settle. */
  toggle(hubs: readonly number[]): void {
    const { traffic, candidates } = this;
    const inUse = new Set([...traffic.outbound, ...traffic.inbound]);
    for (const hub of hubs) if (!inUse.delete(hub)) inUse.add(hub);
    const affected = this.order.filter((terminal) => hubs.some((hub) => candidates[terminal].includes(hub)));
    for (const terminal of affected) {
      const usable = candidates[terminal].filter((hub) => inUse.has(hub));
      if (usable.length === 0) continue;
      const choice = this.cheapest(terminal, usable);
      const isStranded = !inUse.has(traffic.outbound[terminal]) || !inUse.has(traffic.inbound[terminal]);
      if (isStranded || hubs.includes(choice.outbound)) traffic.assign(terminal, choice);
    }
    assignGreedily(traffic, this.rules, wholeTruckChange, affected, SETTLING_PASSES);
  }

  /** Toggles each hub in turn, later with a rival as well, and keeps what lowers the network cost. */
  vary(trials: number, random: Random): void {
    const { traffic, rules, candidates, order } = this;
    const { hubCount } = traffic.model;
    let score = scoreOf(traffic, rules);
    for (let trial = 0; trial < trials && order.length > 0; trial++) {
      const before = traffic.assignment();
      const inUse = new Set([...before.outbound, ...before.inbound]);
      const hub = trial % hubCount;
      const neighbours = order.filter((terminal) => candidates[terminal].includes(hub));
      if (neighbours.length === 0) continue;
      const rivals = candidates[neighbours[Math.floor(random() * neighbours.length)]];
      const rival = rivals[Math.floor(random() * rivals.length)];
      this.toggle(trial >= hubCount && inUse.has(rival) !== inUse.has(hub) ? [hub, rival] : [hub]);
      const now = scoreOf(traffic, rules);
      if (compareScores(now, score) < 0) score = now;
      else traffic.assignAll(before);
    }
  }

  private cheapest(terminal: number, hubs: readonly number[]): HubChoice {
    const cost = (choice: HubChoice): number => smoothEstimate(this.traffic, terminal, choice);
    return hubs
      .map((hub) => ({ outbound: hub, inbound: hub }))
      .reduce((best, choice) => (cost(choice) < cost(best) ? choice : best));
  }
}
