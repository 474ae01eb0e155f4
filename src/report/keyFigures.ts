import { ratio } from '../charts/exhibits/subject';
import { co2Tonnes, mileage, type Mileage } from '../engine/analysis/fleet';
import { relaySummary } from '../engine/analysis/relays';
import { freightOf } from '../engine/network/freight';
import type { Network } from '../engine/network/network';
import type { Side } from '../state/results/sides';
import { overDays } from '../wording/change';
import { formatNumber, formatPercent, pointsBetween, signed, type Format } from '../wording/numbers';
import { brief, capitalised } from '../wording/text';
import { changeBetween, PART_NAMES, type Comparison } from './comparison';
import { dailyTotal, yearly } from './findings';

export type Tone = 'good' | 'bad';

/** A headline figure, written out. */
export interface KeyFigure {
  readonly label: string;
  readonly value: string;
  readonly note: string;
  readonly tone?: Tone;
}

/** One measure of a plan, written out for each side; with two sides, also its change. */
export interface MeasureRow {
  readonly label: string;
  readonly values: readonly string[];
  readonly change?: string;
  readonly tone?: Tone;
}

/** The tone of a change in something of which less is better. */
export const toneOf = (change: number): Tone | undefined => (change === 0 ? undefined : change < 0 ? 'good' : 'bad');

export const packagesOf = ({ shipments, terminals }: Network): number =>
  freightOf(shipments, terminals.length).packages;

export function networkFigure(network: Network): KeyFigure {
  return {
    label: 'Hubs',
    value: formatNumber(network.hubs.length),
    note: `for ${formatNumber(network.terminals.length)} terminals`,
  };
}

export function scenarioFigures(side: Side, format: Format): KeyFigure[] {
  const total = dailyTotal(side);
  const { loads } = side.plan.loadPlan;
  return [
    { label: 'Total a day', value: format.money(total), note: `${format.shortMoney(yearly(side, total))} a year` },
    { label: 'Service level', value: formatPercent(side.serviceLevel), note: 'of the freight on time' },
    networkFigure(side.network),
    {
      label: 'Direct loads',
      value: formatNumber(loads.directCount),
      note: side.study.factor === 'none' ? 'none are allowed' : `at least ${formatPercent(side.study.factor, 0)} full`,
    },
  ];
}

export function comparisonFigures(
  { before, after, bridge: { total }, days, difference }: Comparison,
  format: Format,
): KeyFigure[] {
  const points = pointsBetween(before.serviceLevel, after.serviceLevel);
  return [
    {
      label: days.clear ? 'Change a year' : 'Change',
      value: days.clear ? format.shortMoneyChange(yearly(after, days.mean)) : 'Not clear',
      note: overDays(days, format),
      tone: days.clear ? toneOf(days.mean) : undefined,
    },
    {
      label: 'Total a day',
      value: format.money(total.after),
      note: `${format.moneyChange(total.change)}, from ${format.money(total.before)}`,
    },
    {
      label: 'Service level',
      value: formatPercent(after.serviceLevel),
      note: points === 0 ? 'unchanged' : `${signed(points, 1)} points, from ${formatPercent(before.serviceLevel)}`,
      tone: toneOf(-points),
    },
    {
      label: 'Terminals that change hub',
      value: formatNumber(difference.rehomed.length),
      note: `of ${formatNumber(after.network.terminals.length)}`,
    },
  ];
}

interface Measure {
  readonly label: string;
  readonly of: (side: Side) => number;
  readonly unit?: 'money' | 'percent';
  readonly decimals?: number;
  /** Which way is better, where either is. */
  readonly better?: 'less' | 'more';
}

function measuresIn(format: Format, hasRelays: boolean): Measure[] {
  const miles = ({ plan, network }: Side): Mileage => mileage(plan.lanes, network.parameters.trailers_per_truck);
  const sorts = ({ plan }: Side): number => plan.loadPlan.sorted.reduce((sum, packages) => sum + packages, 0);
  return [
    { label: 'Total a day', of: dailyTotal, unit: 'money', better: 'less' },
    { label: 'Service level', of: ({ serviceLevel }) => serviceLevel, unit: 'percent', better: 'more' },
    { label: `${capitalised(brief(format.freightUnit))} a day`, of: ({ network }) => packagesOf(network) },
    { label: 'Sorts a day', of: sorts, better: 'less' },
    { label: 'Hubs', of: ({ network }) => network.hubs.length },
    { label: 'Direct loads', of: ({ plan }) => plan.loadPlan.loads.directCount },
    ...(hasRelays
      ? [
          {
            label: `${capitalised(brief(format.freightUnit))} relayed`,
            of: ({ plan }: Side) => relaySummary(plan)?.packages ?? 0,
          },
        ]
      : []),
    {
      label: `Truck ${format.distanceUnit === 'mi' ? 'miles' : 'kilometres'} a day`,
      of: (side) => format.inDistanceUnit(miles(side).truckMiles),
      better: 'less',
    },
    {
      label: 'Share run empty',
      of: (side) => ratio(miles(side).emptyTruckMiles, miles(side).truckMiles),
      unit: 'percent',
      better: 'less',
    },
    {
      label: 'CO₂, tonnes a day',
      of: (side) => co2Tonnes(miles(side), side.network.parameters.co2_per_mile),
      decimals: 1,
      better: 'less',
    },
  ];
}

/** Each change is the difference of the two figures as they are written. */
export function measureRows(sides: readonly Side[], format: Format): MeasureRow[] {
  return measuresIn(
    format,
    sides.some(({ plan }) => plan.relayStage),
  ).map(({ label, of, unit, decimals = unit === 'percent' ? 3 : 0, better }) => {
    const figures = sides.map((side) => Number(of(side).toFixed(decimals)));
    const values = figures.map((figure) =>
      unit === 'money'
        ? format.money(figure)
        : unit === 'percent'
          ? formatPercent(figure)
          : formatNumber(figure, decimals),
    );
    if (figures.length !== 2) return { label, values };
    const step = figures[1] - figures[0];
    const change =
      unit === 'money'
        ? format.moneyChange(step)
        : unit === 'percent'
          ? `${signed(100 * step, 1)} pts`
          : signed(step, decimals);
    const isJudged = better && (unit !== 'money' || changeBetween(sides[0], sides[1]).clear);
    return { label, values, change, tone: isJudged ? toneOf(better === 'less' ? step : -step) : undefined };
  });
}

/** A line of the cost bridge: a side's `total`, a `step` between the two, or their `sum`. */
export interface BridgeRow {
  readonly kind: 'total' | 'step' | 'sum';
  readonly name: string;
  readonly daily: number;
  /** Written out. */
  readonly amount: string;
  readonly tone?: Tone;
}

export function bridgeRows({ before, after, bridge: { parts, total }, days }: Comparison, format: Format): BridgeRow[] {
  const row = (kind: BridgeRow['kind'], name: string, daily: number): BridgeRow => ({
    kind,
    name,
    daily,
    amount: kind === 'total' ? format.money(daily) : format.moneyChange(daily),
    tone: kind === 'step' || (kind === 'sum' && days.clear) ? toneOf(daily) : undefined,
  });
  return [
    row('total', before.name, total.before),
    ...parts.map(({ part, change }) => row('step', PART_NAMES[part], change)),
    row('total', after.name, total.after),
    row('sum', 'Change', total.change),
  ];
}
