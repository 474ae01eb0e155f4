import type { RoutingSettings } from '../../engine/plan';
import { studio } from '../../state/page';

export interface Variant extends Pick<RoutingSettings, 'routing' | 'subNetworkHubs'> {
  readonly name: string;
  readonly meaning: string;
}

export const HUB_PAIRS = 2;

/** The ways of planning loads that are compared, with sub-networks of `size` hubs where the network has more than two. */
export function routingVariants(hubCount: number, size: number): Variant[] {
  const group = size >= hubCount ? 'whole network' : `${size} hubs`;
  const pairs: Variant[] = [
    { name: 'Instant', routing: 'instant', subNetworkHubs: HUB_PAIRS, meaning: 'No solver: what a drag shows.' },
    {
      name: 'Isolated',
      routing: 'isolated',
      subNetworkHubs: HUB_PAIRS,
      meaning: 'Each hub pair sees only its own freight.',
    },
    {
      name: 'Optimised',
      routing: 'optimised',
      subNetworkHubs: HUB_PAIRS,
      meaning: 'Hub pairs share the room on the shuttles.',
    },
  ];
  const together: Variant[] = [
    { name: `Isolated, ${group}`, routing: 'isolated', subNetworkHubs: size, meaning: '' },
    { name: `Optimised, ${group}`, routing: 'optimised', subNetworkHubs: size, meaning: '' },
  ];
  return hubCount > HUB_PAIRS ? [...pairs, ...together] : pairs;
}

export function setRouting(label: string, changes: Partial<RoutingSettings>): void {
  studio.work.edit(label, (scenario) => ({ ...scenario, routing: { ...scenario.routing, ...changes } }));
}
