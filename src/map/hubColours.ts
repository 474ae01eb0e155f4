import { greatCircleMiles } from '../engine/network/distance';
import type { Hub } from '../engine/network/network';
import type { Palette } from './palette';

/**
 * Each hub's colour: the one whose nearest wearer is farthest away, so that neighbours are told apart.
 * The baseline's hubs choose first, and from where they stood, so a hub keeps its colour in every scenario.
 */
export function hubColours(hubs: readonly Hub[], baselineHubs: readonly Hub[], palette: Palette): string[] {
  const wearers = palette.hubs.map((): Hub[] => []);
  const chosen = new Map<string, string>();
  for (const hub of [...baselineHubs, ...hubs]) {
    if (chosen.has(hub.id)) continue;
    const clearances = wearers.map((others) => Math.min(...others.map((other) => greatCircleMiles(hub, other))));
    const colour = clearances.indexOf(Math.max(...clearances));
    wearers[colour].push(hub);
    chosen.set(hub.id, palette.hubs[colour]);
  }
  return hubs.map(({ id }) => chosen.get(id) ?? palette.muted);
}
