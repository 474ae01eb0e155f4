import { inBuilding } from '../network/moveHub';
import type { Hub, Network, Position } from '../network/network';
import { allHubs } from '../scenario/applyScenario';
import type { Scenario } from '../scenario/scenario';
import { freshHubIds, newHub } from './newHub';
import type { Rehomed, Rehoming } from './rehoming';

export type HubChange =
  | { readonly kind: 'move'; readonly hub: number; readonly position: Position }
  | { readonly kind: 'add'; readonly id: string; readonly position: Position; readonly terminal?: string }
  /** Into a terminal's building, even if it stands on that spot already. */
  | { readonly kind: 'join'; readonly hub: number; readonly terminal: number }
  | { readonly kind: 'close'; readonly hub: number }
  | { readonly kind: 'reopen'; readonly site: Hub; readonly served?: readonly number[] };

/** One change to the hubs of `network`, with its terminals re-homed by the rules of a drag. */
export function changeHub(rehoming: Rehoming, network: Network, change: HubChange): Rehomed {
  switch (change.kind) {
    case 'move':
      return rehoming.move(change.hub, change.position);
    case 'add':
      return rehoming.add(newHub(network, change.position, change.id, change.id, change.terminal));
    case 'join':
      return rehoming.place(change.hub, inBuilding(network.hubs[change.hub], network.terminals[change.terminal]));
    case 'close':
      return rehoming.close(change.hub);
    case 'reopen':
      return rehoming.reopen(change.site, change.served);
  }
}

/** An id for one more hub, which no site of the scenario has or had. */
export function nextHubId({ baseline, scenario }: { baseline: Network; scenario: Scenario }): string {
  const everyTerminal = [...baseline.terminals, ...scenario.terminals];
  return freshHubIds({ ...baseline, terminals: everyTerminal, hubs: allHubs(baseline, scenario) }, 1)[0];
}
