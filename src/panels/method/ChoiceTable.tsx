import { useId, type ReactElement, type ReactNode } from 'react';

export interface ChoiceRow {
  readonly name: string;
  /** One line under the row. */
  readonly note?: ReactNode;
  readonly cells: readonly ReactNode[];
  readonly chosen: boolean;
  readonly onChoose: () => void;
}

interface ChoiceTableProps {
  readonly label: string;
  /** The first is over the names. */
  readonly titles: readonly string[];
  readonly rows: readonly ChoiceRow[];
}

/** A few alternatives side by side, one of which is in use. */
export function ChoiceTable({ label, titles, rows }: ChoiceTableProps): ReactElement {
  const group = useId();
  return (
    <table aria-label={label} className="w-full text-right text-xs tabular-nums">
      <thead className="text-muted">
        <tr>
          {titles.map((title) => (
            <th key={title} className="px-1.5 pb-1 align-bottom font-normal first:text-left">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      {rows.map(({ name, note, cells, chosen, onChoose }) => (
        <tbody key={name} className={`border-t ${chosen ? 'bg-accent-soft' : ''}`}>
          <tr>
            <th scope="row" className="p-1.5 text-left font-medium">
              <label className="flex cursor-pointer items-center gap-1.5">
                <input
                  type="radio"
                  name={group}
                  checked={chosen}
                  onChange={onChoose}
                  className="size-3.5 shrink-0 accent-accent"
                />
                {name}
              </label>
            </th>
            {cells.map((cell, column) => (
              <td key={column} className="p-1.5 whitespace-nowrap">
                {cell}
              </td>
            ))}
          </tr>
          {note && (
            <tr>
              <td colSpan={titles.length} className="pr-1.5 pb-1.5 pl-6.5 text-left text-muted">
                <p className="-mt-1">{note}</p>
              </td>
            </tr>
          )}
        </tbody>
      ))}
    </table>
  );
}
