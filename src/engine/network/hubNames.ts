import { greatCircleMiles } from './distance';
import type { Hub, Position } from './network';

/** Within this a hub is still in the town that it is named after. */
const SAME_TOWN_MILES = 40;

/** The name of a hub that has moved: its name in the baseline while it is near that site, and otherwise its new town's. */
export function nameAfterMove(
  hub: Hub,
  original: Hub | undefined,
  position: Position,
  town: string | undefined,
): string {
  const named = original ?? hub;
  return greatCircleMiles(named, position) <= SAME_TOWN_MILES
    ? (formerName(hub, [named]) ?? hub.name)
    : (town ?? hub.name);
}

/** Numbers each new or renamed hub whose name another has. The baseline's own names are the planner's, and stay. */
export function withDistinctNames(hubs: readonly Hub[], originals: readonly Hub[]): Hub[] {
  const isOriginal = (hub: Hub): boolean => originals.some(({ id, name }) => id === hub.id && name === hub.name);
  const taken = new Set(hubs.filter(isOriginal).map(({ name }) => name));
  return hubs.map((hub) => {
    if (isOriginal(hub)) return hub;
    const [, town, state = ''] = /^(.*?)(, [A-Z]{2})?$/s.exec(hub.name)!;
    let { name } = hub;
    for (let number = 2; taken.has(name); number++) name = `${town} ${number}${state}`;
    taken.add(name);
    return name === hub.name ? hub : { ...hub, name };
  });
}

/** What the baseline called a hub that has since moved to another town. */
export function formerName(hub: Hub, originals: readonly Hub[] = []): string | undefined {
  const original = originals.find(({ id }) => id === hub.id);
  return original && original.name !== hub.name && greatCircleMiles(original, hub) > SAME_TOWN_MILES
    ? original.name
    : undefined;
}
