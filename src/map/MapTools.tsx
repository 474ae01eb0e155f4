import { Eye, SquarePlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { studio, useDrag, usePreview, useResults } from '../state/page';
import { Button } from '../ui/Button';
import { steerHub } from './hubGestures';
import type { LiveMap } from './liveMap';

export function MapTools({ live }: { readonly live: LiveMap }): ReactElement {
  const adding = useDrag((state) => state.adding);
  const assigned = useResults((results) => !!results.assignment);
  const preview = usePreview((state) => state.preview);

  if (preview) {
    return (
      <section
        aria-label="Preview"
        className="floating pointer-events-auto flex min-w-0 items-center gap-3 self-start border-accent px-3 py-2"
      >
        <Eye aria-hidden size={16} className="shrink-0 text-accent" />
        <p className="min-w-0">
          <span className="font-semibold">Preview: {preview.title}</span>
          <span className="block text-xs text-muted">{preview.detail}</span>
        </p>
        <Button onClick={() => studio.preview.show(undefined)}>Discard</Button>
        <Button variant="primary" onClick={() => studio.preview.apply()}>
          Apply
        </Button>
      </section>
    );
  }
  return (
    <div className="floating pointer-events-auto flex shrink-0 flex-col items-start self-start p-0.5">
      <Button
        variant="quiet"
        icon={SquarePlus}
        aria-pressed={adding}
        disabled={!assigned}
        onClick={() => studio.drag.setAdding(!adding)}
        onKeyDown={(event) => adding && steerHub(live, undefined, live.view.getState().centre, event)}
      >
        Add a hub
      </Button>
      {adding && (
        <p className="w-28 px-2 py-1 text-[11px] leading-3.5 text-muted">
          Click the map, or use the arrow keys and Enter
        </p>
      )}
    </div>
  );
}
