import { loadsOverCube, planWarnings, type Shortfall } from '../../engine/analysis/planWarnings';
import { outsideLimits, type OutsideLimits } from '../../engine/assignment/outsideLimits';
import type { Pin } from '../../engine/network/pins';
import type { WarningKind } from '../../state/view/panels';
import { capacityByDensity } from '../../wording/cube';
import { formatCount, formatNumber, formatPercent, type Format } from '../../wording/numbers';
import { capitalised } from '../../wording/text';
import type { ShownPlan } from '../loads/shownPlan';

/** A site, or a lane's two ends, with the figures that go under its group's `figureTitles`. */
export interface Warning {
  readonly sites: readonly number[];
  readonly figures: readonly number[];
  /** Where it is about a load between the two: its row. */
  readonly load?: number;
}

export interface WarningGroup {
  readonly kind: WarningKind;
  readonly title: string;
  readonly advice: string;
  readonly legend: string;
  /** For warnings that may be too many to draw. The worst come first. */
  readonly mostDrawn?: number;
  readonly siteTitles: readonly string[];
  readonly figures: readonly (readonly [title: string, write: (figure: number) => string, width?: number])[];
  readonly warnings: readonly Warning[];
}

const CAUSES: Record<OutsideLimits['cause'], string> = {
  'no-hub-in-reach': 'No hub in reach',
  pinned: 'Pinned',
  'hubs-full': 'Nearer hubs full',
  chosen: 'Could be moved',
};

/** The kinds of warning, the gravest first. */
export function warningGroups(shown: ShownPlan, pins: readonly Pin[], format: Format): WarningGroup[] {
  const { network, model, loadPlan } = shown;
  const outside = outsideLimits(model, loadPlan.assignment, pins);
  const { overCapacity, shortOfDoors, thinLanes } = planWarnings(network, loadPlan);
  const overCube = loadsOverCube(network, loadPlan);
  const { lanes, loads } = loadPlan;
  const count = ({ length }: readonly unknown[], one: string, many: string): string => formatCount(length, one, many);
  const shortfall = ({ site, needed, available }: Shortfall): Warning => ({
    sites: [site],
    figures: [needed, available, needed - available],
  });
  const hours = (figure: number): string => `${formatNumber(figure, 1)} h`;
  const whole = (...titles: string[]): WarningGroup['figures'] =>
    titles.map((title) => [title, (figure) => formatNumber(figure)]);
  return [
    {
      kind: 'overCapacity',
      title: `${count(overCapacity, 'hub is', 'hubs are')} over capacity`,
      advice:
        'They sort more than they can, even after direct loads. Lower the factor, or re-assign terminals on the Hubs tab.',
      legend: 'Hub over capacity',
      siteTitles: ['Hub'],
      figures: whole('Sorts', 'Capacity', 'Over by'),
      warnings: overCapacity.map(shortfall),
    },
    {
      kind: 'overCube',
      title: `${count(overCube, 'load is', 'loads are')} over in cube`,
      advice: `${capacityByDensity(network, format) ?? 'A daily plan fills trailers by weight.'} These loads are bulkier than the mean, and do not fit their trailers. A standing plan counts each load’s own cube.`,
      legend: 'Load over in cube',
      mostDrawn: 25,
      siteTitles: ['From', 'To'],
      figures: [
        ['Trailers', (trailers) => formatNumber(trailers), 64],
        ['Cube', (fill) => formatPercent(fill), 64],
      ],
      warnings: overCube.map((load) => ({
        sites: [loads.from[load], loads.to[load]],
        figures: [loads.trailers[load], shown.byCube()![load] / loads.trailers[load]],
        load,
      })),
    },
    {
      kind: 'outsideLimits',
      title: `${count(outside, 'terminal is', 'terminals are')} outside the time limits`,
      advice: `The limits are ${network.parameters.max_drive_hours} h at the wheel and ${network.parameters.max_hours_to_sort} h by the clock. Pick a terminal to see which hubs it could reach.`,
      legend: 'Outside the time limits',
      siteTitles: ['Terminal'],
      figures: [
        ['Drive', hours, 56],
        ['Clock', hours, 56],
        ['Why', (cause) => Object.values(CAUSES)[cause], 112],
      ],
      warnings: outside.map(({ terminal, driveHours, clockHours, cause }) => ({
        sites: [terminal],
        figures: [driveHours, clockHours, Object.keys(CAUSES).indexOf(cause)],
      })),
    },
    {
      kind: 'shortOfDoors',
      title: `${count(shortOfDoors, 'terminal has', 'terminals have')} more loads than doors`,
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
      advice:
        network.parameters.relays === 'none'
          ? 'Shuttles and longhaul run however little they carry. Relays can take the freight of a thin longhaul lane by way of other hubs.'
          : 'On these, the truck is mostly empty. A shuttle runs however little it carries, and so does longhaul that no relay can spare.',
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
