import type { Map as MapLibreMap } from 'maplibre-gl';
import { useEffect, useState } from 'react';

export const GRAPHICS_LOST =
  'The browser has taken its graphics memory away. If the map does not come back by itself, reload the page.';

/**
 * Whether a map has lost its WebGL context, and how often it has had it back. deck.gl's layers do not survive a loss,
 * so `restorations` is the key of the map's container, and the map is made afresh.
 */
export function useGraphics(map: MapLibreMap | undefined): { readonly isLost: boolean; readonly restorations: number } {
  const [graphics, setGraphics] = useState({ isLost: false, restorations: 0 });
  useEffect(() => {
    const listeners = [
      map?.on('webglcontextlost', () => setGraphics((before) => ({ ...before, isLost: true }))),
      map?.on('webglcontextrestored', () =>
        setGraphics(({ restorations }) => ({ isLost: false, restorations: restorations + 1 })),
      ),
    ];
    return () => listeners.forEach((listener) => listener?.unsubscribe());
  }, [map]);
  return graphics;
}
