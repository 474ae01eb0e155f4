import { dayCount } from '../engine/network/days';
import { daysOf, isWeekday, type History } from '../engine/network/history';
import type { Network } from '../engine/network/network';
import { isStanding } from '../engine/network/usedParameters';
import { formatCount, type Format } from './numbers';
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

/** "on the peak day", where the plan is for a day that cannot stand for a year's. */
export function untypicalDay({ sampledDays, parameters, outage }: Network): string | undefined {
  // A standing plan's total is a mean, whichever day is shown.
  const day = isStanding({ parameters }) ? 'mean' : (sampledDays?.planningDay ?? 'mean');
  if (day === 'mean' || day === 'sum') return outage && 'on a day of the outage';
  return `on ${day === 'peak' ? 'the peak day' : isWeekday(day) ? `a mean ${formatDay(day)}` : formatDay(day)}`;
}

/** What goes with a total that stands beside a change, whose yearly figure comes from many days. */
export const onPlanningDay = (network: Network): string =>
  isStanding(network)
    ? `the mean of ${formatCount(dayCount(network), 'day')}`
    : (untypicalDay(network) ?? 'on the planning day');

/** What goes with a daily total: "$196M a year", or the day that it is for. */
export const totalInContext = (network: Network, total: number, format: Format): string =>
  untypicalDay(network) ?? `${format.shortMoney(total * network.parameters.operating_days)} a year`;
