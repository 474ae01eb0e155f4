import { costOfServiceExhibit, lateCauseSentences, servicePoint } from '../../charts/exhibits/costOfService';
import { serviceByDistanceExhibit } from '../../charts/exhibits/service';
import type { ServiceDetail } from '../../engine/analysis/service';
import type { ServiceChanges } from '../../engine/analysis/transitDays';
import { sitesOf } from '../../engine/network/network';
import {
  distanceRange,
  formatCount,
  formatNumber,
  formatPercent,
  pointsBetween,
  share,
  signed,
  type Format,
} from '../../wording/numbers';
import { dayBandName, inFourBands, priceWords, serviceChangeFinding } from '../../wording/service';
import { brief, siteName } from '../../wording/text';
import type { Comparison } from '../comparison';
import { serviceFinding } from '../findings';
import type { Facts } from '../gatherFacts';
import { toneOf } from '../keyFigures';
import { serviceChangesPane } from '../maps/scenes';
import { splitAt, splitBelow } from '../page/blocks';
import { mapBlock } from '../page/mapBlock';
import { fittedTable, type Line } from '../page/table';
import { sideHeadings } from '../titles';
import { BODY, chartAndTable, type Slide } from './slide';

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
          name: brief(own.name),
          values: onTime[index],
          colour: own === side ? 'blue' : 'grey',
        })),
      },
      header: comparison ? [distance, ...sideHeadings(sides, 10), 'Points'] : [distance, 'On time', 'Of all freight'],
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

const PAIRS_LISTED = 7;

export function slowerSlide(facts: Facts, comparison: Comparison, changed: ServiceChanges): Slide {
  const { side, sides, format } = facts;
  const town = (terminal: number): string => siteName(side.network.terminals[terminal]);
  const way = changed.slower.packages > 0 ? 'slower' : 'faster';
  const pairs = changed[way].changes
    .slice(0, PAIRS_LISTED)
    .map(({ origin, destination, packages, daysBefore, daysAfter }) => ({
      cells: [`${town(origin)} to ${town(destination)}`, formatNumber(packages), `${daysBefore} → ${daysAfter}`],
    }));
  const [before, after] = sides.map(({ transitDays }) => inFourBands(transitDays));
  const shares = after.map((part, band) => ({
    cells: [dayBandName(band, after.length), formatPercent(part), signed(pointsBetween(before[band], part), 1)],
  }));
  const [map, aside] = splitAt(BODY, 560, 20);
  const [pairBox, shareBox] = splitBelow(aside, 236, 14);
  return {
    section: 'Who gets slower',
    title: serviceChangeFinding(changed, format),
    body: [
      ...mapBlock(map, {
        panes: [serviceChangesPane(comparison, changed, 'light')],
        over: sitesOf(side.network),
        theme: 'light',
        format,
      }),
      fittedTable(pairBox, [`Largest that get ${way}`, 'A day', 'Days'], pairs),
      fittedTable(shareBox, ['Delivered in', 'Share', 'Points'], shares),
    ],
  };
}

export function costOfServiceSlide(
  { side, format }: Facts,
  { curve, causes, bought }: NonNullable<Facts['costOfService']>,
): Slide {
  const [points, own] = [curve.map(servicePoint), side.network.parameters.late_cost];
  const exhibit = costOfServiceExhibit(points, own, format);
  const buys = own > 0 ? `The price in use, marked, buys ${formatCount(bought.length, 'direct load')}. ` : '';
  return {
    section: 'The cost of service',
    title: exhibit.finding.replace(/\.$/, ''),
    body: chartAndTable({
      heading: 'The cash cost and the service at each price of lateness',
      chart: exhibit.chart!,
      header: ['Price', 'On time', 'Cash cost', 'With lateness'],
      lines: points.map(({ price, serviceLevel, cash, total }) => ({
        cells: [
          price > 0 ? priceWords(price, format) : 'None',
          formatPercent(serviceLevel),
          format.money(cash),
          format.money(total),
        ],
        marked: price === own,
        bold: price === own,
      })),
      note: buys + lateCauseSentences(causes, side.study.factor, format).slice(0, 2).join(' '),
    }),
  };
}
