/** Where the change that a search offers comes from, in whole units of money a day. The parts add up to the change. */
export interface SavingSplit {
  /** The keys of the two plans whose change it is. It says nothing of any others. */
  readonly from: string;
  readonly to: string;
  /** What the planner had changed by hand before searching. */
  readonly earlier: number;
  readonly reassignment: number;
  readonly hubs: number;
}

/** A finished plan's key, and its headline total in whole units of money. */
export interface KeyedTotal {
  readonly key: string;
  readonly total: number;
}

/** The split, if it is that of the change between these two plans: any later edit, or a new solve, may end that. */
export function splitBetween(
  split: SavingSplit | undefined,
  before: KeyedTotal,
  after: KeyedTotal,
): SavingSplit | undefined {
  if (split?.from !== before.key || split.to !== after.key) return undefined;
  return split.earlier + split.reassignment + split.hubs === after.total - before.total ? split : undefined;
}

/**
 * `shown` is the plan that the search started from, with the split that an earlier search left on it. `reassigned` is
 * the total of its hubs with only the terminals re-assigned.
 */
export function splitAfterSearch(
  baseline: KeyedTotal,
  shown: KeyedTotal & { readonly split?: SavingSplit },
  reassigned: number,
  found: KeyedTotal,
): SavingSplit {
  const soFar = splitBetween(shown.split, baseline, shown);
  return {
    from: baseline.key,
    to: found.key,
    earlier: soFar?.earlier ?? shown.total - baseline.total,
    reassignment: (soFar?.reassignment ?? 0) + reassigned - shown.total,
    hubs: (soFar?.hubs ?? 0) + found.total - reassigned,
  };
}
