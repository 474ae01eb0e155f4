import type { ServiceChanges } from '../../engine/analysis/transitDays';
import { BASEMAP_CREDIT } from '../../map/basemap';
import { Swatch } from '../../map/Legend';
import { mapScale } from '../../map/scene';
import type { Comparison } from '../../report/comparison';
import {
  allSites,
  changedSites,
  differencePane,
  differenceSites,
  legendOf,
  pairedPanes,
  serviceChangesPane,
  SPOKES_ONLY,
  useComparedMaps,
  WITH_LANES,
} from '../../report/maps/scenes';
import { useFormat, usePanels, useView } from '../../state/page';
import { IconButton } from '../../ui/Button';
import { Checkbox } from '../../ui/fields';
import { Segmented } from '../../ui/Segmented';
import { serviceChangeFinding } from '../../wording/service';
import { LinkedMaps } from './linkedMaps';
import { MapPane } from './MapPane';
import { Crosshair, Maximize, Minus, Plus } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';

const MAP_CHOICES = [
  { value: 'side-by-side', label: 'Side by side' },
  { value: 'difference', label: 'Difference' },
  { value: 'service', label: 'Who gets slower' },
] as const;

const SITES_SHOWN = { 'side-by-side': changedSites, difference: differenceSites, service: allSites };

export default function ComparedMaps({
  comparison,
  changed,
}: {
  readonly comparison: Comparison;
  readonly changed: ServiceChanges;
}): ReactElement {
  const maps = usePanels((comparing) => comparing.comparedMaps);
  const theme = useView((view) => view.theme);
  const [withLanes, setWithLanes] = useState(false);
  const layers = withLanes ? WITH_LANES : SPOKES_ONLY;
  const format = useFormat();
  const [linked] = useState(() => new LinkedMaps());
  const view = useStore(linked.view);
  const panes = useMemo(
    () =>
      maps === 'side-by-side'
        ? pairedPanes(comparison, layers, format)
        : [
            maps === 'difference'
              ? differencePane(comparison, theme)
              : {
                  ...serviceChangesPane(comparison, changed, theme),
                  name: 'Transit days',
                  detail: serviceChangeFinding(changed, format),
                },
          ],
    [comparison, changed, maps, layers, theme, format],
  );
  const legend = useMemo(() => legendOf(panes, theme), [panes, theme]);
  const showChanges = (): void => linked.frame(SITES_SHOWN[maps](comparison));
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
