import { serviceByDistanceExhibit } from '../../charts/exhibits/service';
import type { ServiceDetail } from '../../engine/analysis/service';
import {
  distanceRange,
  formatNumber,
  formatPercent,
  pointsBetween,
  share,
  signed,
  type Format,
} from '../../wording/numbers';
import { brief } from '../../wording/text';
import type { Facts } from '../gatherFacts';
import { serviceFinding } from '../findings';
import { toneOf } from '../keyFigures';
import type { Line } from '../page/table';
import { chartAndTable, type Slide } from './slide';

const MOST_BANDS = 7;

interface Band {
  readonly label: string;
  readonly fromMiles: number;
  readonly packages: number;
  readonly late: number;
}

/** The bands of the promise, with the longest ones taken together where there are too many for a page. */
function bandsOf({ bands }: ServiceDetail, format: Format): Band[] {
  const named = bands.map((band) => ({ ...band, label: distanceRange(band.fromMiles, band.toMiles, format) }));
  if (named.length <= MOST_BANDS) return named;
  const rest = named.splice(MOST_BANDS - 1);
  const sum = (field: 'packages' | 'late'): number => rest.reduce((total, band) => total + band[field], 0);
  const [{ fromMiles }] = rest;
  return [
    ...named,
    {
      label: `Over ${formatNumber(format.inDistanceUnit(fromMiles))}`,
      fromMiles,
      packages: sum('packages'),
      late: sum('late'),
    },
  ];
}

export function serviceSlide({ side, sides, services, comparison, format }: Facts): Slide {
  const bands = services.map((service) => bandsOf(service, format));
  const labels = [
    ...new Set(
      bands
        .flat()
        .sort((first, second) => first.fromMiles - second.fromMiles)
        .map(({ label }) => label),
    ),
  ];
  const onTime = bands.map((own) =>
    labels
      .map((label) => own.find((band) => band.label === label))
      .map((band) => band && 1 - band.late / band.packages),
  );
  const line = (label: string, levels: readonly (number | undefined)[], packages: number): Line => {
    const [from, to] = levels;
    const points = from === undefined || to === undefined ? undefined : pointsBetween(from, to);
    const last = comparison ? (points === undefined ? '–' : signed(points, 1)) : share(packages / services[0].packages);
    return {
      cells: [label, ...levels.map((level) => (level === undefined ? '–' : formatPercent(level))), last],
      tone: toneOf(-(points ?? 0)),
    };
  };
  const exhibit = serviceByDistanceExhibit({ network: side.network, format }, services.at(-1)!);
  const distance = `Distance (${format.distanceUnit})`;
  return {
    section: 'Service',
    title: comparison ? serviceFinding(comparison) : exhibit.finding.replace(/\.$/, ''),
    body: chartAndTable({
      heading: 'Freight on time, by distance',
      chart: {
        kind: 'columns',
        labelTitle: `Distance from origin to destination (${format.distanceUnit})`,
        labels,
        axis: { title: 'Share on time', unit: 'percent', range: [0, 1] },
        series: sides.map((own, index) => ({
          name: brief(own.name, 30),
          values: onTime[index],
          colour: own === side ? 'blue' : 'grey',
        })),
      },
      header: comparison
        ? [distance, ...sides.map(({ name }) => brief(name, 14)), 'Points']
        : [distance, 'On time', 'Of all freight'],
      lines: [
        ...labels.map((label, band) =>
          line(
            label,
            onTime.map((own) => own[band]),
            bands[0][band]?.packages,
          ),
        ),
        {
          ...line(
            'All',
            sides.map(({ serviceLevel }) => serviceLevel),
            services[0].packages,
          ),
          bold: true,
          marked: true,
        },
      ],
      note: exhibit.note ?? '',
    }),
  };
}
