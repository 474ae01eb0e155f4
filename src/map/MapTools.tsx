import { Eye, SquarePlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { studio, useDrag, usePreview, useResults, useView } from '../state/page';
import { Button } from '../ui/Button';
import { Segmented } from '../ui/Segmented';
import { steerHub } from './hubGestures';
import type { LiveMap } from './liveMap';

const FOR_HUB = [
  { value: 'contour', label: 'Cost of moving it' },
  { value: 'lanes', label: 'Its lanes' },
] as const;

export function MapTools({ live }: { readonly live: LiveMap }): ReactElement {
  const adding = useDrag((state) => state.adding);
  const forHub = useView((state) => state.forHub);
  const hubSelected = useView(({ selection }) => selection?.kind === 'hub');
  const assigned = useResults((results) => !!results.assignment);
  const preview = usePreview((state) => state.preview);

  if (preview) {
    return (
      <section aria-label="Preview" className="floating flex min-w-0 items-center gap-3 border-accent px-3 py-2">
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
    <div className="floating flex items-center gap-1 p-0.5">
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
        <p className="px-2 text-[11px] leading-3.5 text-muted">
          Click the map, or use
          <br />
          the arrow keys and Enter
        </p>
      )}
      {hubSelected && (
        <Segmented
          label="What to show for the selected hub"
          value={forHub}
          choices={FOR_HUB}
          onChange={(chosen) => useView.setState({ forHub: chosen })}
        />
      )}
    </div>
  );
}
