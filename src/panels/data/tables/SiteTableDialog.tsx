import { Redo2, Undo2 } from 'lucide-react';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { Site } from '../../../engine/network/network';
import { foldText } from '../../../io/foldText';
import { studio, useWork, useWorkspace } from '../../../state/page';
import { activeScenario, BASELINE_ID } from '../../../state/work/workspace';
import { Button } from '../../../ui/Button';
import { DataTable, type Column } from '../../../ui/DataTable';
import { Dialog } from '../../../ui/Dialog';
import { Input } from '../../../ui/fields';
import { closeDataDialog } from '../dataDialogs';
import { shownId } from './siteColumns';

interface SiteTableProps<Row> {
  readonly title: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  readonly isEdited: (row: Row) => boolean;
  /** Beside the search field. */
  readonly children?: ReactNode;
}

/** A table of sites, with a search field. */
export function SiteTableDialog<Row extends Site>({
  title,
  rows,
  columns,
  isEdited,
  children,
}: SiteTableProps<Row>): ReactElement {
  const [query, setQuery] = useState('');
  const shown = useMemo(
    () =>
      query ? rows.filter((row) => foldText(`${shownId(row)} ${row.id} ${row.name}`).includes(foldText(query))) : rows,
    [rows, query],
  );
  return (
    <TableDialog title={title}>
      <div className="flex items-start gap-2">
        <Input
          type="search"
          aria-label="Find by id or name"
          placeholder="Find by id or name"
          className="mr-auto w-56"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        {children}
      </div>
      <DataTable label={title} rows={shown} columns={columns} isPicked={isEdited} className={TABLE_LOOK} />
    </TableDialog>
  );
}

export const TABLE_LOOK = 'min-h-0 [&_td:has(input,select)]:px-0';

/** Fills the window around a table whose edits take effect at once. */
export function TableDialog({
  title,
  children,
}: {
  readonly title: string;
  readonly children: ReactNode;
}): ReactElement {
  const { id, name } = activeScenario(useWorkspace());
  const undoing = useWork(({ past }) => past.at(-1)?.label);
  const redoing = useWork(({ future }) => future.at(-1)?.label);
  const footer = (
    <>
      <Button icon={Undo2} disabled={!undoing} title={undoing} onClick={() => studio.work.undo()}>
        Undo
      </Button>
      <Button icon={Redo2} disabled={!redoing} title={redoing} onClick={() => studio.work.redo()}>
        Redo
      </Button>
      <span className="flex-auto truncate px-2 text-xs text-muted">{undoing && `Last edit: ${undoing}`}</span>
      <Button variant="primary" onClick={closeDataDialog}>
        Done
      </Button>
    </>
  );
  const description =
    id === BASELINE_ID
      ? 'Click a value to edit it. An edit starts a what-if scenario, and the baseline stays as it is.'
      : 'Click a value to edit it. Rows that differ from the network as it was opened are shaded.';
  return (
    <Dialog
      title={`${title} of ${name}`}
      description={description}
      size="sheet"
      onClose={closeDataDialog}
      footer={footer}
    >
      {children}
    </Dialog>
  );
}
