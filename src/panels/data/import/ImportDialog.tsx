import { Plus, X } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { Network } from '../../../engine/network/network';
import type { Parameters } from '../../../engine/network/parameters';
import { TABLE_FILE } from '../../../io/fileNames';
import type { Imported } from '../../../io/importNetwork';
import { studio, useImporting } from '../../../state/page';
import { openWithPlans } from '../../../state/saving/finishedPlans';
import { mayLeaveWork, storeHasAnswered } from '../../../state/saving/status';
import { canBeNoted } from '../../../state/saving/unsavedNote';
import { placeholdersIn } from '../../../state/work/placeholders';
import { checkedName } from '../../../state/work/scenarioList';
import { importedWorkspace } from '../../../state/work/workspace';
import { Button, IconButton } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { CommitInput, Field } from '../../../ui/fields';
import { Progress } from '../../../ui/Progress';
import { chooseFiles, showDataDialog } from '../dataDialogs';
import { UnitFields } from '../UnitFields';
import { ImportNotes, ImportOutcome } from './ImportOutcome';
import { TablePreviews } from './TablePreviews';

/** What the files' names start with in common, or else today's date. */
function nameFor(files: readonly File[]): string {
  const [first, ...others] = files.map(({ name }) => name.replace(TABLE_FILE, '').split(/(?=[ _-])/));
  const differing = first.findIndex((word, at) => others.some((words) => words[at] !== word));
  const shared = (differing < 0 ? first : first.slice(0, differing)).join('').slice(0, 60);
  return shared || `Network of ${new Date().toLocaleDateString('en-GB', { dateStyle: 'medium' })}`;
}

/** For a network too large to rescue during a reload, the dialog stays until the browser's store has it. */
async function accept(imported: Imported, network: Network): Promise<void> {
  const { saved } = imported;
  const workspace = importedWorkspace(imported, network);
  openWithPlans(studio.plans, workspace, saved?.plans ?? [], () => studio.work.open(workspace));
  if (!canBeNoted(workspace.baseline)) await storeHasAnswered(studio);
  studio.importer.end();
  if (!saved && placeholdersIn(workspace).length > 0) showDataDialog('figures');
}

export default function ImportDialog(): ReactElement | undefined {
  const importing = useImporting();
  const [name, setName] = useState<string>();
  const [units, setUnits] = useState<Partial<Parameters>>({});
  const [isSaving, setSaving] = useState(false);
  const [accepted, setAccepted] = useState<readonly string[]>([]);
  const imported = importing?.preview?.imported;
  const inUnits = useMemo(
    () => imported && { ...imported.network, parameters: { ...imported.network.parameters, ...units } },
    [imported, units],
  );
  if (!importing) return undefined;
  const { files, corrections, preview, progress } = importing;
  const network = inUnits && { ...inUnits, name: name ?? nameFor(files) };

  const footer = (
    <>
      {network && !imported?.saved && (
        <div className="mr-auto grid max-w-2xl grid-cols-[2fr_1fr_1fr_1fr] gap-3">
          <Field label="Name">
            <CommitInput value={network.name} onCommit={(text) => setName(checkedName(text))} />
          </Field>
          <UnitFields
            parameters={network.parameters}
            onChange={(unit, value) => setUnits({ ...units, [unit]: value })}
          />
        </div>
      )}
      <Button className="self-end" disabled={isSaving} onClick={() => studio.importer.end()}>
        Cancel
      </Button>
      <Button
        className="self-end"
        variant="primary"
        disabled={!network || !!progress || isSaving}
        onClick={() => {
          if (!imported || !network || !mayLeaveWork(studio)) return;
          setSaving(true);
          void accept(imported, network);
        }}
      >
        {isSaving ? 'Saving…' : 'Open network'}
      </Button>
    </>
  );
  return (
    <Dialog
      title="Open a network"
      size={imported?.saved ? 'medium' : 'sheet'}
      onClose={() => studio.importer.end()}
      footer={footer}
    >
      <div className="flex flex-wrap items-center gap-1.5">
        <Button small icon={Plus} onClick={chooseFiles}>
          Add files
        </Button>
        {files.map((file, index) => (
          <span key={index} className="flex h-7 max-w-72 items-center gap-1 rounded-md bg-sunken pr-0.5 pl-2 text-xs">
            <span className="truncate">{file.name}</span>
            <IconButton small icon={X} label={`Remove ${file.name}`} onClick={() => studio.importer.removeFile(file)} />
          </span>
        ))}
        {corrections.length > 0 && (
          <Button small variant="quiet" className="ml-auto" onClick={() => studio.importer.dropCorrections()}>
            Withdraw my corrections
          </Button>
        )}
      </div>
      <div aria-live="polite" className="flex min-h-10 shrink-0 flex-col justify-center">
        {progress ? (
          <Progress
            label={progress.file && progress.done !== 1 ? `Reading ${progress.file}` : 'Recognising the tables'}
            done={progress.done === 1 ? undefined : progress.done || undefined}
          />
        ) : (
          preview && <ImportOutcome preview={preview} network={network} accepted={accepted} setAccepted={setAccepted} />
        )}
      </div>
      {imported && inUnits && <ImportNotes imported={imported} network={inUnits} />}
      {preview && preview.tables.length > 0 && <TablePreviews preview={preview} corrections={corrections} />}
    </Dialog>
  );
}
