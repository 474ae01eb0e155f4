import { useCallback, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useContour, useDrag, usePreview, useResults, useView } from '../state/page';
import { Segmented } from '../ui/Segmented';
import { ContourLegend, ContourTitle } from './ContourLegend';
import type { LiveMap } from './liveMap';
import { projector } from './scene';

const FOR_HUB = [
  { value: 'contour', label: 'Cost of moving it' },
  { value: 'lanes', label: 'Its lanes' },
] as const;

/** In pixels from the map's top right corner, past the zoom buttons. */
const CARD = { top: 12, right: 54, width: 528, leastHeight: 93 };
/** From the middle of a hub to the card. */
const HUB_ROOM = 16;

/**
 * What the map shows for the selected hub, or for a new one. It stands at the top of the map, unless the hub in hand is
 * there: it then goes to the foot, so that it neither hides the hub nor opens under the finger.
 */
export function ContourCard({ live }: { readonly live: LiveMap }): ReactElement | undefined {
  const hasContour = useContour(({ subject }) => !!subject);
  const isBusy = useContour(({ subject, contour }) => !!subject && !contour?.isComplete);
  const isSettled = useContour((shown) => shown.isSettled);
  const isPreviewing = usePreview(({ preview }) => !!preview);
  const forHub = useView((view) => view.forHub);
  const selectedId = useView(({ selection }) => (selection?.kind === 'hub' ? selection.id : undefined));
  const selected = useResults(({ network }) => network.hubs.find(({ id }) => id === selectedId));
  // A new hub follows the pointer, which must be able to reach the card.
  const held = useDrag(({ drag }) => (drag?.kind === 'move' || drag?.byKeys ? drag.position : undefined));
  const view = useStore(live.view);
  const [height, setHeight] = useState(CARD.leastHeight);
  const measure = useCallback((card: HTMLElement | null) => {
    if (!card) return undefined;
    const observer = new ResizeObserver(() => setHeight(Math.max(CARD.leastHeight, card.offsetHeight)));
    observer.observe(card);
    return () => observer.disconnect();
  }, []);
  if (isPreviewing || !(selected || hasContour)) return undefined;

  const hub = held ?? selected;
  const pixel = hub && projector(view)(hub);
  const isAtFoot =
    !!pixel && pixel[0] > view.width - CARD.right - CARD.width - HUB_ROOM && pixel[1] < CARD.top + height + HUB_ROOM;
  return (
    <section
      ref={measure}
      aria-label={hasContour ? 'Cost contour' : undefined}
      aria-busy={isBusy}
      data-settled={isSettled}
      data-gives-way
      className={`floating pointer-events-auto absolute right-0 flex max-w-full flex-col gap-0.5 px-2.5 py-1 text-xs ${isAtFoot ? 'bottom-0' : 'top-0'}`}
      style={{ width: hasContour ? CARD.width : undefined }}
    >
      <div className="flex min-h-7 items-center justify-between gap-2">
        {hasContour && <ContourTitle />}
        {selected && (
          <Segmented
            label="What to show for the selected hub"
            value={forHub}
            choices={FOR_HUB}
            onChange={(chosen) => useView.setState({ forHub: chosen })}
          />
        )}
      </div>
      <ContourLegend />
    </section>
  );
}
