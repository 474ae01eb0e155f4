export const COST_PARTS = ['sorting', 'shuttle', 'longhaul', 'direct', 'empties', 'fixed'] as const;
export type CostPart = (typeof COST_PARTS)[number];
export type CostsByPart = Readonly<Record<CostPart, number>>;

/** A day's costs, with `total` leaving out the fixed cost, as a plan's does. */
type Costs = CostsByPart & { readonly total: number };

export interface BridgeStep {
  readonly before: number;
  readonly after: number;
  readonly change: number;
}

/** A day's costs in whole units of money. In every column the parts add up to the total exactly. */
export interface CostBridge {
  readonly parts: readonly (BridgeStep & { readonly part: CostPart })[];
  readonly total: BridgeStep;
}

/**
 * The parts in whole units that add up to the rounded headline total. Each is rounded down, and the units left over go
 * to those that lost the most, so none is out by a whole unit.
 */
export function wholeCosts(costs: Costs): CostsByPart {
  const whole = Object.fromEntries(COST_PARTS.map((part) => [part, Math.floor(costs[part])])) as Record<
    CostPart,
    number
  >;
  const leftOver = Math.round(costs.total + costs.fixed) - sumOfParts(whole);
  const byLoss = COST_PARTS.toSorted((first, second) => costs[second] - whole[second] - (costs[first] - whole[first]));
  for (const part of byLoss.slice(0, leftOver)) whole[part]++;
  return whole;
}

export function sumOfParts(costs: CostsByPart): number {
  return COST_PARTS.reduce((sum, part) => sum + costs[part], 0);
}

export function costBridge(beforeCosts: Costs, afterCosts: Costs): CostBridge {
  const [from, to] = [wholeCosts(beforeCosts), wholeCosts(afterCosts)];
  const step = (before: number, after: number): BridgeStep => ({ before, after, change: after - before });
  return {
    parts: COST_PARTS.map((part) => ({ part, ...step(from[part], to[part]) })),
    total: step(sumOfParts(from), sumOfParts(to)),
  };
}
