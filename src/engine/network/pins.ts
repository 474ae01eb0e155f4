import type { Network } from './network';

/** A terminal that stays on a hub, in both directions, whatever the method or the limits say. Both are ids. */
export interface Pin {
  readonly terminal: string;
  readonly hub: string;
}

export const NO_HUB = -1;

/** Each terminal's pinned hub as an index, or NO_HUB. A pin to a hub that is not open holds nothing, and a
 * terminal always has the hub in its own building. */
export function pinnedHubs({ terminals, hubs }: Network, pins: readonly Pin[]): Int32Array {
  const hubIndex = new Map(hubs.map((hub, index) => [hub.id, index]));
  const pinned = new Map(pins.map((pin) => [pin.terminal, hubIndex.get(pin.hub)]));
  for (const [hub, { terminal }] of [...hubs.entries()].reverse())
    if (terminal !== undefined) pinned.set(terminal, hub);
  return Int32Array.from(terminals, (terminal) => pinned.get(terminal.id) ?? NO_HUB);
}
