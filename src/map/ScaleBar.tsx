import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFormat } from '../state/page';
import type { LiveMap } from './liveMap';
import { mapScale } from './mapScale';

export function ScaleBar({ live }: { readonly live: LiveMap }): ReactElement {
  const { pixels, label } = mapScale(useStore(live.view), useFormat());
  return (
    <span className="flex items-end gap-1.5">
      <span className="mb-0.5 h-1.5 border border-t-0 border-muted" style={{ width: pixels }} />
      {label}
    </span>
  );
}
