import type { ServiceEffect } from '../../../workers/studyApi';
import type { CostChange } from '../../engine/analysis/costBridge';
import type { Service } from '../../engine/analysis/service';
import { fingerprint } from '../../engine/fingerprint';
import { hubsOverCapacity, type HubVolume } from '../../engine/plan/hubVolumes';
import { headlineTotal } from '../../engine/plan/plan';
import { analysisKey } from '../../engine/scenario/keys';
import { pointsBetween } from '../../wording/numbers';
import { inFourBands } from '../../wording/service';
import type { BaselineState, KnownCosts } from '../results/shownBaseline';
import type { Results } from '../results/shownResults';
import type { Effect } from '../results/studyQueries';
import { haveOtherAssumptions } from '../work/effects';
import type { Study } from '../work/study';
import type { Drag } from './drag';
import { create } from 'zustand';

/** The figures at the top of the screen. The label beside a dragged hub shows these very ones. */
export interface HeadlineState {
  /** A day's total with the hubs' fixed costs, in whole units of money. */
  readonly total?: number;
  /** The total is an estimate, from an instant plan. */
  readonly provisional: boolean;
  /** The study shown is the baseline, and no hub is being dragged. */
  readonly isBaseline: boolean;
  /** Its times or promises differ from the baseline's, which by themselves leave the plan as it is. */
  readonly isTimedOtherwise?: boolean;
  /** A day's change from the baseline: the mean over the days once there are `days`, and an estimate of it before. */
  readonly change?: number;
  readonly days?: CostChange;
  /** The part of the change that hubs, assignment and closed lanes make. Advice on hubs is given in it. */
  readonly networkChange?: number;
  /** What each kind of edit does, where there is more than one kind. */
  readonly effects?: readonly Effect[];
  /** Policy or assumptions differ from the baseline's, so `networkChange` is not all of the change. */
  readonly hasOtherEdits?: boolean;
  /** The change is then no saving. */
  readonly hasOtherAssumptions?: boolean;
  readonly serviceLevel?: number;
  /** In percentage points, between the two levels as they are written. */
  readonly servicePoints?: number;
  readonly networkServicePoints?: number;
  /** The shares in 1, 2, 3 and more days, and their changes from the baseline in points. */
  readonly dayShares?: readonly number[];
  readonly dayPoints?: readonly number[];
  readonly overCapacity: readonly (HubVolume & { readonly name: string })[];
}

const UNKNOWN: HeadlineState = { provisional: true, isBaseline: false, overCapacity: [] };

const NO_OFFSETS = { whole: 0, network: 0 };

/** On a star, the network's change has been measured already. */
type HeldHub = Drag & { readonly starChange?: number };

interface MeasuredFrom {
  readonly baseline: Study;
  /** The baseline's network under the policy and assumptions shown. */
  readonly reference: Study;
}

export class Headline {
  readonly store = create<HeadlineState>(() => UNKNOWN);
  /**
   * What the last finished plan cost more than its instant plan: less than nothing. Adding it to a new instant total
   * compares like with like, so that the headline moves by what the edit changes, not by what the solver has yet to do.
   */
  private correction?: number;
  /** How far the last measured changes lay from those of the planning day, so that a drag starts from the figure shown. */
  private dayOffsets = NO_OFFSETS;

  /** For when another scenario is shown. */
  forgetDays(): void {
    this.dayOffsets = NO_OFFSETS;
  }

  reset(): void {
    this.correction = undefined;
    this.forgetDays();
    this.store.setState(UNKNOWN, true);
  }

