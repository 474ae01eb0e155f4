// The faults of a load plan are told all at once, each with its rows, so that one answer gets past them all.
import { figure, formatCount } from '../../wording/numbers';
import { listed } from '../../wording/text';
import { choiceFor, Question } from '../corrections';
import type { Table } from '../recognise/table';
import type { ImportContext } from './context';

const MOST_NAMED = 200;
const MOST_ROWS_NAMED = 5;

/** A row of a list, or a cell of a matrix. */
export interface PlanCell {
  readonly table: Table;
  readonly row: number;
  readonly column: number;
}

interface Fault {
  readonly cause: string;
  /** The first few. */
  readonly cells: PlanCell[];
  count: number;
}

export function describeCell({ table, row, column }: PlanCell, within?: Table): string {
  const whole = table.at(row, table.matrix ? column : undefined);
  return table === within ? whole.slice(table.sheet.label.length + 2) : whole;
}

export class LoadPlanFaults {
  private readonly faults = new Map<string, Fault>();
  private readonly unnamed = new Set<string>();
  private readonly tables = new Set<Table>();
  private readonly withTransfers = new Set<Table>();
  private rows = 0;

  /** Rows with the same `key` share one line. Its cause is worded only if it is shown. */
  add(key: string, cell: PlanCell, describe: () => string): void {
    this.rows++;
    this.tables.add(cell.table);
    if (!this.faults.has(key) && this.faults.size < MOST_NAMED)
      this.faults.set(key, { cause: describe(), cells: [], count: 0 });
    const fault = this.faults.get(key);
    if (!fault) this.unnamed.add(key);
    else if (fault.count++ < MOST_ROWS_NAMED) fault.cells.push(cell);
  }

  addTransfer(key: string, cell: PlanCell, describe: () => string): void {
    this.withTransfers.add(cell.table);
    this.add(key, cell, describe);
  }

  /** Throws unless there are none, or the planner chose to leave their rows out. */
  settle({ notes }: ImportContext): void {
    if (this.rows === 0) return;
    const lines = [...this.faults.values()].map(({ cause, cells: [first, ...others], count }) => {
      const more = count > MOST_ROWS_NAMED ? [`${figure(count - MOST_ROWS_NAMED)} more`] : [];
      const also = listed([...others.map((cell) => describeCell(cell, first.table)), ...more]);
      return `${describeCell(first)}${also && ` (with ${also})`}: ${cause}`;
    });
    const more = this.unnamed.size > 0 ? [`There are ${figure(this.unnamed.size)} more faults.`] : [];
    const rows = `${formatCount(this.rows, 'row')} of the load plan`;
    const sheetsOf = (tables: Set<Table>): Table['sheet'][] => [...tables].map(({ sheet }) => sheet);
    if ([...this.tables].every((table) => table.setting('unknown'))) {
      notes.push(
        `Left out, as chosen: ${rows}, whose freight goes the usual way.`,
        ...lines.map((line) => `Left out: ${line}`),
        ...more,
      );
      return;
    }
    throw new Question([...lines, ...more, `In all, ${rows} cannot be followed.`].join('\n'), [
      ...(this.withTransfers.size > 0
        ? [choiceFor('Turn those terminals into hubs', sheetsOf(this.withTransfers), 'transfers', 'hubs')]
        : []),
      choiceFor(
        'Leave those rows out, so that their freight goes the usual way',
        sheetsOf(this.tables),
        'unknown',
        'leave-out',
      ),
    ]);
  }
}
