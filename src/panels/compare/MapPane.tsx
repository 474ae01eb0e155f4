import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { wrapped } from '../../engine/network/mercator';
import type { Position } from '../../engine/network/network';
import { GRAPHICS_LOST, useGraphics } from '../../map/useGraphics';
import type { Pane } from '../../report/maps/scenes';
import { useView } from '../../state/page';
import type { LinkedMaps, LinkedPane } from './linkedMaps';

interface MapPaneProps extends Pane {
  readonly linked: LinkedMaps;
  /** Hears where the map is clicked. */
  readonly onPick?: (position: Position) => void;
}

/** A map of one scene under its name, apart from the studio's own. */
export function MapPane({ linked, scene, name, detail, onPick }: MapPaneProps): ReactElement {
  const theme = useView((view) => view.theme);
  const [pane, setPane] = useState<LinkedPane | 'failed'>();
  const { isLost, restorations } = useGraphics(pane === 'failed' ? undefined : pane?.map);
  const attach = useCallback(
    (container: HTMLDivElement): (() => void) | undefined => {
      try {
        const added = linked.add(container, useView.getState().theme);
        setPane(added);
        return added.remove;
      } catch {
        setPane('failed');
      }
    },
    [linked],
  );
  useEffect(() => {
    if (pane !== 'failed') pane?.draw(scene, theme);
  }, [pane, scene, theme]);
  useEffect(() => {
    if (!onPick || !pane || pane === 'failed') return undefined;
    pane.map.getCanvas().style.setProperty('cursor', 'crosshair');
    return pane.map.on('click', ({ lngLat }) => onPick(wrapped({ latitude: lngLat.lat, longitude: lngLat.lng })))
      .unsubscribe;
  }, [pane, onPick]);
  return (
    <section aria-label={`Map of ${name}`} className="flex min-w-0 flex-1 flex-col bg-surface">
      <p className="flex items-baseline justify-between gap-3 px-3 py-1.5">
        <span className="truncate font-semibold">{name}</span>
        <span className="truncate text-xs text-muted tabular-nums">{detail}</span>
      </p>
      {pane === 'failed' && (
        <p className="p-4 text-muted">The map cannot be drawn without WebGL 2. The figures all work.</p>
      )}
      <div className="relative flex min-h-0 flex-1">
        <div key={restorations} ref={attach} className="min-w-0 flex-1" />
        {isLost && (
          <p role="alert" className="absolute inset-0 bg-surface p-4 text-muted">
            {GRAPHICS_LOST}
          </p>
        )}
      </div>
    </section>
  );
}