  update(results: Results, drag: HeldHub | undefined, baseline: BaselineState, studies: MeasuredFrom): void {
    const { study, network, plan, instant, loadPlan, status } = results;
    if (status === 'no-hubs') return this.reset();
    if (status === 'blocked') {
      const { plan: last, service } = results.lastPlan ?? {};
      const [serviceLevel, ...dayShares] = sharesOf(service);
      const total = last && Math.round(headlineTotal(last));
      return this.store.setState({ ...UNKNOWN, total, ...(service && { serviceLevel, dayShares }) }, true);
    }
    if (plan && instant) this.correction = headlineTotal(plan) - instant.total;
    else if (baseline.plan && baseline.instant)
      this.correction ??= headlineTotal(baseline.plan) - baseline.instant.total;
    const totalOf = (side: KnownCosts): number | undefined =>
      side.plan ? headlineTotal(side.plan) : side.instant && side.instant.total + (this.correction ?? 0);

    const priced = drag?.isOutOfView || drag?.fault ? undefined : drag?.priced;
    const finished = priced ? drag?.finished : plan;
    const atRest = totalOf(results);
    const exact = !priced
      ? atRest
      : finished
        ? headlineTotal(finished)
        : atRest === undefined
          ? priced.total
          : atRest + priced.change;
    // The instant plan is a moment away, and a figure that blinks is harder to follow than one that lags.
    const lagging = status === 'solving' ? this.store.getState().total : undefined;
    const total = exact === undefined ? lagging : exact === Infinity ? undefined : Math.round(exact);
    const [showsBaseline, showsReference] = [studies.baseline, studies.reference].map(({ key }) => key === study.key);
    const from = showsBaseline ? results : baseline;
    const reference = showsReference ? results : baseline.reference;
    const isBaseline = showsBaseline && !priced;
    const onPlanningDay = (side: KnownCosts | undefined): number | undefined => {
      const before = side && totalOf(side);
      return total === undefined || before === undefined ? undefined : total - Math.round(before);
    };
    const whole = isBaseline ? undefined : onPlanningDay(from);
    const ofNetwork = onPlanningDay(reference);
    const isSettled = !priced && !isBaseline && status === 'finished';
    const [days, effects] = isSettled ? [baseline.change, baseline.effects] : [];
    const networkDays = effects?.find(({ kind }) => kind === 'network')?.change;
    if (showsBaseline) this.forgetDays();
    else if (days && effects)
      this.dayOffsets = {
        whole: days.mean - (whole ?? 0),
        network: networkDays ? networkDays.mean - (ofNetwork ?? 0) : 0,
      };
    // A hub that is held where it was has no change at all, on any day.
    const estimate = (change: number | undefined, offset: number): number | undefined =>
      change && Math.round(change + offset);
    const [estimated, estimatedOfNetwork] = [
      estimate(whole, this.dayOffsets.whole),
      estimate(ofNetwork, this.dayOffsets.network),
    ];
    const networkChange = (priced && drag?.starChange) ?? networkDays?.mean ?? estimatedOfNetwork;
    const hasOtherEdits = studies.reference.key !== studies.baseline.key;
    const shares = priced ? sharesAfter(results.service, drag?.serviceChange) : sharesOf(results.service);
    const isTimedOtherwise = analysisKey(network) !== analysisKey(studies.baseline.network);
    const pointsFrom = (side: KnownCosts | undefined): number[] =>
      (isBaseline && !isTimedOtherwise) || shares.length === 0
        ? []
        : sharesOf(side?.service).map((was, at) => pointsBetween(was, shares[at]));
    const [servicePoints, ...dayPoints] = pointsFrom(isTimedOtherwise ? baseline : from);
    const [sites, sorting] = priced && drag?.frame ? [drag.frame.network, priced.loadPlan] : [network, loadPlan];
    const next: HeadlineState = {
      total,
      provisional: !finished || (!isBaseline && !!from.instant && !from.plan),
      isBaseline,
      isTimedOtherwise,
      change: days?.total ?? (priced && !hasOtherEdits ? networkChange : estimated),
      days,
      networkChange,
      effects: effects && effects.length > 1 ? effects : undefined,
      hasOtherEdits,
      hasOtherAssumptions: haveOtherAssumptions(studies.baseline, study),
      serviceLevel: shares.at(0),
      servicePoints,
      networkServicePoints: pointsFrom(reference).at(0),
      dayShares: shares.length > 0 ? shares.slice(1) : undefined,
      dayPoints,
      overCapacity: sorting
        ? hubsOverCapacity(sites, sorting).map((over) => ({ ...over, name: sites.hubs[over.hub].name }))
        : [],
    };
    if (fingerprint(next) !== fingerprint(this.store.getState())) this.store.setState(next, true);
  }
}

/** The share on time, and then those in 1, 2, 3 and more days; none while they are not known. */
const sharesOf = (service: Service | undefined): number[] =>
  service ? [service.serviceLevel, ...inFourBands(service.transitDays)] : [];

/** The finished plan's shares, moved by as much as a drag moves those of the instant plan. */
function sharesAfter(service: Service | undefined, effect: ServiceEffect | undefined): number[] {
  if (!effect) return [];
  const [before, after] = [effect.before, effect.after].map(sharesOf);
  return sharesOf(service).map((part, at) => Math.min(1, Math.max(0, part + (after[at] - before[at]))));
}
