import type { ReactElement, ReactNode } from 'react';
import { useStore } from 'zustand';
import type { LiveMap } from './liveMap';
import type { Pixel } from './scene';

interface BesideProps {
  readonly live: LiveMap;
  readonly pixel: Pixel;
  readonly gap: number;
  readonly below?: boolean;
  readonly children: ReactNode;
}

const CARD_ROOM = 100;

/** A card above or below a point of the map. It changes sides, and slides, to stay within the map. */
export function Beside({ live, pixel: [x, y], gap, below, children }: BesideProps): ReactElement {
  const { width, height } = useStore(live.view);
  const across = `clamp(8px, ${x}px - 50%, ${width - 8}px - 100%)`;
  const isAbove = below ? y + gap + CARD_ROOM > height : y - gap > CARD_ROOM;
  const down = `clamp(8px, ${isAbove ? `${y - gap}px - 100%` : `${y + gap}px`}, ${height - 8}px - 100%)`;
  return (
    <div
      className="floating pointer-events-none absolute top-0 left-0 w-max max-w-lg px-2.5 py-1.5 text-xs"
      style={{ translate: `${across} ${down}` }}
    >
      {children}
    </div>
  );
}
