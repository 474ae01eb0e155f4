import { ChevronDown, ChevronUp, Crosshair, X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { siteAt } from '../engine/network/network';
import { selectedSites } from '../map/scene';
import { studio, useResults, useView } from '../state/page';
import { IconButton } from '../ui/Button';
import { Badge } from '../ui/layout';
import { Parts } from '../ui/Boundary';
import { INSPECTORS } from './slots';

const KINDS = { hub: 'Hub', terminal: 'Terminal', lane: 'Lane', load: 'Load', shipment: 'Shipment' };

/** A button here may end the selection. The keyboard then carries on from the panel above, not from the top of the page. */
function passFocusOn(section: HTMLElement): () => void {
  return () => {
    if (section.contains(document.activeElement))
      section.parentElement
        ?.querySelector<HTMLElement>('[role=tabpanel][data-state=active]')
        ?.focus({ preventScroll: true });
  };
}

/** The selection's details, at the foot of the side panel. Its parts are shown only while its sites are in the network. */
export function Inspector(): ReactElement | undefined {
  const selection = useView((state) => state.selection);
  const network = useResults((results) => results.network);
  const [folded, setFolded] = useState(false);
  const sites = selectedSites({ network, selection }).map((site) => siteAt(network, site));
  if (!selection || sites.length === 0) return undefined;

  const title = [...new Set([sites[0], sites.at(-1)!])].map(({ name }) => name).join(' → ');
  return (
    <section
      ref={passFocusOn}
      aria-label="Selection"
      className="z-10 flex max-h-[55%] shrink-0 flex-col border-t shadow-[0_-4px_12px_rgb(0_0_0/0.06)]"
    >
      <div className="flex h-10 shrink-0 items-center gap-1 border-b pr-2 pl-4">
        <Badge>{KINDS[selection.kind]}</Badge>
        <h2 title={title} className="ml-1 line-clamp-2 flex-auto leading-4 font-semibold wrap-anywhere">
          {title}
        </h2>
        <IconButton small icon={Crosshair} label="Show on the map" onClick={() => studio.view.flyTo(sites)} />
        <IconButton
          small
          icon={folded ? ChevronUp : ChevronDown}
          label={folded ? 'Show the details' : 'Fold the details away'}
          onClick={() => setFolded(!folded)}
        />
        <IconButton small icon={X} label="Clear the selection" onClick={() => studio.view.select(undefined)} />
      </div>
      {!folded && (
        <div key={JSON.stringify(selection)} className="relative flex min-h-0 flex-col overflow-y-auto">
          <Parts name="The selection" parts={INSPECTORS[selection.kind]} />
        </div>
      )}
    </section>
  );
}
