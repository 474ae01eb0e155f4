import { byRisingFactor } from '../engine/analysis/sweepOrder';
import { siteAt, type Network } from '../engine/network/network';
import type { DirectLoadFactor } from '../engine/network/parameters';
import type { LoadPlan } from '../engine/plan/loadPlan';
import type { Plan } from '../engine/plan/plan';
import { factorOfPlan } from '../state/results/planCache';
import type { Theme } from '../state/view/view';
import { formatFactor, formatNumber } from '../wording/numbers';
import { PALETTES } from './palette';
import type { Overlay, Trail } from './scene';

type Loads = LoadPlan['loads'];

/** The direct loads between sites that the earlier plan does not join with one, and the others: each the heaviest first. */
export function directLoadsSince(earlier: Loads, loads: Loads): { added: number[]; kept: number[] } {
  const directOf = ({ directCount }: Loads): number[] => Array.from({ length: directCount }, (_, load) => load);
  const endsOf = ({ from, to }: Loads, load: number): string => `${from[load]} ${to[load]}`;
  const known = new Set(directOf(earlier).map((load) => endsOf(earlier, load)));
  const direct = directOf(loads).sort((one, other) => loads.packages[other] - loads.packages[one]);
  const isKept = (load: number): boolean => known.has(endsOf(loads, load));
  return { added: direct.filter((load) => !isKept(load)), kept: direct.filter(isKept) };
}

/** A straight line for each load, from where it is loaded to where it is opened. */
export function loadTrails(
  network: Network,
  { from, to }: Loads,
  loads: readonly number[],
  look: Omit<Trail, 'positions'>,
): Trail[] {
  return loads.map((load) => ({
    positions: [siteAt(network, from[load]), siteAt(network, to[load])],
    straight: true,
    ...look,
  }));
}

/** The more lines, the fainter each, so that their sum stays legible. */
export const opacityOfMany = (count: number): number => Math.max(0.12, Math.min(0.85, 7 / Math.sqrt(count)));

/**
 * The plan from which a step of the slider is shown: that at the baseline's factor where this is stricter, or else, while
 * the slider moves, the nearest stricter one. `plans` are by rising factor.
 */
export function planBeforeStep(
  plans: readonly Plan[],
  factor: DirectLoadFactor,
  baselineFactor: DirectLoadFactor,
  isMoving: boolean,
): Plan | undefined {
  const stricter = plans.filter((plan) => byRisingFactor(factorOfPlan(plan), factor) > 0);
  return stricter.find((plan) => factorOfPlan(plan) === baselineFactor) ?? (isMoving ? stricter.at(0) : undefined);
}

export function addedLoadsOverlay(network: Network, earlier: Plan, loads: Loads, theme: Theme): Overlay | undefined {
  const { added } = directLoadsSince(earlier.loadPlan.loads, loads);
  if (added.length === 0) return undefined;
  const colour = PALETTES[theme].added;
  const since = factorOfPlan(earlier) === 'none' ? '' : ` since ${formatFactor(factorOfPlan(earlier))}`;
  return {
    trails: loadTrails(network, loads, added, { colour, width: 1, opacity: 0.65 * opacityOfMany(added.length) }),
    legend: [{ shape: 'line', colour, label: `Direct loads added${since}: ${formatNumber(added.length)}` }],
  };
}
