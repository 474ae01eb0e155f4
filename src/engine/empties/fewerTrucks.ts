import type { PerRoad, Roads } from './roads';

/**
 * Re-routes empty trailers round cycles of roads wherever that saves on trucks; every site's balance is kept.
 * The search for each cycle gives up after `reach` sites.
 */
export function withFewerTrucks(roads: Roads, start: PerRoad, room: PerRoad, reach: number): PerRoad {
  const search = new CycleSearch(roads, start, room, reach);
  for (let saved = true; saved;) {
    saved = false;
    for (let shift = 1; shift <= roads.trailersPerTruck; shift++) saved = search.pass(shift) || saved;
  }
  return [...search.trailers];
}

/** A step along a road first takes trailers off its reverse, and puts the rest of the shift on the road itself. */
class CycleSearch {
  readonly trailers: Int32Array;
  private readonly room: Int32Array;
  private readonly reverse: Int32Array;
  private readonly roadsFrom: number[][];
  private readonly stepCost: Float64Array;
  private readonly label: Float64Array;
  private readonly reachedBy: Int32Array;
  private shift = 1;

  constructor(
    private readonly roads: Roads,
    start: PerRoad,
    room: PerRoad,
    private readonly reach: number,
  ) {
    const reverse = Int32Array.from(roads.from.keys(), (road) => roads.reverseOf(road));
    this.reverse = reverse;
    this.trailers = reverse.map((back, road) => Math.max(0, (start[road] ?? 0) - (start[back] ?? 0)));
    this.room = reverse.map((_, road) => room[road] ?? 0);
    this.roadsFrom = Array.from({ length: roads.siteCount }, () => []);
    roads.from.forEach((site, road) => this.roadsFrom[site].push(road));
    this.stepCost = new Float64Array(roads.count);
    this.label = new Float64Array(roads.siteCount);
    this.reachedBy = new Int32Array(roads.siteCount);
  }

  /** Tries each step that would drop a truck as the start of a cycle, and says whether any cycle saved. */
  pass(shift: number): boolean {
    this.shift = shift;
    for (let road = 0; road < this.roads.count; road++) this.price(road);
    let saved = false;
    for (let road = 0; road < this.roads.count; road++) {
      if (this.stepCost[road] >= 0) continue;
      for (const step of this.savingCycleFrom(road)) {
        this.take(step);
        saved = true;
      }
    }
    return saved;
  }

  /** Dijkstra's search back to the step's start, on paths that stay in credit; no steps where it finds no way. */
  private savingCycleFrom(firstStep: number): number[] {
    const { roadsFrom, stepCost, label, reachedBy } = this;
    const { from, to } = this.roads;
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
      for (const road of roadsFrom[site]) {
        const end = to[road];
        if (sofar + stepCost[road] >= label[end] || road === straightBack) continue;
        if (label[end] === 0 && end !== home) open.push(end);
        label[end] = sofar + stepCost[road];
        reachedBy[end] = road;
      }
    }
    if (label[home] === 0) return [];
    const cycle = [reachedBy[home]];
    while (cycle.at(-1) !== firstStep) cycle.push(reachedBy[from[cycle.at(-1)!]]);
    return cycle;
  }

  private take(road: number): void {
    const back = this.reverse[road];
    const takenOff = Math.min(this.shift, this.trailers[back]);
    this.trailers[back] -= takenOff;
    this.trailers[road] += this.shift - takenOff;
    this.price(road);
    this.price(back);
  }

  private price(road: number): void {
    const back = this.reverse[road];
    const takenOff = Math.min(this.shift, this.trailers[back]);
    this.stepCost[road] = this.costOfChange(back, -takenOff) + this.costOfChange(road, this.shift - takenOff);
  }

  private costOfChange(road: number, change: number): number {
    if (change === 0) return 0;
    const { trailersPerTruck, weight } = this.roads;
    const over = this.trailers[road] - this.room[road];
    const trucksNow = Math.ceil(Math.max(0, over) / trailersPerTruck);
    return (Math.ceil(Math.max(0, over + change) / trailersPerTruck) - trucksNow) * weight[road];
  }
}
