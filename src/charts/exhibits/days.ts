import type { DayPlans, WeekdayPlan } from '../../engine/analysis/days';
import { daysOf, isWeekday, keptDays, meanPackages, WEEKDAYS, type History } from '../../engine/network/history';
import { describePlanningDay, formatDay } from '../../wording/days';
import { formatCount, formatNumber, formatPercent, type Format } from '../../wording/numbers';
import { capitalised } from '../../wording/text';
import type { Chart, Exhibit } from '../chart';
import { hubVolumesExhibit } from './resources';
import { ratio, type Subject } from './subject';

const shortDay = (weekday: string): string => capitalised(weekday.slice(0, 3));
const timesTheMean = (packages: number, mean: number): string =>
  `${formatNumber(ratio(packages, mean), 1)} times the mean`;

/** The baseline's freight on each date. The days that make the planning day stand out, and those left out are grey. */
export function freightByDateExhibit(history: History, format: Format): Exhibit {
  const { days, leftOut, planningDay } = history;
  const kept = keptDays(history);
  const planned = new Set(daysOf(history, planningDay));
  const mean = meanPackages(kept);
  const [peak] = daysOf(history, 'peak');
  const standsOut = planned.size < kept.length;
  return {
    id: 'freight-by-date',
    title: 'Freight by date',
    finding: `Over ${formatCount(kept.length, 'day')} the mean is ${format.freight(mean)}. The peak, ${formatDay(peak.date)}, has ${timesTheMean(peak.packages, mean)}.`,
    chart: {
      kind: 'columns',
      labelTitle: 'Dates with freight',
      labels: days.map(({ date }) => formatDay(date)),
      axis: { title: capitalised(format.freightUnit) },
      series: [
        {
          name: 'Freight',
          values: days.map(({ packages }) => packages),
          colours: days.map((day) =>
            leftOut.includes(day.date) ? 'grey' : standsOut && planned.has(day) ? 'orange' : 'blue',
          ),
        },
        { name: 'Mean', colour: 'ink', mark: 'dashed', values: days.map(() => mean) },
      ],
    },
    table: {
      columns: [{ title: 'Date' }, { title: capitalised(format.freightUnit) }, { title: 'Left out' }],
      rows: days.map(({ date, packages }) => [date, packages, leftOut.includes(date) ? 'yes' : '']),
    },
    note: [standsOut && `Orange gives ${describePlanningDay(history)}.`, leftOut.length > 0 && 'Grey is left out.']
      .filter(Boolean)
      .join(' '),
  };
}

export function freightByWeekdayExhibit(history: History, format: Format): Exhibit {
  const { planningDay } = history;
  const mean = meanPackages(keptDays(history));
  const weekdays = WEEKDAYS.filter((weekday) => daysOf(history, weekday).length > 0);
  const means = weekdays.map((weekday) => meanPackages(daysOf(history, weekday)));
  const [most, least] = [Math.max(...means), Math.min(...means)];
  const nameOf = (packages: number): string => capitalised(weekdays[means.indexOf(packages)]);
  return {
    id: 'freight-by-weekday',
    title: 'Freight by weekday',
    finding:
      most === least
        ? 'Every weekday with freight has the same.'
        : `${nameOf(most)} carries ${timesTheMean(most, mean)} day, and ${nameOf(least)} ${formatPercent(ratio(least, mean), 0)} of it.`,
    chart: {
      kind: 'columns',
      labelTitle: 'Weekday',
      labels: weekdays.map(shortDay),
      axis: { title: `${capitalised(format.freightUnit)}, on the mean day` },
      series: [
        { name: 'Freight', values: means, colours: weekdays.map((day) => (day === planningDay ? 'orange' : 'blue')) },
      ],
    },
    note: isWeekday(planningDay) ? 'Orange is the planning day.' : undefined,
  };
}

/** Cost, trucks and service by weekday, and the hubs' use on the peak day. */
export function dayPlanExhibits(subject: Subject, { weekdays, peak }: DayPlans): Exhibit[] {
  const { format } = subject;
  const byWeekday = (
    name: string,
    axis: Chart['axis'],
    valueOf: (plan: WeekdayPlan) => number,
    write: (value: number) => string,
  ): Exhibit => {
    const ranked = weekdays.toSorted((first, second) => valueOf(first) - valueOf(second));
    const ends = [ranked[0], ranked[ranked.length - 1]];
    const [least, most] = ends.map((plan) => write(valueOf(plan)));
    const [low, high] = ends.map(({ weekday }) => capitalised(weekday));
    return {
      id: `${name}-by-weekday`,
      title: `${capitalised(name)} by weekday`,
      finding:
        least === most ? `${capitalised(most)} on every weekday.` : `From ${least} on ${low} to ${most} on ${high}.`,
      chart: {
        kind: 'columns',
        labelTitle: 'Weekday',
        labels: weekdays.map(({ weekday }) => shortDay(weekday)),
        axis,
        series: [{ name: capitalised(name), values: weekdays.map(valueOf) }],
      },
    };
  };
  return [
    {
      ...byWeekday('cost', { title: 'Total a day', unit: 'money' }, ({ cost }) => cost, format.shortMoney),
      note: 'Instant plans for each weekday’s mean freight, on the present hubs and assignment. Finished plans cost a little less.',
    },
    byWeekday(
      'trucks',
      { title: 'Departures a day, with empties' },
      ({ trucks }) => trucks,
      (count) => formatCount(count, 'truck'),
    ),
    byWeekday(
      'service',
      { title: 'Freight on time', unit: 'percent', decimals: 1, range: [0, 1] },
      ({ serviceLevel }) => serviceLevel,
      (level) => `${formatPercent(level)} on time`,
    ),
    {
      ...hubVolumesExhibit(subject, peak.hubs),
      id: 'peak-hub-use',
      title: 'Hub use on the peak day',
      note: `The peak day is ${formatDay(peak.date)}.`,
    },
  ];
}
