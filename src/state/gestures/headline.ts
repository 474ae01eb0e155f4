import { create } from 'zustand';
import { fixedCost } from '../../engine/network/model';
import type { Plan } from '../../engine/plan';
import type { Results } from '../results/shownResults';
import type { Drag } from './drag';

export interface HeadlineState {
  /** A day's total with the hubs' fixed costs. */
  readonly total?: number;
  /** `estimate` and `before-empties` are provisional. */
  readonly basis: 'plan' | 'estimate' | 'before-empties';
}

export const headlineTotal = ({ cost }: Plan): number => cost.total + cost.fixed;

/** The total at the top of the screen, which follows a drag. */
export class Headline {
  readonly store = create<HeadlineState>(() => ({ basis: 'estimate' }));
  /**
   * The last finished plan's total for each unit of its instant plan's cost. Scaling a new instant plan by it compares
   * like with like: the headline moves by what the edit changes, not by what the solver and the empties have yet to do.
   */
  private finishedOverInstant?: number;

  reset(): void {
    this.finishedOverInstant = undefined;
    this.store.setState({ total: undefined });
  }

  update(results: Results | undefined, drag: Drag | undefined): void {
    this.store.setState(this.next(results, drag));
  }

  private next(results: Results | undefined, drag: Drag | undefined): HeadlineState {
    if (!results || results.status === 'no-hubs') return { basis: 'estimate', total: undefined };
    const { plan, instant, loadPlan, network } = results;
    if (plan && instant && instant.cost.loaded > 0) this.finishedOverInstant = plan.cost.total / instant.cost.loaded;
    if (plan && !drag?.loadPlan) return { basis: 'plan', total: headlineTotal(plan) };

    const fixed = fixedCost(drag?.frame?.network ?? network);
    const estimated = drag?.loadPlan ?? instant;
    if (estimated && this.finishedOverInstant)
      return { basis: 'estimate', total: estimated.cost.loaded * this.finishedOverInstant + fixed };
    const best = drag?.loadPlan ?? loadPlan;
    if (best) return { basis: 'before-empties', total: best.cost.loaded + fixed };
    // The instant plan is a moment away, and a figure that blinks is harder to follow than one that lags.
    return { basis: 'estimate', total: results.status === 'solving' ? this.store.getState().total : undefined };
  }
}
