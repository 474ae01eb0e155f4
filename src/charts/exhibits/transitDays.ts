import type { ServiceChanges } from '../../engine/analysis/transitDays';
import { formatCount, formatNumber } from '../../wording/numbers';
import {
  bandOfDays,
  dayBandName,
  nextDayLoss,
  serviceChangeFinding,
  slowerOrFaster,
  type ServiceMap,
} from '../../wording/service';
import { capitalised } from '../../wording/text';
import type { Exhibit } from '../chart';
import type { Subject } from './subject';

const PAIRS_CHARTED = 8;
const BANDS = 5;

/** `network` is the later one. */
export function serviceChangesExhibit({ network, format }: Subject, changed: ServiceChanges): Exhibit {
  const { terminals } = network;
  const rows = [...changed.slower.changes, ...changed.faster.changes];
  const worst = changed.slower.changes.slice(0, PAIRS_CHARTED);
  const loss = nextDayLoss(changed, format);
  const town = (terminal: number): string => terminals[terminal].name.split(',')[0];
  return {
    id: 'service-changes',
    title: 'Who gets slower',
    finding: `${serviceChangeFinding(changed, format)}.${loss ? ` ${loss}.` : ''}`,
    chart: {
      kind: 'bars',
      labelTitle: 'Shipment',
      labels: worst.map(({ origin, destination }) => `${town(origin)} → ${town(destination)}`),
      axis: { title: `${capitalised(format.freightUnit)} a day that get slower` },
      series: [{ name: 'Slower', colour: 'bad', values: worst.map(({ packages }) => packages) }],
      captions: worst.map(({ daysBefore, daysAfter }) => `${daysBefore} → ${daysAfter} days`),
    },
    table: {
      columns: [
        'Origin',
        'Destination',
        capitalised(format.freightUnit),
        'Days before',
        'Days after',
        'Origin id',
        'Destination id',
      ].map((title) => ({ title })),
      rows: rows.map(({ origin, destination, packages, daysBefore, daysAfter }) => {
        const [from, to] = [terminals[origin], terminals[destination]];
        return [from.name, to.name, packages, daysBefore, daysAfter, from.id, to.id];
      }),
    },
    note: 'On the planning day. Where a shipment is split, its packages are matched fastest to fastest.',
  };
}

export function serviceMapExhibit({ network: { terminals } }: Subject, map: ServiceMap): Exhibit {
  const { terminal, direction, days, daysBefore } = map;
  const others = [...terminals.keys()].filter((other) => other !== terminal);
  const count = (isCounted: (other: number) => boolean): number => others.filter(isCounted).length;
  const [slower, faster] = [1, -1].map((way) => count((at) => slowerOrFaster(map, at) === way));
  const change = !daysBefore
    ? ''
    : slower + faster === 0
      ? ', all as in the baseline'
      : `; against the baseline, ${formatNumber(slower)} slower and ${formatNumber(faster)} faster`;
  const bands = Array.from({ length: BANDS }, (_, band) => band);
  return {
    id: 'service-map',
    title: 'Service map',
    finding:
      `${capitalised(direction)} ${terminals[terminal].name}: ${formatCount(
        count((at) => days[at] === 1),
        'terminal',
      )} of ` +
      `${formatNumber(others.length)} in one day, and ${formatNumber(count((at) => days[at] <= 2))} within two${change}.`,
    chart: {
      kind: 'bars',
      labelTitle: 'Transit days',
      labels: bands.map((band) => dayBandName(band, BANDS)),
      axis: { title: 'Terminals' },
      series: [{ name: 'Terminals', values: bands.map((band) => count((at) => bandOfDays(days[at], BANDS) === band)) }],
    },
    table: {
      columns: [
        direction === 'from' ? 'Destination' : 'Origin',
        'Id',
        'Days',
        ...(daysBefore ? ['In the baseline'] : []),
      ].map((title) => ({ title })),
      rows: others.map((at) => [
        terminals[at].name,
        terminals[at].id,
        days[at],
        ...(daysBefore ? [daysBefore[at]] : []),
      ]),
    },
    note: 'A place has the days of its nearest terminal: those of the slowest package, or with no freight, those by way of the two hubs.',
  };
}
