import { ChevronDown, Waypoints } from 'lucide-react';
import type { ReactElement } from 'react';
import { notifyFailure } from '../state/notices';
import { SAMPLES, sampleWorkspace, type SampleName } from '../state/samples';
import { openWorkspace, useWorkspace } from '../state/workspace';
import { Button } from '../ui/Button';
import { Menu, MenuHeading, MenuItem } from '../ui/Menu';

function openSample(name: SampleName): void {
  sampleWorkspace(name).then(openWorkspace, (error: unknown) => notifyFailure('The sample could not be loaded', error));
}

export function NetworkMenu(): ReactElement {
  const { name } = useWorkspace().baseline;
  const trigger = (
    <Button variant="quiet" small aria-label={`Network: ${name}`} className="h-6! min-w-0 shrink! px-1.5!">
      <span className="truncate">{name}</span>
      <ChevronDown aria-hidden size={12} className="shrink-0" />
    </Button>
  );
  return (
    <Menu trigger={trigger} align="start">
      <MenuHeading>Synthetic samples</MenuHeading>
      {Object.entries(SAMPLES).map(([sample, size]) => (
        <MenuItem key={sample} icon={Waypoints} hint={size} onSelect={() => openSample(sample as SampleName)}>
          {sample}
        </MenuItem>
      ))}
    </Menu>
  );
}
