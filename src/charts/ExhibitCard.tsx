import { Download } from 'lucide-react';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { csvOf } from '../io/export/csv';
import { download } from '../state/files/download';
import { useFormat } from '../state/page';
import { IconButton } from '../ui/Button';
import { DataTable, type Column } from '../ui/DataTable';
import { Enlarge } from '../ui/Enlarge';
import { Section } from '../ui/layout';
import type { Cell, Exhibit, FigureTable } from './chart';
import { ChartView, type ChartViewProps } from './ChartView';
import { asOutputTable, tableBehind, writeCell } from './figures';

interface ExhibitCardProps extends Pick<ChartViewProps, 'onPick' | 'height'> {
  readonly exhibit: Exhibit;
  /** Controls of its own, under the chart. */
  readonly children?: ReactNode;
}

/** A panel section: the finding, the chart, and on request its download, or the chart large with the table behind it. */
export function ExhibitCard({ exhibit, children, ...view }: ExhibitCardProps): ReactElement {
  const { id, title, finding, chart, note } = exhibit;
  const table = useMemo(() => tableBehind(exhibit), [exhibit]);
  const hasChart = chart && chart.labels.length > 0;
  const actions = table && (
    <>
      <IconButton
        small
        icon={Download}
        label={`Download CSV: ${title}`}
        // The byte-order mark has Excel read it as UTF-8.
        onClick={() =>
          download(`${id}.csv`, new Blob(['\uFEFF', csvOf(asOutputTable(id, table))], { type: 'text/csv' }))
        }
      />
      <Enlarge title={title}>
        {() => (
          <>
            <p>{finding}</p>
            {hasChart && <ChartView chart={chart} description={title} onPick={view.onPick} height={300} />}
            <div className="shrink-0">
              <FigureTableView label={title} table={table} />
            </div>
          </>
        )}
      </Enlarge>
    </>
  );
  return (
    <Section title={title} actions={actions}>
      <p data-finding={id}>{finding}</p>
      {hasChart && <ChartView chart={chart} description={title} {...view} />}
      {children}
      {note && <p className="text-xs text-muted">{note}</p>}
    </Section>
  );
}

function FigureTableView({ label, table }: { readonly label: string; readonly table: FigureTable }): ReactElement {
  const format = useFormat();
  const columns = useMemo(
    () =>
      table.columns.map((column, index): Column<readonly Cell[]> => {
        const cell = (row: readonly Cell[]): string => writeCell(row[index], column, format);
        const longest = table.rows.slice(0, 200).reduce((most, row) => Math.max(most, cell(row).length), 0);
        const longestWord = Math.max(...column.title.split(' ').map((word) => word.length));
        return {
          title: column.title,
          cell,
          sortBy: (row) => row[index] ?? -Infinity,
          numeric: table.rows.some((row) => typeof row[index] === 'number'),
          width: Math.min(150, 20 + Math.max(8 * longest, 7 * longestWord)),
        };
      }),
    [table, format],
  );
  return <DataTable label={label} rows={table.rows} columns={columns} />;
}
