import type { CostPart } from '../engine/analysis/costBridge';
import type { Site } from '../engine/network/network';
import { formatNumber, formatPercent } from '../state/format';
import { withoutStates } from '../state/placeName';
import type { Workspace } from '../state/workspace';

export const PART_NAMES: Record<CostPart, string> = {
  sorting: 'Sorting',
  shuttle: 'Shuttles',
  longhaul: 'Longhaul',
  direct: 'Direct lanes',
  empties: 'Empties',
  fixed: 'Fixed cost',
};

/** A planner's name for something, short enough to leave room for the rest of a sentence. */
export function brief(name: string, mostLetters = 36): string {
  const letters = [...name];
  return letters.length > mostLetters
    ? `${letters
        .slice(0, mostLetters - 1)
        .join('')
        .trimEnd()}…`
    : name;
}

/** "Memphis" for "Memphis, TN", which reads better within a sentence. */
export function siteName({ name }: Pick<Site, 'name'>, mostLetters = 28): string {
  return brief(withoutStates(name), mostLetters);
}

/** The change between two shares in percentage points, such that it is the difference of the two as they are written. */
export function pointsBetween(before: number, after: number): number {
  return (Math.round(1000 * after) - Math.round(1000 * before)) / 10;
}

export function signed(value: number, decimals = 0): string {
  const text = formatNumber(value, decimals);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

/** The size of a change in cost as a share, with a second decimal where one would say nothing. */
export function shareOfChange(change: number, whole: number): string {
  const part = Math.abs(change) / (whole || 1);
  return part > 0 && part < 0.00005 ? 'under 0.01%' : formatPercent(part, part < 0.001 ? 2 : 1);
}

/** Says what a picture or a page is of, and where its figures come from. */
export function sourceLine(
  { baseline, synthetic }: Pick<Workspace, 'baseline' | 'synthetic'>,
  subject: string,
): string {
  return `${brief(baseline.name)}${synthetic ? ' (synthetic freight, no carrier’s data)' : ''} · ${subject} · Linehaul Studio`;
}
