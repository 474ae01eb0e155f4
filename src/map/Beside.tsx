import { useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Position } from '../engine/network/network';
import type { LiveMap } from './liveMap';
import { placeCard } from './placeCard';
import { projector, type Pixel } from './scene';

interface BesideProps {
  readonly live: LiveMap;
  readonly pixel: Pixel;
  readonly gap: number;
  /** The places that it describes. */
  readonly clearOf: readonly Position[];
  readonly children: ReactNode;
}

/** A card beside a point of the map. It changes sides, and slides, to stay within the map and off what it describes. */
export function Beside({ live, pixel, gap, clearOf, children }: BesideProps): ReactElement {
  const view = useStore(live.view);
  const card = useRef<HTMLDivElement>(null);
  const last = useRef<number>(undefined);
  useLayoutEffect(() => {
    const { offsetWidth: width, offsetHeight: height, style } = card.current!;
    const { corner, choice } = placeCard({ width, height }, view, {
      pixel,
      gap,
      clearOf: clearOf.map(projector(view)),
      neverBelow: matchMedia('(pointer: coarse)').matches,
      last: last.current,
    });
    last.current = choice;
    style.setProperty('translate', `${corner[0]}px ${corner[1]}px`);
  });
  return (
    <div ref={card} className="floating pointer-events-none absolute top-0 left-0 w-max max-w-lg px-2.5 py-1.5 text-xs">
      {children}
    </div>
  );
}
