import { FileUp } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { runAndClose } from '../../../workers/studioWorkers';
import { listCandidates } from '../../state/gestures/candidateEdits';
import { studio } from '../../state/page';
import { Button } from '../../ui/Button';
import { Callout } from '../../ui/layout';
import { messageOf } from '../../wording/text';

export function CandidateFile(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [told, setTold] = useState<{ tone: 'info' | 'error'; text: string }>();
  const read = async (files: readonly File[]): Promise<void> => {
    try {
      const { sites, notes } = await runAndClose(studio.workers.files(), (api) => api.sites(files, document.baseURI));
      const text = [...(await listCandidates(studio, sites)), ...notes].join(' ');
      setTold(text ? { tone: 'info', text } : undefined);
    } catch (error) {
      setTold({ tone: 'error', text: messageOf(error) });
    }
  };
  return (
    <>
      <input
        ref={picker}
        hidden
        type="file"
        aria-label="File of candidates"
        onChange={({ target }) => {
          if (target.files?.length) void read([...target.files]);
          target.value = '';
        }}
      />
      <div className="flex items-center gap-2 text-xs text-muted">
        <Button small icon={FileUp} className="text-ink" onClick={() => picker.current?.click()}>
          Read a list…
        </Button>
        CSV or Excel, laid out like a table of hubs
      </div>
      {told && <Callout tone={told.tone}>{told.text}</Callout>}
    </>
  );
}
