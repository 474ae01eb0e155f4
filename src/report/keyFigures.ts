import { partsIn, wholeCosts } from '../engine/analysis/costBridge';
import { co2Tonnes, mileage, type Mileage } from '../engine/analysis/fleet';
import { relaySummary } from '../engine/analysis/relays';
import { freightOf } from '../engine/network/freight';
import type { Network } from '../engine/network/network';
import { isStanding } from '../engine/network/usedParameters';
import type { Side } from '../state/results/sides';
import { meanWithMargin, verdictOver } from '../wording/change';
import { onPlanningDay, totalInContext } from '../wording/days';
import { formatNumber, formatPercent, pointsBetween, signed, type Format } from '../wording/numbers';
import { brief, capitalised } from '../wording/text';
import { PART_NAMES, periodBetween, type Comparison } from './comparison';
import { dailyTotal } from './findings';
import { tradeMeasures, writeMeasure, type Measure } from './tradeMeasures';
import { causeOf, effectWords } from './verdict';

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

/** Only a clear change that comes of decisions alone is good or bad. */
const toneOfWhole = ({ days, assumptions, ...sides }: Comparison): Tone | undefined =>
  days.clear && assumptions.length === 0 && !periodBetween(sides).isOutage ? toneOf(days.total) : undefined;

export const packagesOf = ({ shipments, terminals }: Network): number =>
  freightOf(shipments, terminals.length).packages;

export function networkFigure(network: Network): KeyFigure {
  return {
    label: 'Hubs',
    value: formatNumber(network.hubs.length),
    note: `for ${formatNumber(network.terminals.length)} terminals`,
  };
}

/** Says how much of a total nobody pays, if any. */
function latenessNote({ plan }: Side, format: Format): string | undefined {
  const { lateness } = wholeCosts(plan.cost);
  return lateness > 0 ? `with ${format.money(lateness)} of lateness` : undefined;
}

export function scenarioFigures(side: Side, format: Format): KeyFigure[] {
  const total = dailyTotal(side);
  const { loads } = side.plan.loadPlan;
  return [
    {
      label: 'Total a day',
      value: format.money(total),
      note: latenessNote(side, format) ?? totalInContext(side.network, total, format),
    },
    { label: 'Service level', value: formatPercent(side.serviceLevel), note: 'of the freight on time' },
    networkFigure(side.network),
    {
      label: 'Direct loads',
      value: formatNumber(loads.directCount),
      note: isStanding(side.network)
        ? 'in the standing plan'
        : side.study.factor === 'none'
          ? 'none are allowed'
          : `at least ${formatPercent(side.study.factor, 0)} full`,
    },
  ];
}

export function comparisonFigures(comparison: Comparison, format: Format): KeyFigure[] {
  const { before, after, days, difference } = comparison;
  const period = periodBetween(comparison);
  const points = pointsBetween(before.serviceLevel, after.serviceLevel);
  return [
    {
      label: days.clear ? `Change ${period.words}` : 'Change',
      value: days.clear ? format.shortMoneyChange(period.days * days.total) : 'Not clear',
      note: `${meanWithMargin(days, format)} a day`,
      tone: toneOfWhole(comparison),
    },
    {
      label: 'Total a day',
      value: format.money(dailyTotal(after)),
      note: latenessNote(after, format) ?? onPlanningDay(after.network),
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

function measuresIn(format: Format, sides: readonly Side[]): Measure[] {
  const hasRelays = sides.some(({ plan }) => plan.relayStage);
  const miles = ({ plan, network }: Side): Mileage => mileage(plan.lanes, network.parameters.trailers_per_truck);
  const sorts = ({ plan }: Side): number => plan.loadPlan.sorted.reduce((sum, packages) => sum + packages, 0);
  return [
    { label: 'Service level', of: ({ serviceLevel }) => serviceLevel, unit: 'percent', decimals: 3, better: 'more' },
    ...tradeMeasures(format, sides[0]),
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
      label: 'CO₂, tonnes a day',
      of: (side) => co2Tonnes(miles(side), side.network.parameters.co2_per_mile),
      decimals: 1,
      better: 'less',
    },
  ];
}

/** On the planning day. Each change is the difference of the two figures as they are written. */
export function measureRows(sides: readonly Side[], format: Format): MeasureRow[] {
  return measuresIn(format, sides).map((measure) => {
    const { label, of, unit, decimals = 0, better } = measure;
    const figures = sides.map((side) => Number(of(side).toFixed(decimals)));
    const values = figures.map((figure) => writeMeasure(measure, figure, format));
    if (figures.length !== 2) return { label, values };
    const step = figures[1] - figures[0];
    const change =
      unit === 'percent'
        ? `${signed(100 * step, 1)} pts`
        : `${step > 0 ? '+' : ''}${writeMeasure(measure, step, format)}`;
    return { label, values, change, tone: better && toneOf(better === 'less' ? step : -step) };
  });
}

/** A step towards the whole change, or in the last row that change itself. The steps add up to it. */
export interface BridgeRow {
  readonly name: string;
  readonly daily: number;
  readonly tone?: Tone;
}

/** By the parts of the cost. `overPeriod` is left out where the change is not clear. */
export function bridgeRows(comparison: Comparison): (BridgeRow & { readonly overPeriod?: number })[] {
  const { before, after, days } = comparison;
  return [
    ...partsIn(before.plan.cost, after.plan.cost, days.parts).map((part) => ({
      name: PART_NAMES[part],
      daily: days.parts[part],
      tone: toneOf(days.parts[part]),
    })),
    { name: 'Change', daily: days.total, tone: toneOfWhole(comparison) },
  ].map((row) => ({ ...row, overPeriod: days.clear ? periodBetween(comparison).days * row.daily : undefined }));
}

/** By the kinds of edit. Two decisions may save on the same trucks, or help each other: that is the overlap. */
export function effectRows(comparison: Comparison, format: Format): (BridgeRow & { readonly verdict: string })[] {
  const { days, effects } = comparison;
  const period = periodBetween(comparison);
  const overlap = effects.reduce((rest, { change }) => rest - change.total, days.total);
  return [
    ...effects.map((effect) => ({
      name: capitalised(causeOf(comparison, effect.kind)),
      daily: effect.change.total,
      verdict: effectWords(comparison, effect, format),
      tone:
        effect.change.clear && effect.kind !== 'assumptions' && !period.isOutage
          ? toneOf(effect.change.total)
          : undefined,
    })),
    ...(overlap === 0 ? [] : [{ name: 'Overlap between them', daily: overlap, verdict: '' }]),
    {
      name: 'All together',
      daily: days.total,
      verdict: verdictOver(days, period, format),
      tone: toneOfWhole(comparison),
    },
  ];
}
