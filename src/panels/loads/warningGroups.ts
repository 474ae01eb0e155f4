import { planWarnings, type PlanWarnings, type Shortfall } from '../../engine/analysis/planWarnings';
import type { Network } from '../../engine/network/network';
import type { LoadPlan } from '../../engine/routing/loadPlan';
import { formatCount, formatNumber, formatPercent, type Format } from '../../wording/numbers';
import { capitalised } from '../../wording/text';

/** A site, or a lane's two ends, with the figures that go under its group's `figureTitles`. */
export interface Warning {
  readonly sites: readonly number[];
  readonly figures: readonly number[];
}

export interface WarningGroup {
  readonly kind: keyof PlanWarnings;
  readonly title: string;
  readonly advice: string;
  readonly legend: string;
  readonly siteTitles: readonly string[];
  readonly figures: readonly (readonly [title: string, write: (figure: number) => string])[];
  readonly warnings: readonly Warning[];
}

/** The three kinds of warning, the gravest first. One with nothing to report has a title that says so. */
export function warningGroups(network: Network, loadPlan: LoadPlan, format: Format): WarningGroup[] {
  const { overCapacity, shortOfDoors, thinLanes } = planWarnings(network, loadPlan);
  const { lanes } = loadPlan;
  const count = ({ length }: readonly unknown[], one: string, many: string): string =>
    length === 0 ? `No ${one}` : formatCount(length, one, many);
  const shortfall = ({ site, needed, available }: Shortfall): Warning => ({
    sites: [site],
    figures: [needed, available, needed - available],
  });
  const whole = (...titles: string[]): WarningGroup['figures'] =>
    titles.map((title) => [title, (figure) => formatNumber(figure)]);
  return [
    {
      kind: 'overCapacity',
      title: network.hubs.some(({ sortCapacity }) => sortCapacity !== undefined)
        ? `${count(overCapacity, 'hub is', 'hubs are')} over capacity`
        : 'No hub has a sort capacity to check',
      advice:
        'They sort more than they can, even after direct loads. Lower the factor, or move terminals to other hubs.',
      legend: 'Hub over capacity',
      siteTitles: ['Hub'],
      figures: whole('Sorts', 'Capacity', 'Over by'),
      warnings: overCapacity.map(shortfall),
    },
    {
      kind: 'shortOfDoors',
      title: network.terminals.some(({ loadDoors }) => loadDoors !== undefined)
        ? `${count(shortOfDoors, 'terminal has', 'terminals have')} more loads than doors`
        : 'No terminal has load doors to check',
      advice:
        'Each place that a terminal loads for takes a door. Raise the factor for fewer direct loads, or add doors.',
      legend: 'Short of load doors',
      siteTitles: ['Terminal'],
      figures: whole('Needs', 'Has', 'Short by'),
      warnings: shortOfDoors.map(shortfall),
    },
    {
      kind: 'thinLanes',
      title: `${count(thinLanes, 'shuttle or longhaul lane is', 'shuttle and longhaul lanes are')} under ${formatPercent(network.parameters.min_load_factor, 0)} full`,
      advice: 'Shuttles and longhaul run however little they carry. On these, the truck is mostly empty.',
      legend: 'Thin lane',
      siteTitles: ['From', 'To'],
      figures: [...whole(capitalised(format.freightUnit)), ['Truck fill', (fill) => formatPercent(fill)]],
      warnings: thinLanes.map(({ lane, fill }) => ({
        sites: [lanes.from[lane], lanes.to[lane]],
        figures: [lanes.packages[lane], fill],
      })),
    },
  ];
}
