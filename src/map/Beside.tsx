import type { ReactElement, ReactNode } from 'react';
import { useStore } from 'zustand';
import type { LiveMap } from './liveMap';
import type { Pixel } from './scene';

interface BesideProps {
  readonly live: LiveMap;
  readonly pixel: Pixel;
  readonly gap: number;
  readonly children: ReactNode;
}

/** A card above a point of the map, or below it near the top, that slides sideways to stay within the map. */
export function Beside({ live, pixel: [x, y], gap, children }: BesideProps): ReactElement {
  const width = useStore(live.view, (view) => view.width);
  const across = `clamp(8px, ${x}px - 50%, ${width - 8}px - 100%)`;
  const down = y > 130 + gap ? `calc(${y - gap}px - 100%)` : `${y + gap}px`;
  return (
    <div
      className="floating pointer-events-none absolute top-0 left-0 w-max max-w-lg px-2.5 py-1.5 text-xs"
      style={{ translate: `${across} ${down}` }}
    >
      {children}
    </div>
  );
}
