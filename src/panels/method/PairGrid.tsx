import type { PointerEvent, ReactElement } from 'react';
import { groupBy } from '../../engine/groupBy';
import type { Hub } from '../../engine/network/network';
import type { PairReport, PairState } from '../../engine/plan/plan';

interface PairGridProps {
  readonly hubs: readonly Hub[];
  /** At `fromHub * hubs.length + toHub`. */
  readonly shades: readonly Shade[];
  readonly marked?: number;
  readonly onPoint: (pair: number | undefined) => void;
  readonly onPick: (pair: number) => void;
}

const WIDTH = 368;
const LABEL_ROOM = 76;
const LABEL_HEIGHT = 62;
const LONGEST_LABEL = 13;
const LARGEST_CELL = 32;
const SMALLEST_NAMED_CELL = 8;

function labelOf({ name }: Hub): string {
  const [short] = name.split(',');
  return short.length > LONGEST_LABEL ? `${short.slice(0, LONGEST_LABEL - 1)}…` : short;
}

/** One square for each hub pair: rows are where the freight starts. All squares of one colour are one path. */
export function PairGrid({ hubs, shades, marked, onPoint, onPick }: PairGridProps): ReactElement {
  const count = hubs.length;
  const named = (WIDTH - LABEL_ROOM) / count >= SMALLEST_NAMED_CELL;
  const [left, top] = named ? [LABEL_ROOM, LABEL_HEIGHT] : [0, 0];
  const room = Math.min(LARGEST_CELL, (WIDTH - left) / count);
  // Whole pixels keep the lines between the squares even.
  const cell = named ? Math.floor(room) : room;
  const side = named ? (1 - 1 / cell).toFixed(3) : 1;
  const square = (pair: number): string => `M${pair % count} ${Math.floor(pair / count)}h${side}v${side}h-${side}z`;
  const pairAt = ({ currentTarget, clientX, clientY }: PointerEvent<SVGElement>): number | undefined => {
    const box = currentTarget.getBoundingClientRect();
    const scale = WIDTH / box.width;
    const [column, row] = [(clientX - box.x) * scale - left, (clientY - box.y) * scale - top].map((at) =>
      Math.floor(at / cell),
    );
    return Math.min(column, row) >= 0 && Math.max(column, row) < count ? row * count + column : undefined;
  };

  return (
    <svg
      aria-hidden
      data-pair-grid
      viewBox={`0 0 ${WIDTH} ${top + cell * count}`}
      fontSize={Math.min(10, 0.85 * cell)}
      className="w-full max-w-lg cursor-crosshair overflow-visible fill-muted"
      onPointerMove={(event) => onPoint(pairAt(event))}
      onPointerLeave={() => onPoint(undefined)}
      onPointerUp={(event) => {
        const pair = pairAt(event);
        if (pair !== undefined) onPick(pair);
      }}
    >
      <g transform={`translate(${left} ${top}) scale(${cell})`}>
        {[...groupBy(shades.keys(), (pair) => shades[pair])].map(([{ label, colour }, pairs]) => (
          <path key={label} d={pairs.map(square).join('')} style={{ fill: colour }} />
        ))}
        {marked !== undefined && <path d={square(marked)} strokeWidth={2 / cell} className="fill-none stroke-ink" />}
      </g>
      {named &&
        hubs.map((hub, index) => (
          <g key={hub.id}>
            <text x={left - 4} y={top + cell * (index + 0.5)} textAnchor="end" dominantBaseline="central">
              {labelOf(hub)}
            </text>
            <text
              transform={`translate(${left + cell * (index + 0.5)} ${top - 4}) rotate(-70)`}
              dominantBaseline="central"
            >
              {labelOf(hub)}
            </text>
          </g>
        ))}
    </svg>
  );
}

// How the grid of hub pairs is coloured. Colours are CSS.

export interface Shade {
  readonly label: string;
  readonly colour: string;
}

const tint = (name: string, percent: number): string =>
  `color-mix(in srgb, var(--color-${name}) ${percent}%, var(--color-surface))`;

export const STATE_SHADES: Record<PairState, Shade> = {
  optimal: { label: 'Solved exactly', colour: tint('longhaul', 100) },
  'cut-short': { label: 'Cut short', colour: tint('direct', 100) },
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
