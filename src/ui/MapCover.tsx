import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';

export const MAP_COVER_ID = 'map-cover';

/** Shows its children in the map's place, for as long as it is rendered. */
export function MapCover({ children }: { readonly children: ReactNode }): ReactNode {
  const cover = document.getElementById(MAP_COVER_ID);
  return cover && createPortal(children, cover);
}
