import { create } from 'zustand';
import { hubsOverCapacity, type HubVolume } from '../../engine/analysis/hubVolumes';
import { headlineTotal } from '../../engine/plan';
import { changeOverDays, type ChangeOverDays } from '../../engine/pricing/changeOverDays';
import { fingerprint } from '../../engine/scenario/fingerprint';
import { pointsBetween } from '../../wording/numbers';
import type { BaselineState } from '../results/shownBaseline';
import type { Results } from '../results/shownResults';
import type { Drag } from './drag';

/** The figures at the top of the screen. The label beside a dragged hub shows these very ones. */
export interface HeadlineState {
  /** A day's total with the hubs' fixed costs, in whole units of money. */
  readonly total?: number;
  /** The total and the change are estimates, from instant plans. */
  readonly provisional: boolean;
  /** The study shown is the baseline, and no hub is being dragged. */
  readonly isBaseline: boolean;
  readonly change?: number;
  /** That of the finished plans, once the days are priced. */
  readonly days?: ChangeOverDays;
  readonly serviceLevel?: number;
  /** In percentage points, between the two levels as they are written. */
  readonly servicePoints?: number;
  readonly overCapacity: readonly (HubVolume & { readonly name: string })[];
}

const UNKNOWN: HeadlineState = { provisional: true, isBaseline: false, overCapacity: [] };

export class Headline {
  readonly store = create<HeadlineState>(() => UNKNOWN);
  /**
   * What the last finished plan cost more than its instant plan: less than nothing. Adding it to a new instant total
   * compares like with like, so that the headline moves by what the edit changes, not by what the solver has yet to do.
   */
  private correction?: number;

  reset(): void {
    this.correction = undefined;
    this.store.setState(UNKNOWN, true);
  }

  update(results: Results, drag: Drag | undefined, baseline: BaselineState, showsBaseline: boolean): void {
    const { network, plan, instant, loadPlan, status } = results;
    if (status === 'no-hubs') return this.reset();
    if (status === 'blocked') {
      const { plan: last, serviceLevel } = results.lastPlan ?? {};
      return this.store.setState({ ...UNKNOWN, total: last && Math.round(headlineTotal(last)), serviceLevel }, true);
    }
    if (plan && instant) this.correction = headlineTotal(plan) - instant.total;
    else if (baseline.plan && baseline.instant)
      this.correction ??= headlineTotal(baseline.plan) - baseline.instant.total;
    const totalOf = (side: Pick<Results, 'plan' | 'instant'>): number | undefined =>
      side.plan ? headlineTotal(side.plan) : side.instant && side.instant.total + (this.correction ?? 0);

    const priced = drag?.isOutOfView || drag?.fault ? undefined : drag?.priced;
    const finished = priced ? drag?.finished : plan;
    const exact = totalOf(priced ? { plan: finished, instant: priced } : results);
    // The instant plan is a moment away, and a figure that blinks is harder to follow than one that lags.
    const lagging = status === 'solving' ? this.store.getState().total : undefined;
    const total = exact === undefined ? lagging : exact === Infinity ? undefined : Math.round(exact);
    const from = showsBaseline ? results : baseline;
    const before = totalOf(from);
    const isBaseline = showsBaseline && !priced;
    const change = isBaseline || total === undefined || before === undefined ? undefined : total - Math.round(before);
    const { dayTotals, shownDayTotals } = baseline;
    const isMeasured = !priced && plan && from.plan && change !== undefined && dayTotals && shownDayTotals;
    const serviceLevel = priced ? plus(results.serviceLevel, drag?.serviceChange) : results.serviceLevel;
    const [sites, sorting] = priced && drag?.frame ? [drag.frame.network, priced.loadPlan] : [network, loadPlan];
    const next: HeadlineState = {
      total,
      provisional: !finished || (!isBaseline && !!from.instant && !from.plan),
      isBaseline,
      change,
      days: isMeasured ? changeOverDays(dayTotals, shownDayTotals, change) : undefined,
      serviceLevel,
      servicePoints:
        isBaseline || serviceLevel === undefined || from.serviceLevel === undefined
          ? undefined
          : pointsBetween(from.serviceLevel, serviceLevel),
      overCapacity: sorting
        ? hubsOverCapacity(sites, sorting).map((over) => ({ ...over, name: sites.hubs[over.hub].name }))
        : [],
    };
    if (fingerprint(next) !== fingerprint(this.store.getState())) this.store.setState(next, true);
  }
}

const plus = (level?: number, change?: number): number | undefined =>
  level === undefined || change === undefined ? undefined : Math.min(1, Math.max(0, level + change));
