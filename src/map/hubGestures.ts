import type { KeyboardEvent, PointerEvent as ReactPointerEvent } from 'react';
import type { Position } from '../engine/network/network';
import { studio, useDrag } from '../state/page';
import type { LiveMap } from './liveMap';
import { positionAt, setHover, snapped } from './pointer';
import { projector, type Pixel } from './scene';

/** A press that strays less than this is a click, or a tap. */
const CLICK_PIXELS = 3;
const TAP_PIXELS = 8;
/** From the middle of a hub's handle to its edge. */
const HANDLE_PIXELS = 12;
const KEY_PIXELS = 10;
/** Over half the diagonal of a step, so that the keys can reach every terminal. */
const KEY_BUILDING_PIXELS = 0.75 * KEY_PIXELS;
/** Where the keys had taken a hub before it was drawn to this position. The next step starts there, so nothing holds it. */
const aims = new WeakMap<Position, Position>();
const ARROWS: Record<string, Pixel> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Whether the map itself shows at this point of the window, apart from hubs and the cards that give way to them. */
function isInView(
  { map }: LiveMap,
  clientX: number,
  clientY: number,
  apartFrom = '[data-hub], [data-gives-way]',
): boolean {
  return (
    document.elementsFromPoint(clientX, clientY).find((element) => !element.closest(apartFrom)) === map.getCanvas()
  );
}

export function pressHub(live: LiveMap, hubId: string, at: Position, press: ReactPointerEvent<HTMLElement>): void {
  if (press.button !== 0) return;
  const handle = press.currentTarget;
  const [x, y] = projector(live.view.getState())(at);
  const gesture = new AbortController();
  const { signal } = gesture;
  const slack = press.pointerType === 'touch' ? TAP_PIXELS : CLICK_PIXELS;
  let moving = false;

  const follow = ({ clientX, clientY }: PointerEvent): void => {
    const [across, down] = [clientX - press.clientX, clientY - press.clientY];
    // Escape has put the hub back, and the rest of the gesture means nothing.
    if (moving && !useDrag.getState().drag) return;
    if (moving || Math.hypot(across, down) > slack)
      moving = studio.drag.moveTo(hubId, snapped(live, hubId, [x + across, y + down]), {
        isOutOfView: !isInView(live, clientX, clientY),
      });
  };
  const end = (finish: () => void) => (): void => {
    gesture.abort();
    live.map.dragPan.enable();
    finish();
  };
  live.map.dragPan.disable();
  handle.setPointerCapture(press.pointerId);
  handle.addEventListener('pointermove', follow, { signal });
  handle.addEventListener(
    'pointerup',
    end(() => studio.drag.drop()),
    { signal },
  );
  handle.addEventListener(
    'pointercancel',
    end(() => studio.drag.cancel()),
    { signal },
  );
  setHover(undefined);
  studio.view.select({ kind: 'hub', id: hubId });
}

/** Arrows move the hub, or without an id the new one; Shift takes long steps, and Enter drops it. */
export function steerHub(live: LiveMap, hubId: string | undefined, at: Position, event: KeyboardEvent): void {
  if (event.key === 'Enter' && useDrag.getState().drag) {
    event.preventDefault();
    return studio.drag.drop();
  }
  if (!Object.hasOwn(ARROWS, event.key)) return;
  event.preventDefault();
  const view = live.view.getState();
  const held = useDrag.getState().drag?.position ?? at;
  const [x, y] = projector(view)(aims.get(held) ?? held);
  const [across, down] = ARROWS[event.key].map((sign) => sign * KEY_PIXELS * (event.shiftKey ? 5 : 1));
  const position = snapped(live, hubId, [x + across, y + down], KEY_BUILDING_PIXELS);
  aims.set(position, positionAt(live.map, [x + across, y + down]));
  if (hubId !== undefined) studio.view.select({ kind: 'hub', id: hubId });
  setHover(undefined);
  studio.drag.moveTo(hubId, position, { byKeys: true });
  keepInSight(live, position);
}

/** Brings a hub to the middle of the map if it is off the edge, or under a control. No card gives way to one that is only focused. */
export function keepInSight(live: LiveMap, position: Position, state: 'held' | 'focused' = 'held'): void {
  const apartFrom = state === 'focused' ? '[data-hub]' : undefined;
  const { left, top } = live.map.getCanvas().getBoundingClientRect();
  const [x, y] = projector(live.view.getState())(position);
  const edges = [-HANDLE_PIXELS, HANDLE_PIXELS];
  if (!edges.every((across) => edges.every((down) => isInView(live, left + x + across, top + y + down, apartFrom))))
    live.map.jumpTo({ center: [position.longitude, position.latitude] });
}

export function focusHub(hubId: string): void {
  document.querySelector<HTMLElement>(`[data-hub="${CSS.escape(hubId)}"]`)?.focus({ preventScroll: true });
}
