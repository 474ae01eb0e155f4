import type { Hub, Position } from './network';
import { timezoneAt } from './timezone';

/**
 * The hub at another position. It keeps the time zone it was given until it crosses into another,
 * and remembers where its given distances were measured.
 */
export function moveHub(hub: Hub, { latitude, longitude }: Position): Hub {
  if (latitude === hub.latitude && longitude === hub.longitude) return hub;
  const zoneThere = timezoneAt({ latitude, longitude });
  return {
    ...hub,
    latitude,
    longitude,
    timezone: zoneThere === timezoneAt(hub) ? hub.timezone : zoneThere,
    measuredAt: hub.measuredAt ?? { latitude: hub.latitude, longitude: hub.longitude },
  };
}
