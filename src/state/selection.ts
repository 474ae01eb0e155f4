import { create } from 'zustand';
import type { Position } from '../engine/network/network';
import { useWorkspaceStore } from './workspace';

/** By site id, so that it outlives edits. A `shipment` is an origin and a destination terminal. */
export type Selection =
  | { readonly kind: 'hub'; readonly id: string }
  | { readonly kind: 'terminal'; readonly id: string }
  | { readonly kind: 'lane'; readonly from: string; readonly to: string }
  | { readonly kind: 'load'; readonly from: string; readonly via: readonly string[]; readonly to: string }
  | { readonly kind: 'shipment'; readonly from: string; readonly to: string };

export const useSelection = create<{ readonly selection?: Selection }>(() => ({}));

/** What the map was last asked to bring into view. */
export const useCameraTarget = create<{ readonly positions?: readonly Position[] }>(() => ({}));

export function select(selection: Selection | undefined): void {
  useSelection.setState({ selection });
}

/** Brings the positions into view. */
export function flyTo(positions: readonly Position[]): void {
  useCameraTarget.setState({ positions: [...positions] });
}

export function selectedSiteIds(selection: Selection | undefined): string[] {
  if (!selection) return [];
  return 'id' in selection
    ? [selection.id]
    : [selection.from, ...('via' in selection ? selection.via : []), selection.to];
}

useWorkspaceStore.subscribe((state, before) => state.opened !== before.opened && select(undefined));
