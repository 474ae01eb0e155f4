import type { PlanProfile } from '../../engine/analysis/planProfile';
import type { DirectLoadFactor } from '../../engine/network/parameters';
import { capitalised } from '../../wording/text';
import type { Chart } from '../chart';
import type { Subject } from './subject';

export interface FactorPoint {
  readonly factor: DirectLoadFactor;
  readonly profile: PlanProfile;
}

/** Plans of one network, by rising factor with `none` last. `shown` is the index of the one on the map. */
export interface ByFactor extends Subject {
  readonly points: readonly FactorPoint[];
  readonly shown: number;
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
  { points, shown }: ByFactor,
  statement: (profile: PlanProfile) => string,
  figure?: (profile: PlanProfile) => string | undefined,
): string {
  const { factor, profile } = points[shown];
  const other = points.length > 1 ? points.at(shown === 0 ? -1 : 0) : undefined;
  const contrast = other && figure?.(other.profile);
  const opening = capitalised(atFactor(factor));
  return `${opening}, ${statement(profile)}${other && contrast ? `, against ${contrast} ${atFactor(other.factor)}` : ''}.`;
}
