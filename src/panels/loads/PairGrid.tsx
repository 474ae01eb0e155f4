import type { PointerEvent, ReactElement } from 'react';
import { groupBy } from '../../engine/groupBy';
import type { Hub } from '../../engine/network/network';
import type { Shade } from './pairFigures';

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
