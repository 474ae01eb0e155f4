import { labelsIn, siteLabels } from './siteTables';
import type { Table } from './table';

/**
 * A table of terminals may have several codes for each, or head them in another language.
 * Where the freight does not go by the column taken for the id, the column that it does go by is taken.
 */
export function findIdByFreight(table: Table, shipping: ReadonlySet<string>, notes: string[]): void {
  const shareIn = (labels: readonly string[]): number =>
    new Set(labels.filter((label) => shipping.has(label))).size / shipping.size;
  if (table.isChosen('id') || shipping.size === 0 || shareIn(siteLabels(table)) > 0.2) return;
  const taken = Object.values(table.columns);
  const id = table.headers.findIndex(
    (_, column) => !taken.includes(column) && shareIn(labelsIn(table, [column])) >= 0.8,
  );
  if (id < 0) return;
  table.columns = { ...table.columns, id };
  notes.push(`${table.sheet.label}: column ${table.columnName(id)} was read as the id, since the freight goes by it.`);
}
