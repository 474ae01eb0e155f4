import { useEffect } from 'react';
import { studio, useView } from '../../state/page';
import type { ShownLayers } from '../../state/view/view';

/** Switches the map's layers for as long as the component is shown, and then back. Pass a constant. */
export function useLayersWhileShown(changes: Partial<ShownLayers>): void {
  useEffect(() => {
    const before = useView.getState().layers;
    studio.view.showLayers(changes);
    return () => studio.view.showLayers(before);
  }, [changes]);
}
