import { useId, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { formerName } from '../engine/network/hubNames';
import { studio, useDrag, usePreview, useResults } from '../state/page';
import { keepInSight, pressHub, steerHub } from './hubGestures';
import type { LiveMap } from './liveMap';
import { setHover } from './pointer';
import { projector } from './scene';

/** An unseen button over each hub that the map draws, for the pointer to drag and the keyboard to reach. */
export function HubHandles({ live }: { readonly live: LiveMap }): ReactElement | undefined {
  const { hubs, terminals } = useResults((results) => results.network);
  const originals = useResults((results) => results.study.baseline.hubs);
  const project = projector(useStore(live.view));
  const drag = useDrag((state) => state.drag);
  const adding = useDrag((state) => state.adding);
  const previewing = usePreview(({ preview }) => !!preview);
  const helpId = useId();
  if (adding || previewing) return undefined;

  return (
    <div className="pointer-events-none absolute inset-0 overflow-clip">
      <p id={helpId} hidden>
        The arrow keys move this hub, farther with Shift. Near a terminal it joins that building. Enter drops it, and
        Escape puts it back.
      </p>
      {hubs.map((hub, index) => {
        const held = drag?.hubId === hub.id;
        const was = formerName(hub, originals);
        const pixel = project(held ? drag.position : hub);
        return (
          <button
            key={hub.id}
            type="button"
            data-hub={hub.id}
            aria-label={`Hub ${hub.name}${was ? `, moved from ${was}` : ''}`}
            aria-describedby={helpId}
            className={`pointer-events-auto absolute -top-3 -left-3 size-6 touch-none rounded-md ${held ? 'cursor-grabbing!' : 'cursor-grab!'}`}
            style={{ translate: `${pixel[0]}px ${pixel[1]}px` }}
            onPointerEnter={() => {
              studio.drag.prepare();
              if (!drag) setHover({ picked: { site: terminals.length + index }, pixel });
            }}
            onPointerLeave={() => setHover(undefined)}
            onPointerDown={(event) => pressHub(live, hub.id, hub, event)}
            onWheel={({ nativeEvent }) => live.map.getCanvas().dispatchEvent(new WheelEvent('wheel', nativeEvent))}
            onClick={() => studio.view.select({ kind: 'hub', id: hub.id })}
            // Not on focus, which a finger gives too: the map must not move under it.
            onKeyUp={({ key }) => key === 'Tab' && keepInSight(live, hub, 'focused')}
            onBlur={() => held && studio.drag.cancel()}
            onKeyDown={(event) => steerHub(live, hub.id, hub, event)}
          />
        );
      })}
    </div>
  );
}
