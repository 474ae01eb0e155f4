import { create } from 'zustand';
import type { PlanWarnings } from '../../engine/analysis/planWarnings';

export type LoadsView = 'Factor' | 'Inspect' | 'Method' | 'Hub pairs' | 'Empties' | 'Warnings';

/** The planner's place in the Loads tab, which outlives a visit to another tab. */
export const useLoadsView = create<{ readonly view: LoadsView; readonly warning?: keyof PlanWarnings }>(() => ({
  view: 'Factor',
}));
