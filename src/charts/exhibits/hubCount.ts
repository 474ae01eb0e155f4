import type { ChartPoint } from '../../state/search/searchRunner';
import { formatCount, type Format } from '../../wording/numbers';
import type { Exhibit } from '../chart';

interface HubCountOptions {
  /** The best hubs found for each number of them, the fewest first; at least one. */
  readonly points: readonly ChartPoint[];
  /** The network on show, if it has hubs. */
  readonly now?: { readonly total: number; readonly hubs: number; readonly outside: number };
  /** The index of the proposal being previewed. */
  readonly marked?: number;
  readonly format: Format;
}

export function hubCountExhibit({ points, now, marked, format }: HubCountOptions): Exhibit {
  const totals = points.map(({ total }) => total);
  const counts = points.map(({ offer }) => offer.hubs.length);
  // By the total over the search's days, since one day's whole trucks are partly luck.
  const cheapestOf = (among: readonly ChartPoint[]): ChartPoint =>
    among.reduce((best, other) => (other.offer.total < best.offer.total - 0.5 ? other : best));
  const keepingDrives = points.filter(({ offer }) => offer.lengthened.length === 0);
  const advisable = keepingDrives.length > 0 ? keepingDrives : points;
  const tolerated = Math.max(now?.outside ?? 0, Math.min(...advisable.map(({ offer }) => offer.outside)));
  const [cheapest, inTime] = [advisable, advisable.filter(({ offer }) => offer.outside <= tolerated)].map(cheapestOf);
  const describe = ({ offer, total }: ChartPoint): string =>
    `${formatCount(offer.hubs.length, 'hub')}, at ${format.money(total)} a day`;
  const limits = `That leaves ${formatCount(cheapest.offer.outside, 'terminal')} outside the time limits; with at most ${tolerated} outside it is ${describe(inTime)}.`;
  const proviso = advisable.length < points.length ? ' that lengthens no late drive' : '';
  const drawn = [...totals, ...(now ? [now.total] : [])];
  const [least, most] = [Math.min(...drawn), Math.max(...drawn)];
  const margin = 0.1 * (most - least) || 0.01 * most || 1;
  return {
    id: 'cost-by-number-of-hubs',
    title: 'Cost against the number of hubs',
    finding: `Over the days, the cheapest found${proviso} is ${describe(cheapest)}.${inTime === cheapest ? '' : ` ${limits}`}`,
    chart: {
      kind: 'lines',
      labelTitle: 'Hubs',
      labels: counts.map(String),
      positions: counts,
      axis: { title: 'Total a day', unit: 'money', range: [Math.max(0, least - margin), most + margin] },
      series: [
        { name: 'Best found', values: totals, colour: 'blue' },
        ...(now
          ? [
              {
                name: `Now, with ${formatCount(now.hubs, 'hub')}`,
                values: totals.map(() => now.total),
                colour: 'grey' as const,
                mark: 'dashed' as const,
              },
            ]
          : []),
      ],
      marked,
    },
    table: {
      columns: [
        { title: 'Hubs' },
        { title: 'Total a day', unit: 'money' },
        { title: 'Of it fixed', unit: 'money' },
        { title: 'Outside limits' },
        { title: 'Idle hubs' },
      ],
      rows: points.map(({ offer: { hubs, fixed, outside, idle }, total }) => [
        hubs.length,
        total,
        fixed,
        outside,
        idle.length,
      ]),
    },
    note: 'Each point is the finished plan that “Find the best” gives for that number: choose one to open it.',
  };
}
