import type { Assignment } from '../network/assignment';
import { siteOfHub, type Model } from '../network/model';
import { LONGHAUL, NONE, PairLayout, straightLane } from './pairLayout';
import type { WorkingPlan } from './workingPlan';

/** Each site's loaded trucks in, less those out: what the plan's lanes would give, without laying them out. */
export function truckSurplus(model: Model, assignment: Assignment, plan: WorkingPlan): Float64Array {
  const { terminalCount, hubCount, parameters } = model;
  const truck = parameters.trailer_capacity * parameters.trailers_per_truck;
  const surplus = new Float64Array(terminalCount + hubCount);
  const run = (from: number, to: number, space: number): void => {
    const trucks = Math.ceil(space / truck);
    surplus[from] -= trucks;
    surplus[to] += trucks;
  };
  for (let terminal = 0; terminal < terminalCount; terminal++) {
    run(terminal, siteOfHub(model, assignment.outbound[terminal]), plan.shuttleSpace[2 * terminal]);
    run(siteOfHub(model, assignment.inbound[terminal]), terminal, plan.shuttleSpace[2 * terminal + 1]);
  }
  plan.problems.forEach((problem, pair) => {
    const [first, second] = [siteOfHub(model, problem.firstHub), siteOfHub(model, problem.secondHub)];
    const { ownSpace } = plan.uses[pair];
    if (!ownSpace) return run(first, second, problem.total);
    const layout = new PairLayout(problem);
    ownSpace.forEach((space, lane) => {
      if (lane === LONGHAUL) return run(first, second, space);
      const load = lane - straightLane(layout.lines, 0);
      const [origin, destination] = [layout.originLine(load), layout.destinationLine(load)];
      run(
        origin === NONE ? first : problem.origins[origin],
        destination === NONE ? second : problem.destinations[destination - layout.rows],
        space,
      );
    });
  });
  return surplus;
}
