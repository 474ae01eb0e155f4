import { trucksFor } from '../plan/trucks';
import type { PerLane, CandidateLanes } from './candidateLanes';

/**
 * Re-routes empty trailers round cycles of lanes wherever that saves on trucks; every site's balance is kept.
 * The search for each cycle gives up after `reach` sites.
 */
export function withFewerTrucks(candidates: CandidateLanes, start: PerLane, room: PerLane, reach: number): PerLane {
  const search = new CycleSearch(candidates, start, room, reach);
  for (let saved = true; saved;) {
    saved = false;
    for (let shift = 1; shift <= candidates.trailersPerTruck; shift++) saved = search.pass(shift) || saved;
  }
  return [...search.trailers];
}

/** A step along a lane first takes trailers off its reverse, and puts the rest of the shift on the lane itself. */
class CycleSearch {
  readonly trailers: Int32Array;
  private readonly room: Int32Array;
  private readonly reverse: Int32Array;
  private readonly lanesFrom: number[][];
  private readonly stepCost: Float64Array;
  private readonly label: Float64Array;
  private readonly reachedBy: Int32Array;
  private shift = 1;

  constructor(
    private readonly candidates: CandidateLanes,
    start: PerLane,
    room: PerLane,
    private readonly reach: number,
  ) {
    const reverse = Int32Array.from(candidates.from.keys(), (lane) => candidates.reverseOf(lane));
    this.reverse = reverse;
    this.trailers = reverse.map((back, lane) => Math.max(0, (start[lane] ?? 0) - (start[back] ?? 0)));
    this.room = reverse.map((_, lane) => room[lane] ?? 0);
    this.lanesFrom = Array.from({ length: candidates.siteCount }, () => []);
    candidates.from.forEach((site, lane) => this.lanesFrom[site].push(lane));
    this.stepCost = new Float64Array(candidates.count);
    this.label = new Float64Array(candidates.siteCount);
    this.reachedBy = new Int32Array(candidates.siteCount);
  }

  /** Tries each step that would drop a truck as the start of a cycle, and says whether any cycle saved. */
  pass(shift: number): boolean {
    this.shift = shift;
    for (let lane = 0; lane < this.candidates.count; lane++) this.price(lane);
    let saved = false;
    for (let lane = 0; lane < this.candidates.count; lane++) {
      if (this.stepCost[lane] >= 0) continue;
      for (const step of this.savingCycleFrom(lane)) {
        this.take(step);
        saved = true;
      }
    }
    return saved;
  }

  /** Dijkstra's search back to the step's start, on paths whose running cost stays negative. Empty if it finds none. */
  private savingCycleFrom(firstStep: number): number[] {
    const { lanesFrom, stepCost, label, reachedBy } = this;
    const { from, to } = this.candidates;
    const home = from[firstStep];
    // A step and the step straight back can price as a saving, but are none.
    const straightBack = this.reverse[firstStep];
    label.fill(0);
    label[to[firstStep]] = stepCost[firstStep];
    reachedBy[to[firstStep]] = firstStep;
    const open = [to[firstStep]];
    for (let settled = 0; settled < this.reach && open.length > 0; settled++) {
      let best = 0;
      for (let place = 1; place < open.length; place++) if (label[open[place]] < label[open[best]]) best = place;
      const site = open[best];
      const sofar = label[site];
      open[best] = open[open.length - 1];
      open.pop();
      label[site] = -Infinity;
      for (const lane of lanesFrom[site]) {
        const end = to[lane];
        if (sofar + stepCost[lane] >= label[end] || lane === straightBack) continue;
        if (label[end] === 0 && end !== home) open.push(end);
        label[end] = sofar + stepCost[lane];
        reachedBy[end] = lane;
      }
    }
    if (label[home] === 0) return [];
    const cycle = [reachedBy[home]];
    while (cycle.at(-1) !== firstStep) cycle.push(reachedBy[from[cycle.at(-1)!]]);
    return cycle;
  }

  private take(lane: number): void {
    const back = this.reverse[lane];
    const takenOff = Math.min(this.shift, this.trailers[back]);
    this.trailers[back] -= takenOff;
    this.trailers[lane] += this.shift - takenOff;
    this.price(lane);
    this.price(back);
  }

  private price(lane: number): void {
    const back = this.reverse[lane];
    const takenOff = Math.min(this.shift, this.trailers[back]);
    this.stepCost[lane] = this.costOfChange(back, -takenOff) + this.costOfChange(lane, this.shift - takenOff);
  }

  private costOfChange(lane: number, change: number): number {
    if (change === 0) return 0;
    const { trailersPerTruck, weight } = this.candidates;
    const over = this.trailers[lane] - this.room[lane];
    const trucksNow = trucksFor(Math.max(0, over), trailersPerTruck);
    const moreTrucks = trucksFor(Math.max(0, over + change), trailersPerTruck) - trucksNow;
    // A closed lane weighs Infinity, and no trucks times that is not a number.
    return moreTrucks === 0 ? 0 : moreTrucks * weight[lane];
  }
}
