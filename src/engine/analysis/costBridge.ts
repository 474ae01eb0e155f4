export const COST_PARTS = ['sorting', 'shuttle', 'longhaul', 'direct', 'empties', 'fixed'] as const;
export type CostPart = (typeof COST_PARTS)[number];
export type CostsByPart = Readonly<Record<CostPart, number>>;

/** A day's costs, with `total` leaving out the fixed cost, as a plan's does. */
type Costs = CostsByPart & { readonly total: number };

/** A day's costs in whole units of money. The parts' changes lead from one total to the other exactly. */
export interface CostBridge {
  readonly parts: readonly { readonly part: CostPart; readonly change: number }[];
  readonly total: { readonly before: number; readonly after: number; readonly change: number };
}

const wholeTotal = ({ total, fixed }: Costs): number => Math.round(total + fixed);

/** The parts in whole units that add up to the rounded headline total. */
export function wholeCosts(costs: Costs): CostsByPart {
  const exact = (part: CostPart): number => costs[part];
  return roundedToSum(exact, (part) => Math.round(exact(part)), wholeTotal(costs));
}

export function sumOfParts(costs: CostsByPart): number {
  return COST_PARTS.reduce((sum, part) => sum + costs[part], 0);
}

export function costBridge(from: Costs, to: Costs): CostBridge {
  const [before, after] = [wholeTotal(from), wholeTotal(to)];
  const changes = roundedToSum(
    (part) => to[part] - from[part],
    (part) => Math.round(to[part]) - Math.round(from[part]),
    after - before,
  );
  return {
    parts: COST_PARTS.map((part) => ({ part, change: changes[part] })),
    total: { before, after, change: after - before },
  };
}

/**
 * Rounded figures made to add up to `sum`, a unit at a time, where rounding has done the most harm.
 * A figure that is truly nothing stays so.
 */
function roundedToSum(
  exact: (part: CostPart) => number,
  rounded: (part: CostPart) => number,
  sum: number,
): CostsByPart {
  const whole = Object.fromEntries(COST_PARTS.map((part) => [part, rounded(part)])) as Record<CostPart, number>;
  const movable = COST_PARTS.filter((part) => exact(part) !== 0);
  for (let short = sum - sumOfParts(whole); Math.abs(short) >= 1; short -= Math.sign(short)) {
    const harm = (part: CostPart): number => short * (exact(part) - whole[part]);
    whole[movable.toSorted((first, second) => harm(second) - harm(first))[0] ?? COST_PARTS[0]] += Math.sign(short);
  }
  return whole;
}
