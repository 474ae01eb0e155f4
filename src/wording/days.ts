import { daysOf, isWeekday, type History } from '../engine/network/history';
import { formatCount } from './numbers';
import { capitalised } from './text';

/** "Mon 17 Mar 2025", or "Monday" where the freight was given by weekday. */
export function formatDay(date: string): string {
  if (isWeekday(date)) return capitalised(date);
  const [weekday, day, month, year] = new Date(date).toUTCString().split(/,? /);
  return `${weekday} ${Number(day)} ${month} ${year}`;
}

/** "the mean of 179 days", "the peak day, Mon 17 Mar 2025" or "the mean of 26 Mondays". */
export function describePlanningDay(history: History, planningDay = history.planningDay): string {
  const days = daysOf(history, planningDay);
  if (planningDay === 'peak') return `the peak day, ${formatDay(days[0].date)}`;
  if (days.length === 1) return formatDay(days[0].date);
  const count = formatCount(days.length, isWeekday(planningDay) ? capitalised(planningDay) : 'day');
  return planningDay === 'sum' ? `the sum of ${count}` : `the mean of ${count}`;
}
