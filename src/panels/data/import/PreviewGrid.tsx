import type { ReactElement } from 'react';
import type { TablePreview } from '../../../io/previewImport';
import { FIELDS, type Field } from '../../../io/recognise/fields';
import { columnLetters } from '../../../io/sheets/sheet';
import { studio } from '../../../state/page';
import { Select } from '../../../ui/fields';

const LABELS: Partial<Record<Field, string>> = {
  packages: 'Freight',
  cost_per_distance: 'Cost per mile or km',
  hours: 'Time',
  basis: 'What a rate is for',
  time_unit: 'Unit of time',
  zip: 'ZIP code',
  timezone: 'Time zone',
  role: 'Hub or terminal',
  shipment: 'Shipment number',
  terminal: 'In the terminal',
  next: 'Next stop',
  empty_cost: 'Cost of empty trucks',
};

function labelOf(field: Field, { kind }: TablePreview): string {
  if (kind === 'load-plan' && field === 'origin') return 'At';
  return LABELS[field] ?? field[0].toUpperCase() + field.slice(1).replace('_zip', ' ZIP code').replace('_', ' ');
}

function fieldOf({ columns, dayColumns }: TablePreview, column: number): Field | undefined {
  if (dayColumns?.includes(column)) return 'packages';
  return (Object.keys(columns) as Field[]).find((field) => columns[field] === column);
}

function FieldChoice({
  table,
  column,
  fields,
}: {
  readonly table: TablePreview;
  readonly column: number;
  readonly fields: readonly Field[];
}): ReactElement {
  const field = fieldOf(table, column);
  const choose = (chosen: string): void => {
    // An amount under a neutral header such as `value` has to be given up under that name too.
    const freed = field === 'packages' || field === 'distance' ? [field, 'value'] : field ? [field] : [];
    const values = [...freed.map((name) => `${name}=`), ...(chosen ? [`${chosen}=#${columnLetters(column)}`] : [])];
    studio.importer.correct(values.map((value) => ({ table: table.key, setting: 'column', value })));
  };
  return (
    <Select
      aria-label={`Column ${table.headers[column] || columnLetters(column)}`}
      className={`h-7! w-full text-xs ${field ? 'border-accent font-medium text-accent!' : 'font-normal text-muted!'}`}
      value={field ?? ''}
      choices={[{ value: '', label: 'Not used' }, ...fields.map((value) => ({ value, label: labelOf(value, table) }))]}
      onChange={choose}
    />
  );
}

/** The first rows of a table as they are in the file, under what each column was taken for. */
export function PreviewGrid({ table }: { readonly table: TablePreview }): ReactElement {
  const { kind, matrix, headerRow, firstRows } = table;
  const columns = Array.from({ length: Math.max(0, ...firstRows.map((row) => row.length)) }, (_, column) => column);
  const fields = matrix || kind === 'nothing' || kind === 'pairs' || kind === 'parameters' ? undefined : FIELDS[kind];
  const isUsed = (column: number): boolean =>
    kind !== 'nothing' &&
    (matrix ? [...matrix.labelColumns, ...matrix.columns].includes(column) : !fields || !!fieldOf(table, column));
  const isHeader = (row: number): boolean => matrix?.labelRows.includes(row) ?? row === headerRow;
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it
    <section tabIndex={0} aria-label="First rows" className="min-h-0 overflow-auto rounded-md border">
      <table className="min-w-full text-xs">
        {table.rowCount > firstRows.length - 1 - headerRow && (
          <caption className="caption-bottom border-t px-2 py-1 text-left text-muted">
            Only the first rows are shown.
          </caption>
        )}
        <thead className="sticky top-0 bg-surface">
          <tr>
            <th className="w-10 px-2 font-normal text-muted">Row</th>
            {columns.map((column) => (
              <th
                key={column}
                className={`p-1 text-left font-normal text-muted ${fields ? 'min-w-36' : 'min-w-20 px-2'}`}
              >
                {fields ? <FieldChoice table={table} column={column} fields={fields} /> : columnLetters(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {firstRows.map((cells, row) => (
            <tr key={row} className={`h-6 border-t ${isHeader(row) ? 'bg-sunken font-semibold' : ''}`}>
              <td className="px-2 text-right font-normal text-muted tabular-nums">{row + 1}</td>
              {columns.map((column) => (
                <td
                  key={column}
                  className={`max-w-56 truncate ${fields ? 'px-3' : 'px-2'} ${isUsed(column) && (row > headerRow || isHeader(row)) ? '' : 'text-muted'}`}
                >
                  {cells[column]?.replace(/^(-?\d+\.\d{6})\d+$/, '$1…')}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
