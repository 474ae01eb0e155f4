import type { Plan } from '../plan/plan';
import { matchLanes } from './matchLanes';

/** A lane, by site id, that gained or lost trucks or loaded trailers. */
export interface LaneChange {
  readonly from: string;
  readonly to: string;
  readonly change: 'added' | 'dropped' | 'altered';
}

export interface PlanChanges {
  readonly pairCount: number;
  /** The hub pairs whose freight, distances or rules differ from before. */
  readonly touchedPairs: number;
  /** Whether every other pair kept its earlier answer, rather than being solved afresh. */
  readonly restKept: boolean;
  /** Of the lanes with loaded trailers: empties are routed afresh for each plan. */
  readonly lanes: readonly LaneChange[];
  readonly sameLanes: number;
}

type Compared = Pick<Plan, 'siteIds' | 'loadPlan'> & { readonly report: Pick<Plan['report'], 'pairs'> };

/** Sites are matched by id, since an edit may shift their indexes. */
export function planChanges(before: Compared, after: Compared): PlanChanges {
  const earlier = new Set(before.report.pairs.map(({ fingerprint }) => fingerprint));
  const untouched = after.report.pairs.filter(({ fingerprint }) => earlier.has(fingerprint));
  const [was, now] = [before.loadPlan.lanes, after.loadPlan.lanes];
  const lanes = matchLanes({ siteIds: before.siteIds, lanes: was }, { siteIds: after.siteIds, lanes: now }).flatMap(
    ({ from, to, before: old, after: lane }): LaneChange | [] => {
      if (old === undefined) return { from, to, change: 'added' };
      if (lane === undefined) return { from, to, change: 'dropped' };
      const isSame = was.trucks[old] === now.trucks[lane] && was.loadedTrailers[old] === now.loadedTrailers[lane];
      return isSame ? [] : { from, to, change: 'altered' };
    },
  );
  const sameLanes = now.count - lanes.filter(({ change }) => change !== 'dropped').length;
  return {
    pairCount: after.report.pairs.length,
    touchedPairs: after.report.pairs.length - untouched.length,
    restKept: untouched.every(({ state }) => state === 'kept' || state === 'no-choice'),
    lanes,
    sameLanes,
  };
}
