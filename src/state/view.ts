import { create } from 'zustand';
import type { DirectLoadFactor } from '../engine/network/parameters';

export type Theme = 'light' | 'dark';
export type TabId = 'overview' | 'hubs' | 'loads' | 'analyse' | 'compare' | 'data';

export interface ShownLayers {
  readonly spokes: boolean;
  readonly longhaul: boolean;
  readonly direct: 'none' | 'heaviest' | 'all';
  readonly empties: boolean;
}

/** How the work is looked at. None of it is an edit. */
export interface View {
  readonly theme: Theme;
  readonly tab: TabId;
  /** The side panel takes half the window, for big tables and charts. */
  readonly wide: boolean;
  readonly layers: ShownLayers;
  /** A factor shown in place of the scenario's own: while the slider is held, a sweep plays, or when presenting. */
  readonly shownFactor?: DirectLoadFactor;
  /** Hides every control but the scenario switch and the factor slider. */
  readonly presenting: boolean;
}

export const useView = create<View>(() => ({
  theme: 'light',
  tab: 'overview',
  wide: false,
  layers: { spokes: true, longhaul: false, direct: 'heaviest', empties: false },
  presenting: false,
}));

export function openTab(tab: TabId): void {
  useView.setState({ tab });
}

export function showLayers(changes: Partial<ShownLayers>): void {
  useView.setState(({ layers }) => ({ layers: { ...layers, ...changes } }));
}

export function showFactor(shownFactor: DirectLoadFactor | undefined): void {
  useView.setState({ shownFactor });
}
