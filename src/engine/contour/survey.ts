// An instant plan at every point of a contour would take too long. So some points get one, and between them only its
// difference from the network cost is interpolated.
import { greatCircleMiles } from '../network/distance';
import type { Position } from '../network/network';
import type { Parameters } from '../network/parameters';
import { cellPosition, interpolated, type Grid } from './grid';
import { inBatches, priceAll, type PlacePricer, type PricedPlace } from './placePricing';

/** What a hub at each point of a grid would change the headline total by. */
export interface Survey {
  readonly grid: Grid;
  /** For each cell: NaN where it is not priced, and Infinity where no plan can run. */
  readonly change: Float64Array;
  /** For each cell: 1 where the hub would serve no terminal, else 0 or, where it is not priced, NaN. */
  readonly idle: Float64Array;
  /** The points that had an instant plan of their own. */
  readonly places: readonly PricedPlace[];
  readonly isComplete: boolean;
}

export interface SurveyProgress {
  /** From 0 to 1. */
  readonly done: number;
  /** The same object until the next pass ends. */
  readonly survey: Survey;
}

export interface SurveyOptions {
  /** Where the hub stands now, for a move. */
  readonly start?: Position;
  readonly parameters: Pick<Parameters, 'empties' | 'planning'>;
  readonly onProgress?: (progress: SurveyProgress) => void;
}

/** The first passes take every fifth row and column. */
const COARSE = 5;
const SKETCHES_IN_A_JOB = 100;
/** Most moves that a planner weighs are this short, and their changes small beside the error of interpolating. */
const NEAR_MILES = 250;
/** Instant plans beyond the coarse grid's: near the hub, and where the change looks lowest. They fit 3 s on two cores. */
const PLANS = { near: 150, lowest: 80 };
/** With a table to mend, or empties that need the whole plan laid out, an instant plan takes four to ten times as long. */
const SHARE_OF_SLOW_PLANS = 0.4;

/** Prices a grid from coarse to fine. What is priced follows from the figures alone, never from the workers or the clock. */
export async function surveyGrid(
  grid: Grid,
  pricer: PlacePricer,
  { start, parameters: { empties, planning }, onProgress }: SurveyOptions,
): Promise<Survey> {
  const sketched = new Float64Array(grid.remoteness.length).fill(NaN);
  const idle = sketched.slice();
  const places = new Map<number, PricedPlace>();
  const positionsOf = (cells: readonly number[]): Position[] => cells.map((cell) => cellPosition(grid, cell));
  const everyNth = (cells: readonly number[], stride: number): number[] =>
    cells.filter((cell) => (cell % grid.columns) % stride === 0 && Math.floor(cell / grid.columns) % stride === 0);
  const coarse = everyNth(grid.points, COARSE);
  const isQuick = planning !== 'standing' && (empties === 'balanced' || empties === 'none');
  const share = isQuick ? 1 : SHARE_OF_SLOW_PLANS;
  const mostPlans = Math.min(grid.points.length, coarse.length + share * (PLANS.near + PLANS.lowest));

  const sketch = (cells: readonly number[]): Promise<unknown> =>
    Promise.all(
      inBatches(cells, SKETCHES_IN_A_JOB).map(async (batch) => {
        const { change, servesNobody } = await pricer.sketch(positionsOf(batch));
        batch.forEach((cell, point) => ([sketched[cell], idle[cell]] = [change[point], servesNobody[point]]));
      }),
    );
  let survey: Survey;
  let planned = 0;
  const report = (): void => onProgress?.({ done: Math.min(0.99, planned / mostPlans), survey });
  const endPass = (isComplete = false): void => {
    const change = estimated(grid, sketched, idle, places);
    survey = { grid, change, idle: idle.slice(), places: [...places.values()], isComplete };
    if (!isComplete) report();
  };
  const price = async (cells: readonly number[]): Promise<void> => {
    const priced = await priceAll(pricer, positionsOf(cells), (count) => {
      planned += count;
      report();
    });
    cells.forEach((cell, point) => places.set(cell, priced[point]));
  };
  const unpriced = (cells: readonly number[]): number[] =>
    cells.filter((cell) => !places.has(cell) && idle[cell] !== 1);

  await sketch(coarse);
  endPass();
  await Promise.all([price(coarse), sketch(grid.points.filter((cell) => Number.isNaN(idle[cell])))]);
  endPass();

  // The points near the hub, as closely as their number allows; what they leave over goes to the lowest.
  const near = unpriced(grid.points).filter(
    (cell) => start && greatCircleMiles(start, cellPosition(grid, cell)) <= NEAR_MILES,
  );
  const chequered = near.filter((cell) => ((cell % grid.columns) + Math.floor(cell / grid.columns)) % 2 === 0);
  await price(
    [near, chequered, everyNth(near, 2), everyNth(near, 3), everyNth(near, 4)].find(
      ({ length }) => length <= share * PLANS.near,
    ) ?? [],
  );
  const change = estimated(grid, sketched, idle, places);
  const lowest = unpriced(grid.points).sort((first, second) => change[first] - change[second] || first - second);
  // In the grid's order, since a place is quicker to price after its neighbour.
  await price(lowest.slice(0, mostPlans - places.size).sort((first, second) => first - second));
  endPass(true);
  return survey!;
}

function estimated(
  grid: Grid,
  sketched: Float64Array,
  idle: Float64Array,
  places: ReadonlyMap<number, PricedPlace>,
): Float64Array {
  // The network cost knows no way round a closed lane, and is then no guide.
  const isGuide = grid.points.every((cell) => Number.isNaN(idle[cell]) || Number.isFinite(sketched[cell]));
  const guide = isGuide ? sketched : idle.map((known) => (Number.isNaN(known) ? NaN : 0));
  const between = (valueOf: (cell: number, change: number) => number): Float64Array => {
    const known = new Float64Array(idle.length).fill(NaN);
    for (const [cell, { change }] of places) known[cell] = valueOf(cell, change);
    return interpolated(grid, known);
  };
  // A hub that serves nobody has no lanes, so such points say nothing of their neighbours that serve.
  const differences = [0, 1].map((kind) =>
    between((cell, change) => (idle[cell] === kind && change < Infinity ? change - guide[cell] : NaN)),
  );
  const isBlocked = [...places.values()].some(({ change }) => change === Infinity);
  const blocked = isBlocked ? between((_, change) => Number(change === Infinity)) : undefined;
  return guide.map((value, cell) => {
    if (Number.isNaN(value)) return NaN;
    const estimate = blocked && blocked[cell] >= 0.5 ? Infinity : value + (differences[idle[cell]][cell] || 0);
    return places.get(cell)?.change ?? estimate;
  });
}
