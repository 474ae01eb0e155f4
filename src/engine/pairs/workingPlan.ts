import type { Assignment } from '../network/assignment';
import { LONGHAUL, NONE, PairLayout } from './pairLayout';
import { measurePair, NO_DIRECT_LOADS, type PairLoads, type PairUse } from './pairLoads';
import type { PairProblem } from './pairProblem';
import { addUse, type ShuttleSpace } from './shuttleSpace';

type LaneVisitor = (from: number, to: number, space: number, isShuttle: boolean) => void;

/** Legal loads for every hub pair, with the shuttle space they share and the whole plan's loaded cost plus lateness. */
export class WorkingPlan {
  readonly loads: PairLoads[];
  readonly uses: PairUse[];
  readonly shuttleSpace: ShuttleSpace;
  cost = 0;

  /** Throws where the loads are not legal. */
  constructor(
    readonly problems: readonly PairProblem[],
    terminalCount: number,
    loads: readonly PairLoads[],
    uses?: readonly PairUse[],
  ) {
    this.loads = [...loads];
    this.uses = uses ? [...uses] : problems.map((problem, pair) => measured(problem, loads[pair]));
    this.shuttleSpace = new Float64Array(2 * terminalCount);
    problems.forEach((problem, pair) => (this.cost += addUse(this.shuttleSpace, problem, this.uses[pair], 1)));
  }

  get lateness(): number {
    return this.uses.reduce((sum, { lateness }) => sum + lateness, 0);
  }

  copy(): WorkingPlan {
    return new WorkingPlan(this.problems, this.shuttleSpace.length / 2, this.loads, this.uses);
  }

  /** Throws, and changes nothing, where the loads are not legal. */
  replace(pair: number, loads: PairLoads, use: PairUse = measured(this.problems[pair], loads)): void {
    this.cost += addUse(this.shuttleSpace, this.problems[pair], this.uses[pair], -1);
    this.cost += addUse(this.shuttleSpace, this.problems[pair], use, 1);
    this.loads[pair] = loads;
    this.uses[pair] = use;
  }

  /** Takes the loads for these pairs only if together they save more than `leastSaving` on the whole plan. */
  offer(pairs: readonly number[], loads: readonly PairLoads[], leastSaving: number = 1e-9 * this.cost): boolean {
    const uses = pairs.map((pair, index) => measured(this.problems[pair], loads[index]));
    const before = pairs.map((pair) => [pair, this.loads[pair], this.uses[pair]] as const);
    const costBefore = this.cost;
    pairs.forEach((pair, index) => this.replace(pair, loads[index], uses[index]));
    if (this.cost < costBefore - leastSaving) return true;
    for (const [pair, oldLoads, oldUse] of before) this.replace(pair, oldLoads, oldUse);
    this.cost = costBefore;
    return false;
  }

  /** Visits every lane with the space taken on it, without laying the plan out. Sites are site indexes. */
  forEachLane({ outbound, inbound }: Assignment, visit: LaneVisitor): void {
    const terminalCount = outbound.length;
    for (let terminal = 0; terminal < terminalCount; terminal++) {
      visit(terminal, terminalCount + outbound[terminal], this.shuttleSpace[2 * terminal], true);
      visit(terminalCount + inbound[terminal], terminal, this.shuttleSpace[2 * terminal + 1], true);
    }
    this.problems.forEach((problem, pair) => {
      const { ownSpace } = this.uses[pair];
      if (!ownSpace)
        return visit(terminalCount + problem.firstHub, terminalCount + problem.secondHub, problem.total, false);
      const layout = new PairLayout(problem);
      ownSpace.forEach((space, lane) => {
        const [from, to] = layout.endsOf(lane === LONGHAUL ? NONE : lane - layout.straightLane(0), terminalCount);
        visit(from, to, space, false);
      });
    });
  }

  /** The space that all other pairs take on the shuttles. */
  spaceOutside(pairs: readonly number[]): ShuttleSpace {
    const space = this.shuttleSpace.slice();
    for (const pair of pairs) addUse(space, this.problems[pair], this.uses[pair], -1);
    return space;
  }
}

export function withNoDirectLoads(problems: readonly PairProblem[], terminalCount: number): WorkingPlan {
  const loads = problems.map(() => NO_DIRECT_LOADS);
  return new WorkingPlan(problems, terminalCount, loads);
}

function measured(problem: PairProblem, loads: PairLoads): PairUse {
  const use = measurePair(problem, loads);
  if (!use) throw new Error('it gave loads that break the rules');
  return use;
}
