// The planning day and the days left out hold for the whole workspace. Each change is one step that can be undone.
import { daysOf, MEAN_OF_ALL_DAYS, withDayChoice, type DayChoice } from '../../engine/network/history';
import { describePlanningDay, formatDay } from '../../wording/days';
import { formatCount } from '../../wording/numbers';
import type { Work } from './work';

function change(work: Work, label: string, choice: Partial<DayChoice>): void {
  work.change(label, (workspace) => ({ ...workspace, baseline: withDayChoice(workspace.baseline, choice) }));
}

const named = (dates: readonly string[]): string =>
  dates.length === 1 ? formatDay(dates[0]) : formatCount(dates.length, 'day');

export function choosePlanningDay(work: Work, planningDay: string): void {
  const { history } = work.workspace.baseline;
  if (history) change(work, `Plan for ${describePlanningDay(history, planningDay)}`, { planningDay });
}

/** Where that takes the planning day away, the mean day is planned for. */
export function leaveDaysOut(work: Work, dates: readonly string[]): void {
  const { history } = work.workspace.baseline;
  if (!history) return;
  const leftOut = history.days
    .map(({ date }) => date)
    .filter((date) => dates.includes(date) || history.leftOut.includes(date));
  const { planningDay } = daysOf({ ...history, leftOut }, history.planningDay).length > 0 ? history : MEAN_OF_ALL_DAYS;
  change(work, `Leave out ${named(dates)}`, { leftOut, planningDay });
}

export function bringDaysBack(work: Work, dates: readonly string[]): void {
  const leftOut = work.workspace.baseline.history?.leftOut.filter((date) => !dates.includes(date));
  if (leftOut) change(work, `Bring back ${named(dates)}`, { leftOut });
}
