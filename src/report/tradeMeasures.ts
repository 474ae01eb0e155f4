// The measures by which carriers judge a linehaul network, in the freight's own units.
import { ratio } from '../charts/exhibits/subject';
import { plansMeanDay } from '../engine/analysis/books';
import { mileage } from '../engine/analysis/fleet';
import { freightOf } from '../engine/network/freight';
import { runningLoads } from '../engine/plan/loadPlan';
import { cashTotal } from '../engine/plan/plan';
import type { Side } from '../state/results/sides';
import type { TermName } from '../ui/glossary';
import { decimalsFor, formatNumber, formatPercent, type Format } from '../wording/numbers';
import { brief } from '../wording/text';

type Planned = Pick<Side, 'network' | 'plan'>;

export interface Measure<Of = Side> {
  readonly label: string;
  readonly of: (side: Of) => number;
  readonly unit?: 'percent' | 'money';
  /** A percentage is held as a share, so three give it one. */
  readonly decimals?: number;
  /** Which way is better, where either is. */
  readonly better?: 'less' | 'more';
  readonly term?: TermName;
}

export function writeMeasure(
  { unit, decimals }: Pick<Measure, 'unit' | 'decimals'>,
  figure: number,
  format: Format,
): string {
  if (unit === 'percent') return formatPercent(figure);
  return unit === 'money' ? format.money(figure, decimals) : formatNumber(figure, decimals);
}

/** The amount of freight that a cost is quoted for. */
function quotedFor(format: Format): [name: string, amount: number] {
  if (/^(lbs?|pounds?)$/i.test(format.freightUnit)) return ['hundredweight', 100];
  if (/^(kgs?|kilos?|kilogram(me)?s?)$/i.test(format.freightUnit)) return ['100 kg', 100];
  return [brief(format.freight(1).replace(/^1 /, ''), 16), 1];
}

const freightIn = ({ network }: Planned): number => freightOf(network.shipments, network.terminals.length).packages;

/** `sample` sets the decimals. The cost is the total without lateness, which is no cash. */
export function tradeMeasures(format: Format, sample: Planned): Measure<Planned>[] {
  const [quoted, amount] = quotedFor(format);
  const unitCost = (side: Planned): number => {
    // A standing plan's total is a mean over the days, and goes only with a mean day's freight.
    const cost = (!plansMeanDay(side.network) && side.plan.overDays?.planningDay) || side.plan.cost;
    return ratio(amount * cashTotal({ cost }), freightIn(side));
  };
  const loadAverage = ({
    plan: {
      loadPlan: { loads },
    },
  }: Planned): number => {
    const sum = (amounts: ArrayLike<number>): number =>
      runningLoads(loads).reduce((total, load) => total + amounts[load], 0);
    return ratio(sum(loads.packages), sum(loads.trailers));
  };
  const emptyShare = ({ network, plan }: Planned): number => {
    const { emptyTruckMiles, truckMiles } = mileage(plan.lanes, network.parameters.trailers_per_truck);
    return ratio(emptyTruckMiles, truckMiles);
  };
  return [
    {
      label: `Cost per ${quoted}`,
      of: unitCost,
      unit: 'money',
      decimals: decimalsFor(unitCost(sample)),
      better: 'less',
    },
    {
      label: `Load average, ${brief(format.freightUnit, 12)}`,
      of: loadAverage,
      decimals: loadAverage(sample) < 100 ? 1 : 0,
      better: 'more',
      term: 'load average',
    },
    {
      label: 'Handles per shipment',
      of: (side) =>
        ratio(
          side.plan.loadPlan.sorted.reduce((sum, packages) => sum + packages, 0),
          freightIn(side),
        ),
      decimals: 2,
      better: 'less',
      term: 'handles',
    },
    {
      label: `Empty ${format.distanceUnit === 'mi' ? 'miles' : 'kilometres'}`,
      of: emptyShare,
      unit: 'percent',
      decimals: 3,
      better: 'less',
      term: 'empty miles',
    },
  ];
}
