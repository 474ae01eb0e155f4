import { Download, Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { studio, useSaving } from '../../state/page';
import { deleteWork, listWork } from '../../state/saving/database';
import { downloadStoredWork } from '../../state/saving/restore';
import { mayLeaveWork } from '../../state/saving/status';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Badge, Callout } from '../../ui/layout';
import { formatCount } from '../../wording/numbers';
import { messageOf } from '../../wording/text';
import { closeDataDialog } from './dataDialogs';

interface Entry {
  readonly id: string;
  readonly name: string;
  readonly detail: string;
}

/** Whatever is stored is listed, however damaged, so that it can be downloaded. */
async function listEntries(): Promise<Entry[]> {
  const savedAt = ({ record }: Awaited<ReturnType<typeof listWork>>[number]): number => Number(record?.savedAt) || 0;
  return (await listWork())
    .sort((first, second) => savedAt(second) - savedAt(first))
    .map((work) => {
      const { name, scenarios } = work.record ?? {};
      const when = new Date(savedAt(work)).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
      return {
        id: work.id,
        name: typeof name === 'string' ? name : 'Unreadable work',
        detail: Array.isArray(scenarios) ? `${formatCount(scenarios.length, 'scenario')} · ${when}` : 'damaged',
      };
    });
}

function open(id: string): void {
  if (mayLeaveWork(studio))
    void studio
      .autosave()
      .then((autosave) => autosave.resume(id))
      .finally(closeDataDialog);
}

export default function SavedNetworksDialog(): ReactElement {
  const openId = useSaving(({ workId }) => workId);
  const [entries, setEntries] = useState<Entry[]>();
  const [doomed, setDoomed] = useState<string>();
  const [fault, setFault] = useState<string>();
  const show = (listing: Promise<Entry[]>): void =>
    void listing.then(setEntries, (error: unknown) => setFault(messageOf(error)));
  useEffect(() => show(listEntries()), []);
  return (
    <Dialog
      title="Saved networks"
      size="medium"
      description="Each network that you open or edit is kept in this browser, with its scenarios and plans."
      onClose={closeDataDialog}
    >
      {fault && <Callout tone="error">The browser's store could not be used: {fault}</Callout>}
      {entries?.length === 0 && <p className="text-muted">Nothing has been saved yet.</p>}
      <ul className="divide-y">
        {entries?.map(({ id, name, detail }) => (
          <li key={id} className="flex items-center gap-1.5 py-2">
            <div className="min-w-0 flex-auto">
              <p className="truncate font-medium">{name}</p>
              <p className="text-xs text-muted">{detail}</p>
            </div>
            {doomed === id ? (
              <>
                <Button small onClick={() => setDoomed(undefined)}>
                  Keep
                </Button>
                <Button small variant="danger" onClick={() => show(deleteWork(id).then(listEntries))}>
                  Delete for good
                </Button>
              </>
            ) : (
              <>
                {id === openId ? (
                  <Badge>open now</Badge>
                ) : (
                  <Button small aria-label={`Open ${name}`} onClick={() => open(id)}>
                    Open
                  </Button>
                )}
                <IconButton
                  icon={Download}
                  label={`Download ${name}`}
                  onClick={() => void downloadStoredWork(studio, id)}
                />
                <IconButton
                  icon={Trash2}
                  label={`Delete ${name}`}
                  disabled={id === openId}
                  onClick={() => setDoomed(id)}
                />
              </>
            )}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
