import { Camera, Copy, Image, LoaderCircle, MonitorPlay, Presentation, Printer } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { usePanels } from '../../state/page';
import { Boundary } from '../../ui/Boundary';
import { Button, IconButton } from '../../ui/Button';
import { Menu, MenuHeading, MenuItem, MenuSeparator } from '../../ui/Menu';
import { copyPicture, orderReport, savePicture } from './presentActions';
import { startPresenting } from './presenting';

const ReportDialog = lazy(() => import('./ReportDialog'));

export default function PresentTools(): ReactElement {
  const { takingPicture: busy, ordering } = usePanels();
  return (
    <>
      <IconButton
        icon={busy ? LoaderCircle : Camera}
        label="Save a picture of the map"
        aria-busy={busy}
        className={busy ? 'motion-safe:*:animate-spin' : ''}
        onClick={() => void savePicture('slide')}
      />
      <Menu trigger={<IconButton icon={Presentation} label="Present" />}>
        <MenuHeading>A picture of the map</MenuHeading>
        <MenuItem icon={Camera} hint="PNG, 16:9" disabled={busy} onSelect={() => void savePicture('slide')}>
          Save for a slide
        </MenuItem>
        <MenuItem icon={Image} hint="PNG, A4" disabled={busy} onSelect={() => void savePicture('print')}>
          Save for print
        </MenuItem>
        <MenuItem icon={Copy} disabled={busy} onSelect={() => void copyPicture()}>
          Copy
        </MenuItem>
        <MenuSeparator />
        <MenuHeading>A report</MenuHeading>
        <MenuItem icon={Presentation} onSelect={() => orderReport('slides')}>
          PowerPoint deck…
        </MenuItem>
        <MenuItem icon={Printer} onSelect={() => orderReport('print')}>
          Print or PDF…
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={MonitorPlay} onSelect={startPresenting}>
          Start presenting
        </MenuItem>
      </Menu>
      {ordering && (
        <Boundary name="The report">
          <ReportDialog kind={ordering} onClose={() => orderReport(undefined)} />
        </Boundary>
      )}
    </>
  );
}

export function PresentButtons(): ReactElement {
  const busy = usePanels((panels) => panels.takingPicture);
  return (
    <div className="flex flex-wrap gap-1.5">
      <Button small variant="primary" icon={Presentation} onClick={() => orderReport('slides')}>
        Deck…
      </Button>
      <Button small icon={Printer} onClick={() => orderReport('print')}>
        PDF…
      </Button>
      <Button small icon={Camera} disabled={busy} onClick={() => void savePicture('slide')}>
        Save picture
      </Button>
      <Button small icon={Copy} disabled={busy} onClick={() => void copyPicture()}>
        Copy it
      </Button>
    </div>
  );
}
