import { create } from 'zustand';
import type { Estimate } from '../../workers/study.worker';
import type { Assignment } from '../engine/assignment/assignment';
import type { DirectLoadFactor } from '../engine/network/parameters';
import { cheaperOfFactors, type Plan } from '../engine/plan';
import { RecentlyUsed } from '../engine/recentlyUsed';
import { heldAssignment } from '../engine/scenario/assignScenario';
import { fingerprint } from '../engine/scenario/fingerprint';
import { studyOf, type Study } from './study';
import { useWorkspaceStore } from './workspace';

/** All that is known of one layout. */
interface Shelf {
  assignment?: Assignment;
  readonly estimates: RecentlyUsed<DirectLoadFactor, Estimate>;
  /** By variant, then by factor. */
  readonly plans: RecentlyUsed<string, Map<DirectLoadFactor, Plan>>;
}

const SPARE_LAYOUTS = 12;
const ESTIMATES_PER_LAYOUT = 8;
const VARIANTS_PER_LAYOUT = 10;

function isInWorkspace(layoutKey: string): boolean {
  const { workspace } = useWorkspaceStore.getState();
  return !!workspace?.scenarios.some(({ scenario }) => studyOf(workspace.baseline, scenario).layoutKey === layoutKey);
}

const shelves = new RecentlyUsed<string, Shelf>(SPARE_LAYOUTS, isInWorkspace);

/** Counts the plans cached: subscribe to hear of each. */
export const usePlanCacheVersion = create<number>(() => 0);

function shelfOf({ layoutKey }: Study): Shelf {
  return (
    shelves.get(layoutKey) ??
    shelves.set(layoutKey, {
      estimates: new RecentlyUsed(ESTIMATES_PER_LAYOUT),
      plans: new RecentlyUsed(VARIANTS_PER_LAYOUT),
    })
  );
}

export function cachedAssignment(study: Study): Assignment | undefined {
  return (shelfOf(study).assignment ??= heldAssignment(study.network, study.scenario));
}

export function cacheAssignment(study: Study, assignment: Assignment): Assignment {
  return (shelfOf(study).assignment ??= assignment);
}

export function cachedEstimate(study: Study): Estimate | undefined {
  return shelves.get(study.layoutKey)?.estimates.get(study.factor);
}

export function cacheEstimate(study: Study, estimate: Estimate): Estimate {
  return shelfOf(study).estimates.set(study.factor, estimate);
}

const restated = new WeakMap<Plan, Plan>();

/** The study's finished plan, bearing the study's own parameters: those that need no new solve may have changed. */
export function cachedPlan(study: Study): Plan | undefined {
  const plan = shelves.get(study.layoutKey)?.plans.get(study.variantKey)?.get(study.factor);
  if (!plan) return undefined;
  const { parameters } = study.network;
  const fits = (other?: Plan): boolean => fingerprint(other?.parameters) === fingerprint(parameters);
  if (fits(plan)) return plan;
  if (!fits(restated.get(plan))) restated.set(plan, { ...plan, parameters });
  return restated.get(plan);
}

/** The finished plans of the study's scenario at every factor that has one. */
export function cachedPlansAtAllFactors(study: Study): Plan[] {
  return [...(shelves.get(study.layoutKey)?.plans.get(study.variantKey)?.values() ?? [])];
}

/**
 * Keeps a finished plan, whether just solved or saved earlier. A plan is legal at every lower factor, so it takes the
 * place of any dearer one there: the loaded cost never rises as the factor falls, in whatever order plans arrive.
 */
export function cachePlan(study: Study, plan: Plan): void {
  const shelf = shelfOf(study);
  shelf.assignment ??= plan.loadPlan.assignment;
  const byFactor = shelf.plans.get(study.variantKey) ?? shelf.plans.set(study.variantKey, new Map());
  byFactor.set(study.factor, plan);
  const rank = (factor: DirectLoadFactor): number => (factor === 'none' ? 2 : factor);
  let best: Plan | undefined;
  for (const [factor, own] of [...byFactor].sort(([first], [second]) => rank(second) - rank(first))) {
    best = best ? cheaperOfFactors(own, best) : own;
    byFactor.set(factor, best);
  }
  usePlanCacheVersion.setState((version) => version + 1, true);
}

export function forgetPlan(study: Study): void {
  shelves.get(study.layoutKey)?.plans.get(study.variantKey)?.delete(study.factor);
}
