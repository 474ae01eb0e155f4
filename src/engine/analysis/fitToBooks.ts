// The rates and the trailer size with which the model comes closest to the books.
import { EmptiesEstimate } from '../empties/emptiesEstimate';
import { InstantPricing } from '../estimates/instantPricing';
import { withParameters, type Model } from '../network/model';
import { siteAt } from '../network/network';
import type { Parameters } from '../network/parameters';
import { isStanding } from '../network/usedParameters';
import {
  againstBooks,
  gapOf,
  modelledTrucks,
  plansMeanDay,
  type Books,
  type RunPlan,
  type TrucksByLane,
} from './books';

export type FittedFigures = Partial<
  Pick<Parameters, 'cost_per_mile' | 'cost_per_trip' | 'trailer_capacity' | 'trailer_cube'>
>;

export interface Fit {
  /** Only those that change. Empty where no others fit clearly better. */
  readonly figures: FittedFigures;
  /** With those figures: exact for a standing plan, and an estimate for a daily one. */
  readonly books: Books;
}

/** The trailer's size is tried up and down by each of these in turn, in percent, for as long as the fit improves. */
const SIZE_STEPS = [8, 4, 2, 1];
/** A gap that needs a size beyond these has some other cause. */
const SIZES = { least: 60, most: 140 };
/** As shares of the actual cost: the least improvement worth offering, and a gap in the total too small to mind. */
const WORTH_OFFERING = 0.001;
const CLOSE_ENOUGH = 0.005;

const rounded = (value: number): number => Number(value.toPrecision(3));

/** Gaps on lanes may cancel in the total, and lanes may all lean one way, so both count. */
const misfitOf = (books: Books): number => books.laneGaps + Math.abs(gapOf(books));

/** For a network with actuals, and its finished plan. */
export function fitToBooks(model: Model, plan: RunPlan, onProgress?: (done: number) => void): Fit {
  const given = model.network.parameters;
  const trucks = modelledTrucks(model, plan);
  const now = againstBooks(model, trucks);
  const rates = fittedRates(model, now);
  const trucksWith = trucksEstimator(withParameters(model, rates), plan, trucks);
  const fits = new Map<number, Fit>();
  const fitAt = (percent: number): Fit => {
    if (!fits.has(percent)) {
      const figures = { ...rates, ...(percent !== 100 && resized(given, percent / 100)) };
      const fitted = withParameters(model, figures);
      fits.set(percent, { figures, books: againstBooks(fitted, trucksWith(fitted)) });
    }
    return fits.get(percent)!;
  };

  let best = 100;
  // A daily plan for some other day differs from the books by its freight, whatever a trailer holds.
  const isMeanDay = isStanding(model) || plansMeanDay(model.network);
  for (const [index, step] of (isMeanDay ? SIZE_STEPS : []).entries()) {
    const improves = (percent: number): boolean =>
      percent >= SIZES.least && percent <= SIZES.most && misfitOf(fitAt(percent).books) < misfitOf(fitAt(best).books);
    for (const way of [step, -step]) while (improves(best + way)) best += way;
    onProgress?.((index + 1) / SIZE_STEPS.length);
  }
  const { figures, books } = fitAt(best);
  const isBetter =
    misfitOf(books) < misfitOf(now) - WORTH_OFFERING * now.actual.cost &&
    Math.abs(gapOf(books)) <= Math.max(Math.abs(gapOf(now)), CLOSE_ENOUGH * now.actual.cost);
  const changed = Object.entries(figures).filter(([name, value]) => value !== given[name as keyof FittedFigures]);
  return isBetter ? { figures: Object.fromEntries(changed), books } : { figures: {}, books: now };
}

function resized({ trailer_capacity, trailer_cube }: Parameters, scale: number): FittedFigures {
  return {
    trailer_capacity: Math.max(1, Math.round(rounded(trailer_capacity * scale))),
    trailer_cube: trailer_cube === 'none' ? 'none' : rounded(trailer_cube * scale),
  };
}

/** The least-squares line of a truck's actual cost against its miles, over the lanes that have no cost of their own. */
function fittedRates({ network, rates, parameters }: Model, { lanes }: Books): FittedFigures {
  const usable = lanes.filter(
    ({ from, to, actual, isCosted }) =>
      isCosted &&
      from !== to &&
      actual.trucks > 0 &&
      rates.termsOf(siteAt(network, from), siteAt(network, to)).truckCost === undefined,
  );
  const trucks = usable.reduce((sum, { actual }) => sum + actual.trucks, 0);
  const mean = (of: (miles: number, cost: number) => number): number =>
    usable.reduce((sum, { miles, actual }) => sum + actual.trucks * of(miles, actual.cost / actual.trucks), 0) / trucks;
  const [meanMiles, meanCost] = [mean((miles) => miles), mean((_, cost) => cost)];
  if (!(meanMiles > 0 && meanCost > 0)) return {};
  const spread = mean((miles) => (miles - meanMiles) ** 2);
  // Lanes of one length cannot tell the two rates apart, so the cost per trip then stays.
  const slope =
    spread > 1
      ? mean((miles, cost) => (miles - meanMiles) * (cost - meanCost)) / spread
      : (meanCost - parameters.cost_per_trip) / meanMiles;
  const cost_per_mile = rounded(Math.min(Math.max(0, slope), meanCost / meanMiles));
  const rest = meanCost - cost_per_mile * meanMiles;
  return { cost_per_mile, cost_per_trip: rest > meanCost / 1000 ? rounded(rest) : 0 };
}

/**
 * The trucks with another trailer size. A daily plan would take a solve for each, so all its lanes are scaled by what
 * the size does to the instant plan's trucking cost.
 */
function trucksEstimator(model: Model, plan: RunPlan, trucks: TrucksByLane): (resized: Model) => TrucksByLane {
  if (isStanding(model)) return (other) => modelledTrucks(other, plan);
  const truckingOf = (other: Model): number => {
    const { lanes, cost } = new InstantPricing(other, plan.loadPlan.assignment).start.plan();
    return cost.loaded - cost.sorting + new EmptiesEstimate().cost(other, () => lanes);
  };
  const before = truckingOf(model);
  return (other) => {
    const scale = before > 0 ? truckingOf(other) / before : 1;
    return new Map([...trucks].map(([lane, count]) => [lane, count * scale]));
  };
}
