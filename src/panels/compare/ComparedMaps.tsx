import { Crosshair, Maximize, Minus, Plus } from 'lucide-react';
import { useCallback, useEffect, useMemo, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { BASEMAP_CREDIT } from '../../map/basemap';
import { mapScale } from '../../map/scene';
import { Swatch } from '../../map/Legend';
import { GRAPHICS_LOST, useGraphics } from '../../map/useGraphics';
import type { Comparison } from '../../report/comparison';
import {
  allSites,
  changedSites,
  differencePane,
  differenceSites,
  legendOf,
  pairedPanes,
  SPOKES_ONLY,
  useComparedMaps,
  WITH_LANES,
  type Pane,
} from '../../report/maps/scenes';
import { useFormat, usePanels, useView } from '../../state/page';
import { IconButton } from '../../ui/Button';
import { Checkbox } from '../../ui/fields';
import { Segmented } from '../../ui/Segmented';
import { LinkedMaps, type LinkedPane } from './linkedMaps';

const MAP_CHOICES = [
  { value: 'side-by-side', label: 'Side by side' },
  { value: 'difference', label: 'Difference' },
] as const;

export default function ComparedMaps({ comparison }: { readonly comparison: Comparison }): ReactElement {
  const maps = usePanels((comparing) => comparing.comparedMaps);
  const theme = useView((view) => view.theme);
  const [withLanes, setWithLanes] = useState(false);
  const layers = withLanes ? WITH_LANES : SPOKES_ONLY;
  const format = useFormat();
  const [linked] = useState(() => new LinkedMaps());
  const view = useStore(linked.view);
  const panes = useMemo(
    () => (maps === 'difference' ? [differencePane(comparison, theme)] : pairedPanes(comparison, layers, format)),
    [comparison, maps, layers, theme, format],
  );
  const legend = useMemo(() => legendOf(panes, theme), [panes, theme]);
  const showChanges = (): void => linked.frame((maps === 'difference' ? differenceSites : changedSites)(comparison));
  const subject = `${comparison.before.study.key} ${comparison.after.study.key} ${maps}`;
  useEffect(
    () => showChanges(),
    // oxlint-disable-next-line react/exhaustive-deps -- the camera stays put while `subject` does
    [linked, subject],
  );
  useEffect(() => {
    useComparedMaps.setState(view && { comparison, panes, view }, true);
    return () => useComparedMaps.setState(undefined, true);
  }, [comparison, panes, view]);
  const scale = view && mapScale(view, format);

  return (
    <div className="flex h-full flex-col">
      <div className="flex items-center gap-4 border-b px-3 py-1">
        <Segmented
          label="Maps"
          value={maps}
          choices={MAP_CHOICES}
          onChange={(chosen) => usePanels.setState({ comparedMaps: chosen })}
        />
        {maps === 'side-by-side' && (
          <Checkbox checked={withLanes} onChange={setWithLanes} className="text-xs">
            Show lanes
          </Checkbox>
        )}
        <div className="ml-auto flex">
          <IconButton icon={Plus} label="Zoom both in" onClick={() => linked.zoomBy(1)} />
          <IconButton icon={Minus} label="Zoom both out" onClick={() => linked.zoomBy(-1)} />
          <IconButton icon={Crosshair} label="Show the changes" onClick={showChanges} />
          <IconButton icon={Maximize} label="Show every site" onClick={() => linked.frame(allSites(comparison))} />
        </div>
      </div>
      <div className="relative flex min-h-0 flex-auto gap-0.5 bg-muted">
        {panes.map((pane, index) => (
          <MapPane key={index} linked={linked} {...pane} />
        ))}
        <div className="pointer-events-none absolute inset-x-3 bottom-2 flex items-end justify-between text-[10px] leading-3 text-muted">
          <span data-scale className="flex items-end gap-1.5">
            <span className="mb-0.5 h-1.5 border border-t-0 border-muted" style={{ width: scale?.pixels }} />
            {scale?.label}
          </span>
          {BASEMAP_CREDIT}
        </div>
      </div>
      <ul aria-label="Legend of the comparison" className="flex flex-wrap gap-x-3.5 gap-y-1 border-t px-3 py-2 text-xs">
        {legend.map(({ label, ...look }) => (
          <li key={label} className="flex items-center gap-1">
            <Swatch {...look} />
            {label}
          </li>
        ))}
      </ul>
    </div>
  );
}

function MapPane({ linked, scene, name, detail }: Pane & { readonly linked: LinkedMaps }): ReactElement {
  const theme = useView((view) => view.theme);
  const [pane, setPane] = useState<LinkedPane | 'failed'>();
  const { isLost, restorations } = useGraphics(pane === 'failed' ? undefined : pane?.map);
  const attach = useCallback(
    (container: HTMLDivElement): (() => void) | undefined => {
      try {
        const added = linked.add(container, useView.getState().theme);
        setPane(added);
        return added.remove;
      } catch {
        setPane('failed');
      }
    },
    [linked],
  );
  useEffect(() => {
    if (pane !== 'failed') pane?.draw(scene, theme);
  }, [pane, scene, theme]);
  return (
    <section aria-label={`Map of ${name}`} className="flex min-w-0 flex-1 flex-col bg-surface">
      <p className="flex items-baseline justify-between gap-3 px-3 py-1.5">
        <span className="truncate font-semibold">{name}</span>
        <span className="truncate text-xs text-muted tabular-nums">{detail}</span>
      </p>
      {pane === 'failed' && (
        <p className="p-4 text-muted">The map cannot be drawn without WebGL 2. The figures all work.</p>
      )}
      <div className="relative flex min-h-0 flex-1">
        <div key={restorations} ref={attach} className="min-w-0 flex-1" />
        {isLost && (
          <p role="alert" className="absolute inset-0 bg-surface p-4 text-muted">
            {GRAPHICS_LOST}
          </p>
        )}
      </div>
    </section>
  );
}
