import { trucksForSpace } from '../../plan/trucks';
import { latenessSaving } from '../pairLateness';
import { lineOfShuttle, PairLayout, shuttleLane, STRAIGHT } from '../pairLayout';
import type { PairProblem } from '../pairProblem';
import { shuttleOfLine } from '../shuttleSpace';

/**
 * Pricing a shuttle per package understates it by half a truck on average. But where direct loads cannot take enough
 * freight off it to save a truck, the bound can charge those trucks in full and leave the shuttle out of the pairs'
 * costs. Such a shuttle is *flat*. Either way of charging any shuttle gives a true bound; this choice gives a close one.
 */
export class FlatShuttles {
  private readonly flat: Uint8Array;
  /** The cost of the trucks that each shuttle needs whatever the plan. */
  private readonly leastCost: Float64Array;

  constructor(problems: readonly PairProblem[], terminalCount: number) {
    const freight = new Float64Array(2 * terminalCount);
    const staying = new Float64Array(2 * terminalCount);
    for (const problem of problems) {
      const layout = new PairLayout(problem);
      const leaving = new Array<number>(layout.lines).fill(0);
      for (const load of layout.possibleLoads()) {
        for (const lane of layout.relievedLanes(load).slice(1)) leaving[lineOfShuttle(lane)] += layout.most(load);
      }
      for (let line = 0; line < layout.lines; line++) {
        const shuttle = shuttleOfLine(problem, line);
        freight[shuttle] += problem.lineTotals[line];
        staying[shuttle] += Math.max(0, problem.lineTotals[line] - leaving[line]);
      }
    }
    const alwaysCharged = new Set(problems.flatMap(shuttlesWorthATruck));
    this.flat = new Uint8Array(2 * terminalCount);
    this.leastCost = new Float64Array(2 * terminalCount);
    for (const problem of problems) {
      const truck = problem.trailerCapacity * problem.trailersPerTruck;
      for (let line = 0; line < problem.lineTotals.length; line++) {
        const shuttle = shuttleOfLine(problem, line);
        const leastTrucks = Math.max(trucksForSpace(staying[shuttle], truck), Number(alwaysCharged.has(shuttle)));
        this.flat[shuttle] = Number(leastTrucks * truck >= freight[shuttle]);
        this.leastCost[shuttle] = leastTrucks * problem.truckCost[shuttleLane(line)];
      }
    }
  }

  /** What the flat shuttles add to the sum of the pairs' bounds. */
  get cost(): number {
    return this.leastCost.reduce((sum, cost, shuttle) => sum + cost * this.flat[shuttle], 0);
  }

  /** Reuses the flat shuttles with which a pair's bound was proven earlier, so that the bound stays valid. */
  keepTo(problem: PairProblem, flatLines: readonly number[]): void {
    for (let line = 0; line < problem.lineTotals.length; line++) this.flat[shuttleOfLine(problem, line)] = 0;
    for (const line of flatLines) this.flat[shuttleOfLine(problem, line)] = 1;
  }

  linesOf(problem: PairProblem): number[] {
    const lines: number[] = [];
    for (let line = 0; line < problem.lineTotals.length; line++)
      if (this.flat[shuttleOfLine(problem, line)]) lines.push(line);
    return lines;
  }
}

/**
 * At a low factor all of a terminal's freight could go direct, and its shuttle need no truck. But then each of its
 * shipments within its own hub has a truck to itself. Where those trucks waste more than the shuttle's costs, the bound
 * for that hub is lower by the waste, so it may charge the shuttle a truck all the same. A shipment's waste is shared
 * between its two ends.
 */
function shuttlesWorthATruck(problem: PairProblem): number[] {
  const layout = new PairLayout(problem);
  if (!layout.oneHub) return [];
  const { truckCost, packages, firstSortCost, trailerCapacity, trailersPerTruck } = problem;
  const waste = new Float64Array(layout.lines);
  for (const load of layout.possibleLoads()) {
    const ends = [layout.originLine(load), layout.destinationLine(load)];
    const shuttles = truckCost[shuttleLane(ends[0])] + truckCost[shuttleLane(ends[1])];
    const handling = firstSortCost + latenessSaving(layout, load, STRAIGHT, load - layout.lines);
    const byDefault = packages[load - layout.lines] * (handling + shuttles / (trailerCapacity * trailersPerTruck));
    for (const line of ends) waste[line] += Math.max(0, truckCost[layout.straightLane(load)] - byDefault) / 2;
  }
  return [...waste.keys()]
    .filter((line) => waste[line] > truckCost[shuttleLane(line)])
    .map((line) => shuttleOfLine(problem, line));
}

/** The problem with nothing to pay on these lines' shuttles. */
export function withoutShuttles(problem: PairProblem, flatLines: readonly number[]): PairProblem {
  if (flatLines.length === 0) return problem;
  const truckCost = problem.truckCost.slice();
  for (const line of flatLines) truckCost[shuttleLane(line)] = 0;
  return { ...problem, truckCost };
}
