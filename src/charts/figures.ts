import type { OutputTable } from '../io/export/table';
import { formatCompact, formatNumber, formatPercent, type Format } from '../wording/numbers';
import type { Cell, Exhibit, FigureTable, Unit } from './chart';

export function writeCell(cell: Cell, { unit, decimals }: Unit, format: Format): string {
  if (typeof cell !== 'number') return cell ?? '–';
  if (unit === 'percent') return formatPercent(cell, decimals);
  return unit === 'money' ? format.money(cell, decimals) : formatNumber(cell, decimals);
}

/** Writes an axis's ticks as briefly as still tells them apart. */
export function writeTicks(ticks: readonly number[], unit: Unit, format: Format): string[] {
  const large = unit.unit !== 'percent' && ticks.some((tick) => Math.abs(tick) >= 10_000);
  const brief = ticks.map((tick) => (unit.unit === 'money' ? format.shortMoney(tick) : formatCompact(tick)));
  const threeDigits = ticks.every((tick) => Number(tick.toPrecision(3)) === tick);
  if (large && threeDigits) return brief;
  const scale = unit.unit === 'percent' ? 100 : 1;
  const isExact = (decimals: number): boolean =>
    ticks.every((tick) => Math.abs(Number((tick * scale).toFixed(decimals)) - tick * scale) < 1e-9);
  const decimals = [0, 1, 2, 3].find(isExact) ?? 4;
  return ticks.map((tick) =>
    writeCell(tick, { ...unit, decimals: unit.unit === 'money' && decimals === 1 ? 2 : decimals }, format),
  );
}

/** The table behind an exhibit. */
export function tableBehind({ table, chart }: Exhibit): FigureTable | undefined {
  if (table || !chart) return table;
  const { unit, decimals } = chart.axis;
  return {
    columns: [{ title: chart.labelTitle }, ...chart.series.map(({ name }) => ({ title: name, unit, decimals }))],
    rows: chart.labels.map((label, index) => [label, ...chart.series.map(({ values }) => values[index])]),
  };
}

/** For a download: bare numbers, with shares as percentages and said to be so. */
export function asOutputTable(name: string, { columns, rows }: FigureTable): OutputTable {
  const bare = (cell: Cell, column: number): Cell =>
    typeof cell === 'number' ? Number((columns[column].unit === 'percent' ? 100 * cell : cell).toFixed(4)) : cell;
  return {
    name,
    header: columns.map(({ title, unit }) => (unit === 'percent' ? `${title} (%)` : title)),
    forEachRow: (visit) => rows.forEach((row) => visit(row.map(bare))),
  };
}
