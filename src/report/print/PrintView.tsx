import { Printer } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useEffect, type ReactElement } from 'react';
import { Button } from '../../ui/Button';
import type { DrawnReport } from '../page/page';
import './print.css';
import { Sheet } from './Sheet';

interface PrintViewProps {
  readonly report: DrawnReport;
  readonly onClose: () => void;
}

/** The report's pages over the whole window. While it is open, they are all that the browser prints. */
export function PrintView({ report, onClose }: PrintViewProps): ReactElement {
  useEffect(() => {
    // A browser names a PDF after the page.
    const { title } = document;
    document.title = report.fileName;
    return () => void (document.title = title);
  }, [report]);
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Content className="report-view fixed inset-0 z-40 flex flex-col bg-sunken outline-none print:static print:block">
          <div className="flex items-center gap-2 border-b bg-surface px-4 py-2 print:hidden">
            <div className="min-w-0 flex-auto">
              <Dialog.Title className="truncate font-semibold">{report.title}</Dialog.Title>
              <Dialog.Description className="text-xs text-muted">
                {report.pages.length} pages. For a PDF, choose “Save as PDF” as the printer.
              </Dialog.Description>
            </div>
            <Button variant="primary" icon={Printer} onClick={() => print()}>
              Print or save as PDF
            </Button>
            <Button onClick={onClose}>Close</Button>
          </div>
          <section
            // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it
            tabIndex={0}
            aria-label="Pages"
            className="flex flex-col gap-5 overflow-auto p-5 print:block print:overflow-visible print:p-0"
          >
            {report.pages.map((page, index) => (
              <Sheet key={index} page={page} />
            ))}
          </section>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
