import { LONGHAUL, PairLayout, shuttleLane } from '../pairLayout';
import type { PairProblem } from '../pairProblem';

/**
 * A bound on a pair's cost, with shuttles priced per package, that needs no solver: each package takes its cheapest
 * route and pays only its share of the fullest trailers and trucks that the route could have.
 *
 * The freight also needs a known least number of trucks to cross between the hubs' sides. So the cheapest crossing can
 * be charged that many times in full, and taken off every crossing lane's price.
 */
export function quickBound(problem: PairProblem): number {
  const layout = new PairLayout(problem);
  const loads = layout.possibleLoads();
  const cheapestCrossing = loads.reduce(
    (least, load) => Math.min(least, problem.truckCost[layout.straightLane(load)]),
    problem.truckCost[LONGHAUL],
  );
  const crossings = Math.ceil(problem.total / (problem.trailerCapacity * problem.trailersPerTruck));
  return Math.max(
    cheapestRoutes(layout, loads, 0),
    cheapestRoutes(layout, loads, cheapestCrossing) + crossings * cheapestCrossing,
  );
}

function cheapestRoutes(layout: PairLayout, loads: readonly number[], paidPerCrossing: number): number {
  const { truckCost, trailerCapacity, trailersPerTruck, packages, firstSortCost, secondSortCost } = layout.problem;
  const truck = trailerCapacity * trailersPerTruck;
  const spacePrice = (lane: number): number =>
    (truckCost[lane] - (layout.isShuttle(lane) ? 0 : paidPerCrossing)) / truck;
  const savingOf = new Float64Array(layout.loadCount);
  for (const load of loads) {
    const spacePerPackage = trailerCapacity / Math.min(trailerCapacity, layout.most(load));
    const ownLane = load >= layout.lines ? layout.straightLane(load) : -1;
    const priceOn = (lane: number): number =>
      spacePrice(lane) * (lane === ownLane ? truck / Math.min(truck, layout.most(load)) : spacePerPackage);
    const relief = layout.relievedLanes(load).reduce((sum, lane) => sum + spacePrice(lane), layout.sortSaving(load));
    const paths = layout
      .paths(load)
      .map((path) => layout.lanesOfPath(load, path).reduce((sum, lane) => sum + priceOn(lane), 0));
    savingOf[load] = Math.max(0, relief - Math.min(...paths));
  }
  const beforeShuttles = firstSortCost + secondSortCost + spacePrice(LONGHAUL);
  let cost = 0;
  for (let cell = 0; cell < layout.cells; cell++) {
    const own = layout.lines + cell;
    const row = layout.originLine(own);
    const column = layout.destinationLine(own);
    const byDefault = beforeShuttles + spacePrice(shuttleLane(row)) + spacePrice(shuttleLane(column));
    cost += packages[cell] * (byDefault - Math.max(savingOf[own], savingOf[row], savingOf[column]));
  }
  return cost;
}
