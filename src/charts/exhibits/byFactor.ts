import type { PlanProfile } from '../../engine/analysis/planProfile';
import type { DirectLoadFactor } from '../../engine/network/parameters';
import { capitalised } from '../../wording/text';
import type { Chart, Exhibit } from '../chart';
import type { Subject } from './subject';

export interface FactorPoint {
  readonly factor: DirectLoadFactor;
  readonly profile: PlanProfile;
}

/** Plans of one network, by rising factor with `none` last. `shown` is the index of the one on the map. */
export interface ByFactor extends Subject {
  readonly points: readonly FactorPoint[];
  readonly shown: number;
  /** The one plan is a table priced as it stands, which no factor changes. */
  readonly isTable?: boolean;
}

/** Where a factor stands on an axis. */
function placeOfFactor(factor: DirectLoadFactor): number {
  return factor === 'none' ? 1.1 : factor;
}

export function factorAxis({ points, shown }: ByFactor, kind: 'columns' | 'lines'): Omit<Chart, 'axis' | 'series'> {
  return {
    kind,
    stacked: kind === 'columns',
    labelTitle: 'Direct-load factor',
    labels: points.map(({ factor }) => String(factor)),
    positions: kind === 'lines' ? points.map(({ factor }) => placeOfFactor(factor)) : undefined,
    marked: shown,
  };
}

export function overFactors<Value>({ points }: ByFactor, value: (profile: PlanProfile) => Value): Value[] {
  return points.map(({ profile }) => value(profile));
}

function atFactor(factor: DirectLoadFactor): string {
  return factor === 'none' ? 'with no direct loads' : `at a factor of ${factor}`;
}

/**
 * One sentence on the plan shown: "At a factor of 0.75, <statement>". With `figure`, it goes on to set that figure
 * against the lowest factor's, or the highest's where the lowest is shown.
 */
export function findingAtFactor(
  { points, shown, isTable }: ByFactor,
  statement: (profile: PlanProfile) => string,
  figure?: (profile: PlanProfile) => string | undefined,
): string {
  const { factor, profile } = points[shown];
  const other = points.length > 1 ? points.at(shown === 0 ? -1 : 0) : undefined;
  const contrast = other && figure?.(other.profile);
  const opening = isTable ? 'In your load plan' : capitalised(atFactor(factor));
  return `${opening}, ${statement(profile)}${other && contrast ? `, against ${contrast} ${atFactor(other.factor)}` : ''}.`;
}

/** An exhibit of a single plan, with a bar for each of its series in place of the axis of factors. */
export function withoutFactorAxis(exhibit: Exhibit): Exhibit {
  const { chart } = exhibit;
  if (chart?.labels.length !== 1) return exhibit;
  const series = chart.series.filter(({ mark, values }) => mark !== 'dashed' && values[0] !== undefined);
  if (series.length < 2) return { ...exhibit, chart: undefined };
  const bars = { name: chart.axis.title, values: series.map(({ values }) => values[0]) };
  const labels = series.map(({ name }) => name);
  return { ...exhibit, chart: { kind: 'bars', labelTitle: '', labels, axis: chart.axis, series: [bars] } };
}
