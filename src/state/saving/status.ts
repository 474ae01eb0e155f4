import type { StoreApi } from 'zustand';
import type { StudioWorkers } from '../../../workers/studioWorkers';
import type { PlanCache } from '../results/planCache';
import type { Notices } from '../view/notices';
import { readPreference, writePreference } from '../view/preferences';
import type { Work } from '../work/work';

export interface SavingState {
  readonly state: 'saving' | 'saved' | 'failed';
  /** The planner has made something that is not in the browser's store. */
  readonly atRisk: boolean;
  /** The id of the open work in the store. */
  readonly workId?: string;
}

/** The parts of the studio that saving reads and restores. */
export interface SavingContext {
  readonly workers: StudioWorkers;
  readonly work: Work;
  readonly plans: PlanCache;
  readonly notices: Notices;
  readonly saving: StoreApi<SavingState>;
}

const OF_THIS_TAB = 'linehaul.work';

/** The work to come back to: this tab's own after a reload, and otherwise the last that was opened or edited. */
export function workToResume(): string | undefined {
  try {
    return sessionStorage.getItem(OF_THIS_TAB) ?? readPreference('work');
  } catch {
    return undefined;
  }
}

export function rememberWork(id: string, reach: 'this-tab' | 'new-tabs-too'): void {
  if (reach === 'new-tabs-too') writePreference('work', id);
  try {
    sessionStorage.setItem(OF_THIS_TAB, id);
  } catch {
    return;
  }
}

/** Resolves once the open work is in the store, or the store has refused it. */
export function storeHasAnswered({ saving }: SavingContext): Promise<void> {
  return new Promise((resolve) => {
    const check = ({ state, atRisk }: SavingState): void => {
      if (atRisk && state !== 'failed') return;
      stopWaiting();
      resolve();
    };
    const stopWaiting = saving.subscribe(check);
    check(saving.getState());
  });
}

/** Opening other work loses nothing while saving works. When it does not, the planner is asked. */
export function mayLeaveWork({ saving }: SavingContext): boolean {
  const { state, atRisk } = saving.getState();
  if (state !== 'failed' || !atRisk) return true;
  return confirm(
    'The open work could not be saved in this browser, and will be lost with this tab unless you save a studio file. Go on?',
  );
}
