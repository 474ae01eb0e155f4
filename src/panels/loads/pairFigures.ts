// How the grid of hub pairs is coloured. Colours are CSS.
import type { PairReport, PairState } from '../../engine/plan';

export interface Shade {
  readonly label: string;
  readonly colour: string;
}

const tint = (name: string, percent: number): string =>
  `color-mix(in srgb, var(--color-${name}) ${percent}%, var(--color-surface))`;

export const STATE_SHADES: Record<PairState, Shade> = {
  optimal: { label: 'Solved exactly', colour: tint('longhaul', 100) },
  'cut-short': { label: 'Out of time', colour: tint('direct', 100) },
  searched: { label: 'Search alone', colour: tint('sorting', 60) },
  kept: { label: 'Kept from before', colour: tint('shuttle', 45) },
  'no-choice': { label: 'Nothing to choose', colour: tint('fixed', 30) },
  failed: { label: 'Solver failed', colour: tint('bad', 100) },
  waiting: { label: 'Waiting', colour: tint('sunken', 100) },
};

export const gapOfPair = ({ cost, bound }: PairReport): number => (cost > 0 ? Math.max(0, 1 - bound / cost) : 0);

export interface Scale {
  readonly shades: readonly Shade[];
  readonly shadeOf: (pair: PairReport) => Shade;
}

/** Five bands that deepen, each reaching up to its limit. */
function scale(
  colour: string,
  valueOf: (pair: PairReport) => number,
  bands: readonly (readonly [limit: number, label: string])[],
): Scale {
  const shades = bands.map(([, label], band) => ({
    label,
    colour: band === 0 ? tint('fixed', 18) : tint(colour, 25 * band),
  }));
  return { shades, shadeOf: (pair) => shades[bands.findIndex(([limit]) => valueOf(pair) <= limit)] };
}

// prettier-ignore
export const SCALES = {
  time: scale('longhaul', ({ seconds }) => seconds, [[0, 'None'], [0.01, 'To 10 ms'], [0.1, 'To 100 ms'], [1, 'To 1 s'], [Infinity, 'More']]),
  gap: scale('direct', gapOfPair, [[0.001, 'To 0.1%'], [0.01, 'To 1%'], [0.03, 'To 3%'], [0.1, 'To 10%'], [Infinity, 'More']]),
};
