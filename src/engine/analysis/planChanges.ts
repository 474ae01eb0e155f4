import type { Plan } from '../plan';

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

function lanesById({
  siteIds,
  loadPlan: { lanes },
}: Compared): Map<string, { from: string; to: string; size: string }> {
  return new Map(
    Array.from({ length: lanes.count }, (_, lane) => {
      const [from, to] = [siteIds[lanes.from[lane]], siteIds[lanes.to[lane]]];
      return [JSON.stringify([from, to]), { from, to, size: `${lanes.trucks[lane]}/${lanes.loadedTrailers[lane]}` }];
    }),
  );
}

/** Sites are matched by id, since an edit may shift their indexes. */
export function planChanges(before: Compared, after: Compared): PlanChanges {
  const earlier = new Set(before.report.pairs.map(({ fingerprint }) => fingerprint));
  const untouched = after.report.pairs.filter(({ fingerprint }) => earlier.has(fingerprint));
  const [was, now] = [lanesById(before), lanesById(after)];
  const lanes: LaneChange[] = [];
  for (const [key, { from, to, size }] of now) {
    if (was.get(key)?.size !== size) lanes.push({ from, to, change: was.has(key) ? 'altered' : 'added' });
  }
  const sameLanes = now.size - lanes.length;
  for (const [key, { from, to }] of was) if (!now.has(key)) lanes.push({ from, to, change: 'dropped' });
  return {
    pairCount: after.report.pairs.length,
    touchedPairs: after.report.pairs.length - untouched.length,
    restKept: untouched.every(({ state }) => state === 'kept' || state === 'no-choice'),
    lanes,
    sameLanes,
  };
}
