import { Camera, Copy, Presentation, Printer } from 'lucide-react';
import type { ReactElement } from 'react';
import { usePanels } from '../../state/page';
import { Button } from '../../ui/Button';
import { copyPicture, orderReport, savePicture } from './presentActions';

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
