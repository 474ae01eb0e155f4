import { create } from 'zustand';
import type { Network, Position, Site } from '../../engine/network/network';
import type { DirectLoadFactor } from '../../engine/network/parameters';

export type Theme = 'light' | 'dark';
export type TabId = 'overview' | 'hubs' | 'freight' | 'compare' | 'data' | 'method';

export interface ShownLayers {
  readonly spokes: boolean;
  readonly longhaul: boolean;
  /** The busiest longhaul lanes, where relays are on. */
  readonly trunk?: boolean;
  readonly direct: 'none' | 'heaviest' | 'all';
  readonly empties: boolean;
}

/** By site id, so that it outlives edits. A `shipment` is an origin and a destination terminal. */
export type Selection =
  | { readonly kind: 'hub'; readonly id: string }
  | { readonly kind: 'terminal'; readonly id: string }
  | { readonly kind: 'lane'; readonly from: string; readonly to: string }
  | { readonly kind: 'load'; readonly from: string; readonly via: readonly string[]; readonly to: string }
  | { readonly kind: 'shipment'; readonly from: string; readonly to: string };

export function selectedSiteIds(selection: Selection | undefined): string[] {
  if (!selection) return [];
  return 'id' in selection
    ? [selection.id]
    : [selection.from, ...('via' in selection ? selection.via : []), selection.to];
}

/** How the work is looked at. None of it is an edit. */
export interface ViewState {
  readonly theme: Theme;
  readonly tab: TabId;
  readonly layers: ShownLayers;
  /** A factor shown in place of the scenario's own: while the slider is held, a sweep plays, or when presenting. */
  readonly shownFactor?: DirectLoadFactor;
  /** Hides every control but the scenario switch and the factor slider. */
  readonly presenting: boolean;
  readonly selection?: Selection;
  /** What the map shows for a selected hub. */
  readonly forHub: 'contour' | 'lanes';
  /** What the map was last asked to bring into view. */
  readonly cameraTarget?: readonly Position[];
}

export class View {
  readonly store = create<ViewState>(() => ({
    theme: 'light',
    tab: 'overview',
    layers: { spokes: true, longhaul: false, trunk: true, direct: 'heaviest', empties: false },
    presenting: false,
    forHub: 'contour',
  }));

  constructor(private readonly shownNetwork: () => Network | undefined) {}

  openTab(tab: TabId): void {
    this.store.setState({ tab });
  }

  showLayers(changes: Partial<ShownLayers>): void {
    this.store.setState(({ layers }) => ({ layers: { ...layers, ...changes } }));
  }

  showFactor(shownFactor: DirectLoadFactor | undefined): void {
    this.store.setState({ shownFactor });
  }

  /** A terminal with a hub in its building is selected as that hub. */
  select(selection: Selection | undefined): void {
    this.store.setState({ selection: this.asPlace(selection) });
  }

  /** For when an edit may have put a hub in the selected terminal's building. */
  followNetwork(): void {
    const { selection } = this.store.getState();
    if (this.asPlace(selection) !== selection) this.select(selection);
  }

  /** Selects a site, and brings it into view with any others that belong in the picture. */
  goTo(kind: 'hub' | 'terminal', site: Site, ...others: readonly Site[]): void {
    this.store.setState({ selection: this.asPlace({ kind, id: site.id }), cameraTarget: [site, ...others] });
  }

  /** Brings the positions into view. */
  flyTo(positions: readonly Position[]): void {
    this.store.setState({ cameraTarget: [...positions] });
  }

  private asPlace(selection: Selection | undefined): Selection | undefined {
    if (selection?.kind !== 'terminal') return selection;
    const hub = this.shownNetwork()?.hubs.find(({ terminal }) => terminal === selection.id);
    return hub ? { kind: 'hub', id: hub.id } : selection;
  }
}
