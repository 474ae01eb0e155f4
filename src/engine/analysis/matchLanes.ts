import type { Lanes } from '../plan/loadPlan';

/** A plan's lanes, with the ids that its site indexes stand for. */
export interface NamedLanes {
  readonly siteIds: readonly string[];
  readonly lanes: Lanes;
}

/** A lane by site id, with its row in each plan that has it. */
export interface LaneMatch {
  readonly from: string;
  readonly to: string;
  readonly before?: number;
  readonly after?: number;
}

/** Every lane of either plan: those of `after` in their order, then those that only `before` has. */
export function matchLanes(before: NamedLanes, after: NamedLanes): LaneMatch[] {
  const ids = [...new Set([...after.siteIds, ...before.siteIds])];
  const numberOf = new Map(ids.map((id, number) => [id, number]));
  const rowsByEnds = ({ siteIds, lanes }: NamedLanes): Map<number, number> => {
    const numbers = siteIds.map((id) => numberOf.get(id)!);
    const rows = new Map<number, number>();
    for (let lane = 0; lane < lanes.count; lane++)
      rows.set(numbers[lanes.from[lane]] * ids.length + numbers[lanes.to[lane]], lane);
    return rows;
  };
  const [earlier, later] = [rowsByEnds(before), rowsByEnds(after)];
  return [...later.keys(), ...[...earlier.keys()].filter((ends) => !later.has(ends))].map((ends) => ({
    from: ids[Math.floor(ends / ids.length)],
    to: ids[ends % ids.length],
    before: earlier.get(ends),
    after: later.get(ends),
  }));
}
