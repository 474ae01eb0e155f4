import { trucksForSpace } from '../../plan/trucks';
import { latenessSaving } from '../pairLateness';
import { LONGHAUL, NONE, PairLayout, PASSES_FIRST, PASSES_SECOND, PATH_COUNT, shuttleLane } from '../pairLayout';
import type { PairProblem } from '../pairProblem';

/** The prices tried for longhaul space, as multiples of its price in a full truck. Each gives a true bound. */
const SPACE_PRICES = [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 5, 10, 50];

/** A bound that holds for any number of longhaul trucks: `base`, and `perTruck` for each. */
interface BoundLine {
  readonly base: number;
  readonly perTruck: number;
}

/**
 * A bound on a pair's cost, with shuttles priced per package, that needs no solver: each package takes its cheapest
 * route and pays only its share of the fullest trailers and trucks that the route could have.
 *
 * The longhaul is paid for in whole trucks, at the number of them that gives the lowest bound. Two rules are kept by
 * pricing them (a Lagrangian relaxation): its freight must fit those trucks, and all the freight needs a known least
 * number of trucks to cross between the hubs' sides.
 */
export function quickBound(problem: PairProblem): number {
  const layout = new PairLayout(problem);
  const loads = layout.possibleLoads();
  const truck = problem.trailerCapacity * problem.trailersPerTruck;
  const longhaulCost = problem.truckCost[LONGHAUL];
  const crossings = trucksForSpace(problem.total, truck);
  const cheapestDirect = loads.reduce(
    (least, load) => Math.min(least, problem.truckCost[layout.straightLane(load)]),
    Infinity,
  );
  const crossingPrices = cheapestDirect < Infinity ? [0, cheapestDirect / 2, cheapestDirect] : [0];
  const lines = crossingPrices.flatMap((crossingPrice) => {
    const costAt = cheapestRoutes(layout, loads, crossingPrice);
    return SPACE_PRICES.map((multiple): BoundLine => ({
      base: costAt((multiple * longhaulCost) / truck) + crossings * crossingPrice,
      perTruck: (1 - multiple) * longhaulCost - crossingPrice,
    }));
  });
  const boundWith = (trucks: number, among: readonly BoundLine[]): number =>
    among.reduce((most, { base, perTruck }) => Math.max(most, base + trucks * perTruck), 0);
  // Only the lines that never fall hold for every greater number too.
  let least = boundWith(
    crossings + 1,
    lines.filter(({ perTruck }) => perTruck >= 0),
  );
  for (let trucks = 0; trucks <= crossings; trucks++) least = Math.min(least, boundWith(trucks, lines));
  return least;
}

/** Gives the cost of all packages at a price for longhaul space, with `crossingPrice` taken off every direct truck. */
function cheapestRoutes(
  layout: PairLayout,
  loads: readonly number[],
  crossingPrice: number,
): (spacePrice: number) => number {
  const { truckCost, trailerCapacity, trailersPerTruck, packages, lineTotals, total, lateness } = layout.problem;
  const truck = trailerCapacity * trailersPerTruck;
  const shuttlePrice = (line: number): number => (line === NONE ? 0 : truckCost[shuttleLane(line)] / truck);
  // For a package that joins each load: the space that it takes, and by path what it saves besides longhaul space.
  const space = new Float64Array(layout.loadCount);
  const savingOn = new Float64Array(PATH_COUNT * layout.loadCount).fill(-Infinity);
  for (const load of loads) {
    space[load] = trailerCapacity / Math.min(trailerCapacity, layout.most(load));
    const first = shuttlePrice(layout.originLine(load));
    const second = shuttlePrice(layout.destinationLine(load));
    for (const path of layout.paths(load)) {
      const passed = (path & PASSES_FIRST ? first : 0) + (path & PASSES_SECOND ? second : 0);
      const lane = layout.crossingLane(load, path);
      let saving = layout.sortSaving(load) + first + second - space[load] * passed;
      if (lane !== LONGHAUL) {
        // A direct lane carries only the freight of the load that runs straight on it.
        const freight = layout.most(lane - layout.straightLane(0));
        saving -= (freight < truck ? 1 / freight : space[load] / truck) * (truckCost[lane] - crossingPrice);
      }
      savingOn[PATH_COUNT * load + path] = saving;
    }
  }

  const byDefault = lineTotals.reduce(
    (sum, freight, line) => sum + freight * shuttlePrice(line),
    layout.problem.sorting + (lateness?.byDefault ?? 0),
  );
  const isUrgent = new Uint8Array(layout.cells);
  for (const cells of lateness?.urgent?.values() ?? []) for (const cell of cells) isUrgent[cell] = 1;
  const savingOf = new Float64Array(layout.loadCount);
  return (spacePrice) => {
    const bestSaving = (load: number, urgentCell: number): number => {
      let best = 0;
      for (let path = 0; path < PATH_COUNT; path++) {
        const saving = savingOn[PATH_COUNT * load + path];
        if (saving === -Infinity) continue;
        const taken = layout.crossingLane(load, path) === LONGHAUL ? space[load] * spacePrice : 0;
        const late = urgentCell === NONE ? 0 : latenessSaving(layout, load, path, urgentCell);
        best = Math.max(best, spacePrice + (saving - taken) + late);
      }
      return best;
    };
    for (const load of loads) savingOf[load] = bestSaving(load, NONE);
    let cost = byDefault + total * spacePrice;
    for (let row = 0, cell = 0; row < layout.rows; row++) {
      for (let column = layout.rows; column < layout.lines; column++, cell++) {
        const own = layout.lines + cell;
        const saving = isUrgent[cell]
          ? Math.max(bestSaving(own, cell), bestSaving(row, cell), bestSaving(column, cell))
          : Math.max(savingOf[own], savingOf[row], savingOf[column]);
        cost -= packages[cell] * saving;
      }
    }
    return cost;
  };
}
