import { useEffect, useId } from 'react';
import { create } from 'zustand';
import type { Overlay } from './scene';

export const useOverlays = create<ReadonlyMap<string, Overlay>>(() => new Map());

function setOverlay(id: string, overlay: Overlay | undefined): void {
  const overlays = new Map(useOverlays.getState());
  if (overlay) overlays.set(id, overlay);
  else if (!overlays.delete(id)) return;
  useOverlays.setState(overlays, true);
}

/** Draws the overlay on the map for as long as the component is shown. Memoise it. */
export function useMapOverlay(overlay: Overlay | undefined): void {
  const id = useId();
  useEffect(() => {
    setOverlay(id, overlay);
    return () => setOverlay(id, undefined);
  }, [id, overlay]);
}
