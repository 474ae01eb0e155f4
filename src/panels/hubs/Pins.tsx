import { PinOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { NO_HUB, pinnedHubs } from '../../engine/network/pins';
import { placeTerminal } from '../../state/gestures/assignmentEdits';
import { studio, useResults } from '../../state/page';
import { IconButton } from '../../ui/Button';
import { Section } from '../../ui/layout';

export function Pins(): ReactElement {
  const { network, scenario } = useResults((results) => results.study);
  const pinned = Array.from(pinnedHubs(network, scenario.pins), (hub, terminal) => ({ hub, terminal })).filter(
    ({ hub }) => hub !== NO_HUB,
  );
  return (
    <Section title="Pinned terminals">
      {pinned.length === 0 && (
        <p className="text-muted">Select a terminal to see why it has its hub, to move it, or to pin it there.</p>
      )}
      {pinned.map(({ terminal, hub }) => {
        const [site, hubSite] = [network.terminals[terminal], network.hubs[hub]];
        return (
          <div key={site.id} className="flex items-center justify-between gap-2">
            <button
              type="button"
              className="truncate hover:underline"
              onClick={() => studio.view.goTo('terminal', site, hubSite)}
            >
              {site.name} → {hubSite.name}
            </button>
            <IconButton
              small
              icon={PinOff}
              label={`Unpin ${site.name}`}
              onClick={() => placeTerminal(studio, terminal, { outbound: hub, inbound: hub }, false)}
            />
          </div>
        );
      })}
    </Section>
  );
}
