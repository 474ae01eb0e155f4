import { create } from 'zustand';
import { byRisingFactor } from '../../engine/analysis/sweepOrder';
import { fingerprint } from '../../engine/fingerprint';
import type { Assignment } from '../../engine/network/assignment';
import type { DirectLoadFactor } from '../../engine/network/parameters';
import type { Plan } from '../../engine/plan/plan';
import { RecentlyUsed } from '../../engine/recentlyUsed';
import { heldAssignment } from '../../engine/scenario/assignScenario';
import { studyOf, type Study } from '../work/study';
import type { Work } from '../work/work';

interface LayoutEntry {
  assignment?: Assignment;
  /** By variant, then by factor. */
  readonly plans: RecentlyUsed<string, Map<DirectLoadFactor, Plan>>;
}

const SPARE_LAYOUTS = 12;
const VARIANTS_PER_LAYOUT = 10;

export const factorOfPlan = (plan: Plan): DirectLoadFactor => plan.parameters.direct_load_factor;

/** Assignments and finished plans. They are dear, and are saved: so those of the workspace's scenarios are never forgotten. */
export class PlanCache {
  /** Counts the plans cached: subscribe to hear of each. */
  readonly version = create<number>(() => 0);
  /** Counts the plans given up for another solve: figures drawn from finished plans carry it in their keys. */
  forgotten = 0;
  private readonly layouts: RecentlyUsed<string, LayoutEntry>;
  private readonly restated = new WeakMap<Plan, Plan>();

  constructor(work: Work) {
    this.layouts = new RecentlyUsed(SPARE_LAYOUTS, (layoutKey) => {
      const { workspace } = work.store.getState();
      return !!workspace?.scenarios.some(
        ({ scenario }) => studyOf(workspace.baseline, scenario).layoutKey === layoutKey,
      );
    });
  }

  assignment(study: Study): Assignment | undefined {
    return (this.entryOf(study).assignment ??= heldAssignment(study.network, study.scenario));
  }

  addAssignment(study: Study, assignment: Assignment): Assignment {
    return (this.entryOf(study).assignment ??= assignment);
  }

  /** The study's finished plan, bearing the study's own parameters: those that need no new solve may have changed. */
  plan(study: Study): Plan | undefined {
    const plan = this.byFactor(study)?.get(study.factor);
    if (!plan) return undefined;
    const { parameters } = study.network;
    const fits = (other?: Plan): boolean => fingerprint(other?.parameters) === fingerprint(parameters);
    if (fits(plan)) return plan;
    if (!fits(this.restated.get(plan))) this.restated.set(plan, { ...plan, parameters });
    return this.restated.get(plan);
  }

  /** The finished plans of the study's scenario at every factor that has one, by rising factor with `none` last. */
  plansAtAllFactors(study: Study): Plan[] {
    const plans = [...(this.byFactor(study)?.values() ?? [])];
    return plans.sort((one, other) => byRisingFactor(factorOfPlan(one), factorOfPlan(other)));
  }

  /** Keeps a finished plan, whether just solved or saved earlier. */
  addPlan(study: Study, plan: Plan): void {
    const entry = this.entryOf(study);
    entry.assignment ??= plan.loadPlan.assignment;
    const byFactor = entry.plans.get(study.variantKey) ?? entry.plans.set(study.variantKey, new Map());
    byFactor.set(study.factor, plan);
    this.version.setState((version) => version + 1, true);
  }

  forgetPlan(study: Study): void {
    if (this.byFactor(study)?.delete(study.factor)) this.forgotten++;
  }

  private byFactor({ layoutKey, variantKey }: Study): Map<DirectLoadFactor, Plan> | undefined {
    return this.layouts.get(layoutKey)?.plans.get(variantKey);
  }

  private entryOf({ layoutKey }: Study): LayoutEntry {
    return this.layouts.get(layoutKey) ?? this.layouts.set(layoutKey, { plans: new RecentlyUsed(VARIANTS_PER_LAYOUT) });
  }
}
