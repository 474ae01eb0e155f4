import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => ReactNode;
  /** Makes the column sortable. */
  readonly sortBy?: (row: Row) => number | string;
  /** Sets it right, in figures of one width. */
  readonly numeric?: boolean;
  /** In pixels. Columns without one share the rest. */
  readonly width?: number;
}

interface DataTableProps<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  /** Called for a click on a row, or Enter on its first cell. */
  readonly onPick?: (row: Row) => void;
  readonly isPicked?: (row: Row) => boolean;
  /** Bounds the height; only the rows in sight are rendered. */
  readonly className?: string;
}

export const ROW_HEIGHT = 30;
const LEAST_COLUMN_WIDTH = 64;
const collator = new Intl.Collator(undefined, { numeric: true });

function sortedRows<Row>(rows: readonly Row[], sortBy: Column<Row>['sortBy'], sign: number): readonly Row[] {
  if (!sortBy) return rows;
  return rows
    .map((row) => ({ row, key: sortBy(row) }))
    .sort(({ key: first }, { key: second }) =>
      typeof first === 'number' && typeof second === 'number'
        ? sign * (first - second)
        : sign * collator.compare(String(first), String(second)),
    )
    .map(({ row }) => row);
}

/** A sortable table of any length. */
export function DataTable<Row>(props: DataTableProps<Row>): ReactElement {
  const { label, rows, columns, onPick, isPicked, className = 'max-h-80' } = props;
  const [order, setOrder] = useState<{ title: string; sign: number }>();
  const sortBy = columns.find(({ title }) => title === order?.title)?.sortBy;
  const sorted = useMemo(() => sortedRows(rows, sortBy, order?.sign ?? 1), [rows, sortBy, order]);
  const scroller = useRef<HTMLElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- the build does not use the React Compiler
  const virtualizer = useVirtualizer({
    count: sorted.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const inSight = virtualizer.getVirtualItems();
  const minWidth = columns.reduce((sum, { width }) => sum + (width ?? LEAST_COLUMN_WIDTH), 0);

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it
    <section ref={scroller} tabIndex={0} aria-label={label} className={`overflow-auto rounded-md border ${className}`}>
      <table aria-label={label} aria-rowcount={rows.length + 1} className="w-full table-fixed" style={{ minWidth }}>
        <thead className="sticky top-0 z-10 bg-sunken text-xs text-muted">
          <tr>
            {columns.map(({ title, numeric, width, sortBy: sortable }) => {
              const sign = order?.title === title ? order.sign : 0;
              const Arrow = sign > 0 ? ArrowUp : ArrowDown;
              return (
                <th
                  key={title}
                  aria-sort={sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending'}
                  className={`px-2 py-1.5 font-medium ${numeric ? 'text-right' : 'text-left'}`}
                  style={{ width }}
                >
                  {sortable ? (
                    <button
                      type="button"
                      className="[text-align:inherit] hover:text-ink"
                      onClick={() => setOrder({ title, sign: -sign || (numeric ? -1 : 1) })}
                    >
                      {title}
                      {sign !== 0 && <Arrow aria-hidden size={11} className="ml-0.5 inline" />}
                    </button>
                  ) : (
                    title
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: inSight[0]?.start ?? 0 }} />
          {inSight.map(({ index }) => (
            <tr
              key={index}
              ref={virtualizer.measureElement}
              data-index={index}
              aria-rowindex={index + 2}
              onClick={onPick && (() => onPick(sorted[index]))}
              className={`border-t ${isPicked?.(sorted[index]) ? 'bg-accent-soft' : onPick ? 'cursor-pointer hover:bg-sunken' : ''}`}
              style={{ height: ROW_HEIGHT }}
            >
              {columns.map(({ title, cell, numeric }, column) => (
                <td key={title} className={`truncate px-2 ${numeric ? 'text-right tabular-nums' : ''}`}>
                  {onPick && column === 0 ? (
                    <button type="button" className="block w-full truncate [text-align:inherit]">
                      {cell(sorted[index])}
                    </button>
                  ) : (
                    cell(sorted[index])
                  )}
                </td>
              ))}
            </tr>
          ))}
          <tr aria-hidden style={{ height: virtualizer.getTotalSize() - (inSight.at(-1)?.end ?? 0) }} />
        </tbody>
      </table>
    </section>
  );
}
