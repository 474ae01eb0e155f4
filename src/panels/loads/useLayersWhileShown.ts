import { useEffect } from 'react';
import { showLayers, useView, type ShownLayers } from '../../state/view';

/** Switches the map's layers for as long as the component is shown, and then back. Pass a constant. */
export function useLayersWhileShown(changes: Partial<ShownLayers>): void {
  useEffect(() => {
    const before = useView.getState().layers;
    showLayers(changes);
    return () => showLayers(before);
  }, [changes]);
}
