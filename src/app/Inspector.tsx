import { ChevronDown, ChevronUp, Crosshair, X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { placeAt, terminalOfPlace } from '../engine/analysis/places';
import type { Position } from '../engine/network/network';
import { useMainView, useMapPress } from '../map/liveScene';
import { projector, selectedSites, type SceneView } from '../map/scene';
import { studio, useDrag, useResults, useView } from '../state/page';
import { Parts } from '../ui/Boundary';
import { Button, IconButton } from '../ui/Button';
import { Badge } from '../ui/layout';
import { INSPECTORS } from './slots';

const KINDS = { hub: 'Hub', terminal: 'Terminal', lane: 'Lane', load: 'Load', shipment: 'Shipment' };

/** A button here may end the selection. The keyboard then carries on from the side panel, not from the top of the page. */
function passFocusOn(section: HTMLElement): () => void {
  return () => {
    if (section.contains(document.activeElement))
      document.querySelector<HTMLElement>('[role=tabpanel][data-state=active]')?.focus({ preventScroll: true });
  };
}

/** The card's width and margin, with room for a finger beside it. */
const CARD_PIXELS = 400;
const OVER_MAP =
  'bottom-30 max-h-[calc(100%-11.5rem)] upright:bottom-[calc(42%+4.5rem)] upright:max-h-[calc(58%-8.5rem)]';
const PLACES = {
  right: `${OVER_MAP} right-103 2xl:right-115 upright:right-3`,
  left: `${OVER_MAP} left-3`,
  panel: 'right-3 bottom-3 max-h-[60%] upright:max-h-[calc(42%-1.5rem)]',
};

/** The side of the map that hides the fewest sites, and never what is in hand. A map too narrow for that has no side. */
function placeFor(view: SceneView, sites: readonly Position[], inHand?: Position): keyof typeof PLACES {
  const hides = (side: 'left' | 'right', position: Position): boolean => {
    const [x] = projector(view)(position);
    return side === 'left' ? x < CARD_PIXELS : x > view.width - CARD_PIXELS;
  };
  const hidden = (side: 'left' | 'right'): number => sites.filter((site) => hides(side, site)).length;
  const free = (['right', 'left'] as const).filter((side) => !inHand || !hides(side, inHand));
  return free.sort((one, other) => hidden(one) - hidden(other))[0] ?? 'panel';
}

/**
 * The selection's details, in a card over the map, so that the side panel stays as it was. Folded, it is one line at the panel's foot: so is
 * a hub's at first, since its contour is what the planner wants to see. They are shown only while its sites are in the network.
 */
export function Inspector(): ReactElement | undefined {
  const selection = useView((state) => state.selection);
  const network = useResults((results) => results.network);
  const isDragging = useDrag(({ drag }) => !!drag);
  const [open, setOpen] = useState({ hub: false, other: true });
  const sites = selectedSites({ network, selection }).map((site) => placeAt(network, site));
  const pressed = useMapPress((press) => (press.selection === selection ? press.position : undefined));
  const inHand = selection?.kind === 'hub' ? sites[0] : pressed;
  const place = useMainView((view) => (view ? placeFor(view, sites, inHand) : 'right'));
  if (!selection || sites.length === 0) return undefined;

  const group = selection.kind === 'hub' ? 'hub' : 'other';
  const isOpen = open[group];
  const isBuilding =
    selection.kind === 'hub' && terminalOfPlace(network, selectedSites({ network, selection })[0]) !== undefined;
  const title = [...new Set([sites[0], sites.at(-1)!])].map(({ name }) => name).join(' → ');
  return (
    <section
      ref={passFocusOn}
      aria-label="Selection"
      data-gives-way
      className={
        isOpen
          ? `floating absolute z-20 flex w-93 flex-col ${PLACES[place]} ${isDragging ? 'invisible' : ''}`
          : 'shrink-0 border-t bg-sunken'
      }
    >
      <div className="flex h-10 shrink-0 items-center gap-1 pr-2 pl-3">
        <Badge>{isBuilding ? 'Hub and terminal' : KINDS[selection.kind]}</Badge>
        <h2 title={title} className="mx-1 line-clamp-2 flex-auto leading-4 font-semibold wrap-anywhere">
          {title}
        </h2>
        {isOpen && (
          <IconButton small icon={Crosshair} label="Show on the map" onClick={() => studio.view.flyTo(sites)} />
        )}
        <Button
          small
          variant="quiet"
          icon={isOpen ? ChevronDown : ChevronUp}
          aria-expanded={isOpen}
          onClick={() => setOpen({ ...open, [group]: !isOpen })}
        >
          Details
        </Button>
        <IconButton small icon={X} label="Clear the selection" onClick={() => studio.view.select(undefined)} />
      </div>
      {isOpen && (
        <div key={JSON.stringify(selection)} className="relative flex min-h-0 flex-col overflow-y-auto border-t">
          <Parts name="The selection" parts={INSPECTORS[selection.kind]} />
        </div>
      )}
    </section>
  );
}
