import { Download, FolderOpen, History, Save } from 'lucide-react';
import type { ReactElement } from 'react';
import { studio, useSaving } from '../../state/page';
import { downloadStudioFile } from '../../state/saving/exports';
import { Button } from '../../ui/Button';
import { Section } from '../../ui/layout';
import { chooseFiles, showDataDialog } from './dataDialogs';

const STATES = { saving: 'Saving…', saved: 'Saved in this browser', failed: 'Not saved' };

export function FilesSection(): ReactElement {
  const state = useSaving((saving) => saving.state);
  return (
    <Section
      title="Files"
      actions={<span className={`text-xs ${state === 'failed' ? 'text-bad' : 'text-muted'}`}>{STATES[state]}</span>}
    >
      <div className="grid grid-cols-2 gap-2">
        <Button icon={FolderOpen} onClick={chooseFiles}>
          Open files…
        </Button>
        <Button icon={History} onClick={() => showDataDialog('saved')}>
          Saved networks…
        </Button>
        <Button icon={Save} onClick={() => void downloadStudioFile(studio)}>
          Save a studio file
        </Button>
        <Button icon={Download} onClick={() => showDataDialog('export')}>
          Export…
        </Button>
      </div>
      <p className="text-xs text-muted">
        Drop your own CSV or Excel files anywhere on the window; an export doubles as their template. Clearing the
        browser's data deletes saved work, so keep a studio file of what matters.
      </p>
    </Section>
  );
}
