import { changeOverDays, type ChangeOverDays } from '../estimates/changeOverDays';
import { COST_PARTS, sumOfParts, type CostPart, type CostsByPart } from '../plan/plan';

/** The parts worth a line of their own: lateness only where one of these costs has any. */
export const partsIn = (...costs: readonly CostsByPart[]): CostPart[] =>
  COST_PARTS.filter((part) => part !== 'lateness' || costs.some(({ lateness }) => lateness !== 0));

const byPart = (amount: (part: CostPart) => number): Record<CostPart, number> =>
  Object.fromEntries(COST_PARTS.map((part) => [part, amount(part)])) as Record<CostPart, number>;

/** A plan's parts in whole units that add up to its rounded headline total. `total` leaves out the fixed cost and lateness. */
export function wholeCosts(costs: CostsByPart & { readonly total: number }): CostsByPart {
  return roundedToSum(costs, Math.round(costs.total + costs.fixed + costs.lateness));
}

/** The one figure for a change, and the bridge that leads to it. */
export interface CostChange extends ChangeOverDays {
  /** The mean change a day, in whole units of money. */
  readonly total: number;
  /** In whole units that add up to `total`. */
  readonly parts: CostsByPart;
  /** The same without lateness, which nobody pays. */
  readonly cash: ChangeOverDays;
}

/** What one side of a comparison costs. */
export interface SideCosts {
  /** Its finished plan, and its instant plan for that same day. */
  readonly finished: CostsByPart;
  readonly instant: CostsByPart;
  /** Its instant plan on each of the days on which a change is measured. */
  readonly days: readonly CostsByPart[];
  /** `finished` is the mean of `days`, as a standing plan's is. */
  readonly isMean?: boolean;
}

/**
 * The mean change over the days. Instant plans stand for finished ones, which is fair while both sides are planned
 * alike. Where they are not, the solver gains more on one side, as it does with relays or at a low factor: each side's
 * days are then lowered by what its finished plan gains on its instant one.
 */
export function costChange(before: SideCosts, after: SideCosts, arePlannedAlike: boolean): CostChange {
  const [from, to] = [before, after].map(({ finished, instant, days }) =>
    arePlannedAlike ? days : days.map((day) => byPart((part) => day[part] + finished[part] - instant[part])),
  );
  const changeIn = (sumOf: (costs: CostsByPart) => number): ChangeOverDays => {
    const finished = Math.round(sumOf(after.finished)) - Math.round(sumOf(before.finished));
    const change = changeOverDays(from.map(sumOf), to.map(sumOf), finished);
    // The change between two totals that are means themselves is their difference as they are written.
    return before.isMean && after.isMean ? { ...change, mean: finished } : change;
  };
  const [days, cash] = [changeIn(sumOfParts), changeIn((costs) => sumOfParts(costs) - costs.lateness)];
  const means = byPart((part) => to.reduce((sum, costs, day) => sum + costs[part] - from[day][part], 0) / days.count);
  const total = Math.round(days.mean) || 0;
  return { ...days, total, cash, parts: roundedToSum(means, total) };
}

/** Whole amounts that add up to `sum`, corrected where rounding has done the most harm. A true zero stays zero. */
function roundedToSum(exact: CostsByPart, sum: number): CostsByPart {
  const whole = byPart((part) => Math.round(exact[part]) || 0);
  const movable = COST_PARTS.filter((part) => exact[part] !== 0);
  for (let short = sum - sumOfParts(whole); Math.abs(short) >= 1; short -= Math.sign(short)) {
    const harm = (part: CostPart): number => short * (exact[part] - whole[part]);
    whole[movable.toSorted((first, second) => harm(second) - harm(first))[0] ?? COST_PARTS[0]] += Math.sign(short);
  }
  return whole;
}
