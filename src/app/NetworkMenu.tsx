import { ChevronDown, Download, FolderOpen, History, Save, TriangleAlert, Waypoints } from 'lucide-react';
import type { ReactElement } from 'react';
import { chooseFiles, showDataDialog } from '../panels/data/dataDialogs';
import { studio, useSaving, useWorkspace } from '../state/page';
import { mayLeaveWork } from '../state/saving/status';
import { SAMPLES, type SampleName } from '../state/work/samples';
import { Button } from '../ui/Button';
import { Menu, MenuHeading, MenuItem, MenuSeparator } from '../ui/Menu';
import { openSample } from './startUp';

function chooseSample(name: SampleName): void {
  if (!mayLeaveWork(studio)) return;
  openSample(name).catch((error: unknown) => studio.notices.showFailure('The sample could not be loaded', error));
}

function saveStudioFile(): void {
  import('../state/saving/exports').then(
    ({ downloadStudioFile }) => downloadStudioFile(studio),
    (error: unknown) => studio.notices.showFailure('The studio file could not be saved', error),
  );
}

export function NetworkMenu(): ReactElement {
  const { name } = useWorkspace().baseline;
  const saving = useSaving(({ state }) => state);
  const trigger = (
    <Button
      variant="quiet"
      small
      aria-label={`Network: ${name}`}
      data-saving={saving}
      className="h-6! min-w-0 shrink! px-1.5!"
    >
      <span className="truncate">{name}</span>
      {saving === 'failed' && (
        <span className="flex shrink-0 items-center gap-1 text-bad">
          <TriangleAlert aria-hidden size={12} /> not saved
        </span>
      )}
      <ChevronDown aria-hidden size={12} className="shrink-0" />
    </Button>
  );
  return (
    <Menu trigger={trigger} align="start">
      <MenuItem icon={FolderOpen} hint="CSV, Excel, studio file" onSelect={chooseFiles}>
        Open files…
      </MenuItem>
      <MenuItem
        icon={History}
        hint={saving === 'failed' ? 'this one is not saved' : 'in this browser'}
        onSelect={() => showDataDialog('saved')}
      >
        Saved networks…
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={Save} hint="scenarios and plans" onSelect={saveStudioFile}>
        Save a studio file
      </MenuItem>
      <MenuItem icon={Download} hint="Excel, CSV, GeoJSON" onSelect={() => showDataDialog('export')}>
        Export…
      </MenuItem>
      <MenuSeparator />
      <MenuHeading>Synthetic samples</MenuHeading>
      {Object.entries(SAMPLES).map(([sample, size]) => (
        <MenuItem key={sample} icon={Waypoints} hint={size} onSelect={() => chooseSample(sample as SampleName)}>
          {sample}
        </MenuItem>
      ))}
    </Menu>
  );
}
