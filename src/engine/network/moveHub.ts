import { terminalAt } from './buildings';
import type { Hub, Network, Position, Terminal } from './network';
import { timezoneAt } from './timezone';

/**
 * The hub at another position. It keeps the time zone it was given until it crosses into another,
 * and remembers where its given distances were measured. It leaves its building.
 */
export function moveHub(hub: Hub, { latitude, longitude }: Position): Hub {
  if (latitude === hub.latitude && longitude === hub.longitude) return hub;
  const zoneThere = timezoneAt({ latitude, longitude });
  return {
    ...hub,
    latitude,
    longitude,
    timezone: zoneThere === timezoneAt(hub) ? hub.timezone : zoneThere,
    terminal: undefined,
    measuredAt: hub.measuredAt ?? { latitude: hub.latitude, longitude: hub.longitude },
  };
}

/** The same, in the building of any terminal on that spot. */
export function placeHub(network: Network, hub: Hub, position: Position): Hub {
  const moved = moveHub(hub, position);
  return moved === hub ? hub : inBuilding(moved, terminalAt(network, position, hub.id));
}

export function inBuilding(hub: Hub, terminal: Terminal | undefined): Hub {
  if (!terminal) return hub;
  const { id, latitude, longitude, timezone } = terminal;
  return { ...moveHub(hub, { latitude, longitude }), timezone, terminal: id };
}
