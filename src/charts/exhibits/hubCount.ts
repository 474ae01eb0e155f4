import type { Proposal } from '../../engine/location/proposal';
import { formatCount, type Format } from '../../wording/numbers';
import type { Exhibit } from '../chart';

interface HubCountTerms {
  /** The best hubs found for each number of them, the fewest first; at least one. */
  readonly proposals: readonly Proposal[];
  /** The network on show, if it has hubs. */
  readonly now?: Proposal;
  /** The index of the proposal being previewed. */
  readonly marked?: number;
  readonly format: Format;
}

export function hubCountExhibit({ proposals, now, marked, format }: HubCountTerms): Exhibit {
  const costs = proposals.map(({ cost }) => cost);
  const hasFixed = proposals.some(({ fixed }) => fixed > 0);
  const cheapestOf = (among: readonly Proposal[]): Proposal =>
    among.reduce((best, other) => (other.cost < best.cost - 0.5 ? other : best));
  const tolerated = Math.max(now?.outside ?? 0, Math.min(...proposals.map(({ outside }) => outside)));
  const [cheapest, inTime] = [proposals, proposals.filter(({ outside }) => outside <= tolerated)].map(cheapestOf);
  const describe = ({ hubs, cost }: Proposal): string =>
    `${formatCount(hubs.length, 'hub')}, at ${format.money(cost)} a day`;
  const limits = `That leaves ${formatCount(cheapest.outside, 'terminal')} outside the time limits; with at most ${tolerated} outside it is ${describe(inTime)}.`;
  const drawn = [...costs, ...(now ? [now.cost] : []), ...proposals.map(({ cost, fixed }) => cost - fixed)];
  const [least, most] = [Math.min(...drawn), Math.max(...drawn)];
  const margin = 0.1 * (most - least) || 0.01 * most || 1;
  return {
    id: 'cost-by-number-of-hubs',
    title: 'Cost against the number of hubs',
    finding: `The cheapest found is ${describe(cheapest)}.${inTime === cheapest ? '' : ` ${limits}`}`,
    chart: {
      kind: 'lines',
      labelTitle: 'Hubs',
      labels: proposals.map(({ hubs }) => String(hubs.length)),
      positions: proposals.map(({ hubs }) => hubs.length),
      axis: { title: 'Cost a day', unit: 'money', range: [Math.max(0, least - margin), most + margin] },
      series: [
        { name: hasFixed ? 'With fixed costs' : 'Network cost', values: costs, colour: 'blue' },
        ...(hasFixed
          ? [
              {
                name: 'Network cost alone',
                values: proposals.map(({ cost, fixed }) => cost - fixed),
                colour: 'teal' as const,
              },
            ]
          : []),
        ...(now
          ? [
              {
                name: `Now, with ${formatCount(now.hubs.length, 'hub')}`,
                values: costs.map(() => now.cost),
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
        { title: 'Cost a day', unit: 'money' },
        { title: 'Of it fixed', unit: 'money' },
        { title: 'Outside limits' },
        { title: 'Idle hubs' },
      ],
      rows: proposals.map(({ hubs, cost, fixed, outside, idle }) => [hubs.length, cost, fixed, outside, idle.length]),
    },
    note: 'Choose a point to open that network. Each is a short search: “Find the best” may do a little better.',
  };
}
