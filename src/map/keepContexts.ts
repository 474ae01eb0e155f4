interface Drawn {
  redraw(): unknown;
  once(event: 'remove', listener: () => void): unknown;
}

/** Half of what Safari allows. */
const MAPS_BETWEEN_REDRAWS = 8;

/**
 * Safari allows 16 WebGL contexts, counting those of removed maps until they are collected, and then takes away the one
 * that drew longest ago. So while pictures are made, the maps that stay are drawn again now and then. Tell the
 * function returned of each new map.
 */
export function contextKeeper(): (map: Drawn) => void {
  const inUse = new Set<Drawn>();
  let made = 0;
  return (map) => {
    if (++made % MAPS_BETWEEN_REDRAWS === 0) for (const other of inUse) other.redraw();
    inUse.add(map);
    map.once('remove', () => inUse.delete(map));
  };
}
