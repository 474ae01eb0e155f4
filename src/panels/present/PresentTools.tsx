import { Camera, Columns3, Copy, Image, LoaderCircle, MonitorPlay, Presentation, Printer } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { usePanels } from '../../state/page';
import { Boundary } from '../../ui/Boundary';
import { Button } from '../../ui/Button';
import { Menu, MenuHeading, MenuItem, MenuSeparator } from '../../ui/Menu';
import { copyPicture, orderReport, savePicture } from './presentActions';
import { startPresenting } from './presenting';

const ReportDialog = lazy(() => import('./ReportDialog'));

export default function PresentTools(): ReactElement {
  const { takingPicture: busy, ordering } = usePanels();
  return (
    <>
      <Menu
        trigger={
          <Button
            icon={busy ? LoaderCircle : Presentation}
            aria-busy={busy}
            className={`ml-1.5 ${busy ? 'motion-safe:[&>svg]:animate-spin' : ''}`}
          >
            Present
          </Button>
        }
      >
        <MenuHeading>A report</MenuHeading>
        <MenuItem icon={Presentation} onSelect={() => orderReport('slides')}>
          PowerPoint deck…
        </MenuItem>
        <MenuItem icon={Printer} onSelect={() => orderReport('print')}>
          Print or PDF…
        </MenuItem>
        <MenuSeparator />
        <MenuHeading>A picture of the map</MenuHeading>
        <MenuItem icon={Camera} hint="PNG, 16:9" disabled={busy} onSelect={() => void savePicture('slide')}>
          Save for a slide
        </MenuItem>
        <MenuItem icon={Image} hint="PNG, A4" disabled={busy} onSelect={() => void savePicture('print')}>
          Save for print
        </MenuItem>
        <MenuItem icon={Columns3} hint="PNG, 16:9" disabled={busy} onSelect={() => void savePicture('factors')}>
          Save three factors side by side
        </MenuItem>
        <MenuItem icon={Copy} disabled={busy} onSelect={() => void copyPicture()}>
          Copy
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
