import { create } from 'zustand';
import { fixedCost } from '../engine/network/model';
import type { Plan } from '../engine/plan';
import { useDrag } from './drag';
import { useResultsStore } from './results';
import { useWorkspaceStore } from './workspace';

export interface Headline {
  /** A day's total with the hubs' fixed costs. */
  readonly total?: number;
  /** `estimate` and `before-empties` are provisional. */
  readonly basis: 'plan' | 'estimate' | 'before-empties';
}

export const useHeadline = create<Headline>(() => ({ basis: 'estimate' }));

export const headlineTotal = ({ cost }: Plan): number => cost.total + cost.fixed;

/**
 * The last finished plan's total for each unit of its instant plan's cost. Scaling a new instant plan by it compares
 * like with like: the headline moves by what the edit changes, not by what the solver and the empties have yet to do.
 */
let finishedOverInstant: number | undefined;

function nextHeadline(): Headline {
  const results = useResultsStore.getState();
  if (!results || results.status === 'no-hubs') return { basis: 'estimate', total: undefined };
  const { plan, instant, loadPlan, network } = results;
  const { drag } = useDrag.getState();
  if (plan && instant && instant.cost.loaded > 0) finishedOverInstant = plan.cost.total / instant.cost.loaded;
  if (plan && !drag?.loadPlan) return { basis: 'plan', total: headlineTotal(plan) };

  const fixed = fixedCost(drag?.frame?.network ?? network);
  const estimated = drag?.loadPlan ?? instant;
  if (estimated && finishedOverInstant) {
    return { basis: 'estimate', total: estimated.cost.loaded * finishedOverInstant + fixed };
  }
  const best = drag?.loadPlan ?? loadPlan;
  if (best) return { basis: 'before-empties', total: best.cost.loaded + fixed };
  // The instant plan is a moment away, and a figure that blinks is harder to follow than one that lags.
  return { basis: 'estimate', total: results.status === 'solving' ? useHeadline.getState().total : undefined };
}

const refresh = (): void => useHeadline.setState(nextHeadline());
useResultsStore.subscribe(refresh);
useDrag.subscribe((state, before) => state.drag?.loadPlan !== before.drag?.loadPlan && refresh());
useWorkspaceStore.subscribe((state, before) => {
  if (state.opened === before.opened) return;
  finishedOverInstant = undefined;
  useHeadline.setState({ total: undefined });
  refresh();
});
