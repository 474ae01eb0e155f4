import { create } from 'zustand';
import { readPreference, writePreference } from '../preferences';

export interface Saving {
  readonly state: 'saving' | 'saved' | 'failed';
  /** The planner has made something that is not in the browser's store. */
  readonly atRisk: boolean;
  /** The id of the open work in the store. */
  readonly workId?: string;
}

export const useSaving = create<Saving>(() => ({ state: 'saving', atRisk: false }));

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

/** Opening other work loses nothing while saving works. When it does not, the planner is asked. */
export function mayLeaveWork(): boolean {
  const { state, atRisk } = useSaving.getState();
  if (state !== 'failed' || !atRisk) return true;
  return confirm(
    'The open work could not be saved in this browser, and will be lost unless you save a studio file first. Go on?',
  );
}
