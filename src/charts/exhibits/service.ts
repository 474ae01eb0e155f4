import type { PlanProfile } from '../../engine/analysis/planProfile';
import type { ServiceBand, ServiceDetail, TerminalService } from '../../engine/analysis/service';
import { distanceRange, formatNumber, formatPercent, share } from '../../wording/numbers';
import { promiseByDistance } from '../../wording/service';
import { capitalised } from '../../wording/text';
import type { Exhibit } from '../chart';
import { factorAxis, findingAtFactor, overFactors, type ByFactor } from './byFactor';
import { TERMINALS_CHARTED } from './freight';
import { givenFreight, type Subject } from './subject';

const BANDS_CHARTED = 3;
const MOST_BARS = 20;
const ON_TIME = { title: 'Share of the freight on time', unit: 'percent', range: [0, 1] } as const;

const onTime = ({ late, packages }: Pick<ServiceBand, 'late' | 'packages'>): number => 1 - late / packages;

export function serviceByDistanceExhibit(subject: Subject, service: ServiceDetail): Exhibit {
  return givenFreight(subject, 'service-by-distance', 'Service by distance', () => {
    const { format, network } = subject;
    const { next_day_miles, sort_hours, pass_hours } = network.parameters;
    const ownHours = network.hubs.some(({ sortHours }) => sortHours !== undefined) ? ', or the hub’s own time,' : '';
    const { bands } = service;
    const rangeOf = ({ fromMiles, toMiles }: ServiceBand): string => distanceRange(fromMiles, toMiles, format);
    const worst = bands.reduce((lowest, band) => (onTime(band) < onTime(lowest) ? band : lowest));
    const lying = bands.length <= MOST_BARS;
    const weakest = `; the weakest band is ${rangeOf(worst)} ${format.distanceUnit}, at ${formatPercent(onTime(worst))}`;
    return {
      finding: `${formatPercent(onTime(service))} of the freight is on time${bands.length > 1 && service.late > 0 ? weakest : ''}.`,
      chart: {
        kind: lying ? 'bars' : 'columns',
        labelTitle: 'Distance from origin to destination',
        labels: bands.map((band) => `${rangeOf(band)} ${format.distanceUnit}`),
        axis: ON_TIME,
        series: [{ name: 'On time', values: bands.map(onTime) }],
        captions: lying ? bands.map((band) => formatPercent(onTime(band))) : undefined,
      },
      table: {
        columns: [
          { title: `Distance (${format.distanceUnit})` },
          { title: 'On time', unit: 'percent' },
          { title: capitalised(format.freightUnit) },
          { title: 'Late' },
          network.promises || next_day_miles !== 'none'
            ? { title: 'Mean promised hours', decimals: 1 }
            : { title: 'Promised hours' },
          { title: 'Mean hours', decimals: 1 },
        ],
        rows: bands.map((band) => [
          rangeOf(band),
          onTime(band),
          band.packages,
          band.late,
          band.promisedHours,
          band.meanHours,
        ]),
      },
      note:
        `${network.promises ? 'Freight with a promise of its own is held to that. For the rest, the' : 'The'} promise is ${promiseByDistance(network.parameters, format)}. ` +
        `A sort takes ${sort_hours} hours${ownHours} and passing a hub ${pass_hours}, with a margin for slow days.`,
    };
  });
}

export function serviceByFactorExhibit(plans: ByFactor): Exhibit {
  return givenFreight(plans, 'service-by-factor', 'Service by direct-load factor', () => {
    const { format } = plans;
    const level = ({ service }: PlanProfile): string => formatPercent(onTime(service));
    const { bands } = plans.points[plans.shown].profile.service;
    const names = bands.map(
      ({ fromMiles, toMiles }) => `${distanceRange(fromMiles, toMiles, format)} ${format.distanceUnit}`,
    );
    return {
      finding: findingAtFactor(plans, (profile) => `${level(profile)} of the freight is on time`, level),
      chart: {
        ...factorAxis(plans, 'lines'),
        axis: ON_TIME,
        series: [
          ...names.slice(0, bands.length > 1 ? BANDS_CHARTED : 0).map((name, band) => ({
            name,
            values: overFactors(plans, ({ service }) => onTime(service.bands[band])),
          })),
          { name: 'All distances', colour: 'ink', values: overFactors(plans, ({ service }) => onTime(service)) },
        ],
      },
      table: {
        columns: [
          { title: 'Factor' },
          ...['All distances', ...names].map((title) => ({ title, unit: 'percent' as const })),
        ],
        rows: plans.points.map(({ factor, profile: { service } }) => [
          String(factor),
          onTime(service),
          ...service.bands.map(onTime),
        ]),
      },
    };
  });
}

export function lateTerminalsExhibit(
  subject: Subject,
  service: ServiceDetail,
  end: 'origins' | 'destinations',
): Exhibit {
  return givenFreight(subject, `late-by-${end}`, 'Where freight is late', () => {
    if (service.late === 0) return { finding: 'Nothing is late.' };
    const { format, network } = subject;
    const nameOf = ({ terminal }: TerminalService): string => network.terminals[terminal].name;
    const worst = service[end].filter(({ late }) => late > 0).slice(0, TERMINALS_CHARTED);
    const [direction, verb] = end === 'origins' ? ['from', 'sends'] : ['for', 'receives'];
    return {
      finding:
        `The most late freight is ${direction} ${nameOf(worst[0])}: ${formatNumber(worst[0].late)} of the ` +
        `${format.freight(worst[0].packages)} that it ${verb} a day, and ${share(worst[0].late / service.late)} of all that is late.`,
      chart: {
        kind: 'bars',
        stacked: true,
        labelTitle: 'Terminal',
        labels: worst.map(nameOf),
        axis: { title: `${capitalised(format.freightUnit)} ${end === 'origins' ? 'sent' : 'received'} a day` },
        series: [
          { name: 'Late', colour: 'bad', values: worst.map(({ late }) => late) },
          { name: 'On time', colour: 'grey', fade: 0.5, values: worst.map(({ late, packages }) => packages - late) },
        ],
      },
      table: {
        columns: [
          { title: 'Terminal' },
          { title: 'Late' },
          { title: capitalised(format.freightUnit) },
          { title: 'On time', unit: 'percent' },
        ],
        rows: service[end].map((terminal) => [nameOf(terminal), terminal.late, terminal.packages, onTime(terminal)]),
      },
    };
  });
}
