import { FileUp } from 'lucide-react';
import { createElement, lazy, useEffect, useState, type ComponentType, type ReactElement } from 'react';
import { addFreight, takesFreight } from '../../state/files/addFreight';
import { studio, useImporting, usePanels, useView } from '../../state/page';
import type { DataDialog } from '../../state/view/panels';
import { Boundary } from '../../ui/Boundary';
import { closeDataDialog, FILE_INPUT_ID } from './dataDialogs';
import { droppedFiles } from './import/droppedFiles';

const ImportDialog = lazy(() => import('./import/ImportDialog'));

const DIALOGS: Record<DataDialog, ComponentType> = {
  export: lazy(() => import('./ExportDialog')),
  saved: lazy(() => import('./SavedNetworksDialog')),
  terminals: lazy(() => import('./tables/TerminalsDialog')),
  hubs: lazy(() => import('./tables/HubsDialog')),
  figures: lazy(() => import('./FiguresDialog')),
  'make-baseline': lazy(() => import('./MakeBaselineDialog')),
  find: lazy(() => import('./FindDialog')),
  'lane-terms': lazy(() => import('./tables/LaneTermsDialog')),
  promises: lazy(() => import('./tables/PromisesDialog')),
  'rename-scenario': lazy(() => import('./RenameScenarioDialog')),
};

function open(files: readonly File[]): void {
  closeDataDialog();
  studio.importer.addFiles(files);
}

/** Takes files dropped anywhere on the window, and gives whether some are being held over it. */
function useFileDrop(): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent, transfer: DataTransfer) => void,
    ): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          // Left to itself, the browser would leave the studio to show the file.
          event.preventDefault();
          if (!useView.getState().presenting) handle(event, event.dataTransfer);
        },
        { signal: listening.signal },
      );
    on('dragover', () => setOver(true));
    on('dragleave', ({ relatedTarget }) => relatedTarget ?? setOver(false));
    on('drop', (_, transfer) => {
      setOver(false);
      droppedFiles(transfer).then(
        (files) => (takesFreight(studio) ? addFreight(studio, files) : open(files)),
        (error: unknown) => studio.notices.showFailure('The files could not be read', error),
      );
    });
    return () => listening.abort();
  }, []);
  return isOver;
}

/** The drop target, the file picker, and the dialogs for data. */
export default function DataDialogs(): ReactElement {
  const isOver = useFileDrop();
  const isImporting = useImporting((importing) => !!importing);
  const { dialog } = usePanels();
  return (
    <>
      <input
        id={FILE_INPUT_ID}
        type="file"
        hidden
        multiple
        accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.zip,.gz,.linehaul"
        onChange={({ target }) => {
          open([...(target.files ?? [])]);
          target.value = '';
        }}
      />
      <Boundary name="The dialog">{isImporting ? <ImportDialog /> : dialog && createElement(DIALOGS[dialog])}</Boundary>
      {isOver && (
        <div className="pointer-events-none fixed inset-3 z-50 flex flex-col items-center justify-center gap-2 rounded-xl border-2 border-dashed border-accent bg-accent-soft/95">
          <FileUp aria-hidden size={36} className="text-accent" />
          <p className="text-lg font-semibold">
            {isImporting
              ? 'Drop to add these files'
              : takesFreight(studio)
                ? 'Drop to add this freight to the scenario'
                : 'Drop to open a network'}
          </p>
          <p className="text-muted">
            {takesFreight(studio) ? 'CSV, TSV or Excel' : 'CSV, TSV, Excel or a studio file'}. Nothing leaves this
            browser.
          </p>
        </div>
      )}
    </>
  );
}
