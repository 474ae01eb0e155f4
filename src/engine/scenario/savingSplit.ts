/** A change in the mean total a day, in whole units of money, with the keys of the two plans whose change it is. */
export interface KeyedChange {
  readonly from: string;
  readonly to: string;
  readonly change?: number;
}

/** Where the change that a search offers comes from. The parts add up to the change, and say nothing of any other. */
export interface SavingSplit extends Omit<KeyedChange, 'change'> {
  /** What the planner had changed in the network by hand before searching. */
  readonly earlier: number;
  readonly reassignment: number;
  readonly hubs: number;
}

/** The split, if it is that of this change: any later edit may end that. */
export function splitOf(split: SavingSplit | undefined, { from, to, change }: KeyedChange): SavingSplit | undefined {
  if (split?.from !== from || split.to !== to) return undefined;
  return split.earlier + split.reassignment + split.hubs === change ? split : undefined;
}

/**
 * All three changes are from one plan. `shown` leads to the plan that the search started from, and has the split that
 * an earlier search left on it. `reassigned` leads to its hubs with only the terminals re-assigned.
 */
export function splitAfterSearch(
  shown: Required<KeyedChange> & { readonly split?: SavingSplit },
  reassigned: number,
  found: Required<KeyedChange>,
): SavingSplit {
  const soFar = splitOf(shown.split, shown);
  return {
    from: found.from,
    to: found.to,
    earlier: soFar?.earlier ?? shown.change,
    reassignment: (soFar?.reassignment ?? 0) + reassigned - shown.change,
    hubs: (soFar?.hubs ?? 0) + found.change - reassigned,
  };
}
