import { Maximize, Minus, Plus } from 'lucide-react';
import { useCallback, useRef, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFormat, useView } from '../state/page';
import { IconButton } from '../ui/Button';
import { Callout } from '../ui/layout';
import { messageOf } from '../wording/text';
import { BASEMAP_CREDIT } from './basemap';
import { Beside } from './Beside';
import { ContourCard } from './ContourCard';
import { describeClosedLane, describeLane, describeSite, placesOf } from './describe';
import { DragLabel } from './DragLabel';
import { HubHandles } from './HubHandles';
import { Legend } from './Legend';
import { startLiveMap, type LiveMap } from './liveMap';
import { useLiveScene } from './liveScene';
import { MapTools } from './MapTools';
import { useHover } from './pointer';
import { mapScale } from './scene';
import { useAddedLoads } from './useAddedLoads';
import { GRAPHICS_LOST, useGraphics } from './useGraphics';

export default function MapView(): ReactElement {
  const [live, setLive] = useState<LiveMap>();
  const [startFault, setFault] = useState<string>();
  const { isLost, restorations } = useGraphics(live?.map);
  const fault = startFault ?? (isLost ? GRAPHICS_LOST : undefined);
  const latest = useRef<LiveMap>(undefined);
  const presenting = useView((view) => view.presenting);
  useAddedLoads();
  const attach = useCallback((container: HTMLDivElement): (() => void) | undefined => {
    try {
      const started = startLiveMap(container, latest.current);
      latest.current = started;
      setLive(started);
      return started.stop;
    } catch (error) {
      setLive(undefined);
      const lacksWebGl = !document.createElement('canvas').getContext('webgl2');
      setFault(
        lacksWebGl
          ? 'This browser has no WebGL 2, which the map needs. It may be switched off, along with hardware acceleration, in the browser’s settings.'
          : messageOf(error),
      );
    }
  }, []);

  return (
    <>
      <div key={restorations} ref={attach} className="h-full w-full font-sans! text-sm!" />
      {live && (
        <>
          {!presenting && <HubHandles live={live} />}
          <div className="pointer-events-none absolute inset-0 flex flex-col justify-between gap-2 p-3 pb-2">
            <div className="flex min-h-0 flex-1 gap-2">
              {!presenting && (
                <>
                  <MapTools live={live} />
                  <div className="relative flex-1">
                    <ContourCard live={live} />
                  </div>
                  <div className="floating pointer-events-auto flex flex-col self-start">
                    <IconButton icon={Plus} label="Zoom in" onClick={() => live.map.zoomIn()} />
                    <IconButton icon={Minus} label="Zoom out" onClick={() => live.map.zoomOut()} />
                    <IconButton icon={Maximize} label="Show the whole network" onClick={live.showAll} />
                  </div>
                </>
              )}
            </div>
            <div className="flex flex-col items-start gap-1.5">
              <Legend />
              <div className="flex w-full items-end justify-between text-[10px] leading-3 text-muted">
                <ScaleBar live={live} />
                <span className="rounded-xs bg-surface/70 px-1">{BASEMAP_CREDIT}</span>
              </div>
            </div>
          </div>
          <MapTooltip live={live} />
          <DragLabel live={live} />
        </>
      )}
      {fault && (
        <div className="absolute inset-0 flex items-center justify-center bg-sunken p-8">
          <div className="max-w-md">
            <Callout tone="error">
              <p className="font-semibold">The map cannot be drawn</p>
              {fault} The costs, tables and files all work without it.
            </Callout>
          </div>
        </div>
      )}
    </>
  );
}

function ScaleBar({ live }: { readonly live: LiveMap }): ReactElement {
  const { pixels, label } = mapScale(useStore(live.view), useFormat());
  return (
    <span className="flex items-end gap-1.5">
      <span className="mb-0.5 h-1.5 border border-t-0 border-muted" style={{ width: pixels }} />
      {label}
    </span>
  );
}

function MapTooltip({ live }: { readonly live: LiveMap }): ReactElement | undefined {
  const hover = useHover((state) => state.hover);
  const format = useFormat();
  const scene = useLiveScene((current) => hover && current);
  if (!hover || !scene) return undefined;
  const { picked, pixel } = hover;
  const [title, ...lines] =
    'site' in picked
      ? describeSite(scene, picked.site, format)
      : 'closed' in picked
        ? describeClosedLane(picked.closed)
        : describeLane(scene, picked.lane, format);
  return (
    <Beside live={live} pixel={pixel} gap={18} clearOf={placesOf(scene, picked)}>
      <div role="tooltip">
        <p className="font-semibold">{title}</p>
        {lines.map((line) => (
          <p key={line} className="text-muted">
            {line}
          </p>
        ))}
      </div>
    </Beside>
  );
}
