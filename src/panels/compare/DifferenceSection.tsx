import { useMemo, type ReactElement } from 'react';
import type { ChangedLane, RehomedTerminal } from '../../engine/analysis/planDifference';
import type { Comparison } from '../../report/comparison';
import { differenceFinding, hubsFinding, idleCaveat } from '../../report/findings';
import { measureRows } from '../../report/keyFigures';
import { useFormat } from '../../state/page';
import { DataTable, type Column } from '../../ui/DataTable';
import { Section, TONE_CLASSES } from '../../ui/layout';
import { formatNumber } from '../../wording/numbers';

function textColumn<Row>(title: string, text: (row: Row) => string): Column<Row> {
  return { title, cell: text, sortBy: text };
}

const LANE_COLUMNS: Column<ChangedLane>[] = [
  textColumn('From', ({ from }) => from.name),
  textColumn('To', ({ to }) => to.name),
  {
    title: 'Trucks',
    numeric: true,
    width: 70,
    cell: ({ trucks }) => formatNumber(trucks),
    sortBy: ({ trucks }) => trucks,
  },
];

function Listing<Row>({
  label,
  rows,
  columns,
}: {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
}): ReactElement | false {
  return (
    rows.length > 0 && (
      <details>
        <summary className="py-0.5">
          {label} <span className="text-muted">({formatNumber(rows.length)})</span>
        </summary>
        <DataTable label={label} rows={rows} columns={columns} className="mt-1 max-h-60" />
      </details>
    )
  );
}

export function DifferenceSection({ comparison }: { readonly comparison: Comparison }): ReactElement {
  const { before, after, difference } = comparison;
  const format = useFormat();
  const measures = useMemo(() => measureRows([before, after], format), [before, after, format]);
  const terminalColumns = useMemo(
    (): Column<RehomedTerminal>[] => [
      textColumn('Terminal', ({ terminal }) => after.network.terminals[terminal].name),
      textColumn('Old hub', ({ from }) => from.name),
      textColumn('New hub', ({ to }) => to.name),
    ],
    [after],
  );
  return (
    <Section title="What changes">
      <p data-finding="difference" className="break-words">
        {hubsFinding(comparison, format)}. {differenceFinding(comparison)}. {idleCaveat(after)}
      </p>
      <div>
        <Listing label="Terminals that change hub" rows={difference.rehomed} columns={terminalColumns} />
        <Listing label="Longhaul and direct lanes added" rows={difference.addedLanes} columns={LANE_COLUMNS} />
        <Listing label="Longhaul and direct lanes dropped" rows={difference.droppedLanes} columns={LANE_COLUMNS} />
      </div>
      <table aria-label="Key figures" className="w-full text-right text-xs tabular-nums [&_tr]:h-6">
        <thead className="text-muted [&_th]:font-normal">
          <tr>
            <th className="text-left">Planning day</th>
            <th>From</th>
            <th>To</th>
            <th>Change</th>
          </tr>
        </thead>
        <tbody>
          {measures.map(({ label, values, change, tone }) => (
            <tr key={label}>
              <th scope="row" className="text-left font-normal">
                {label}
              </th>
              <td className="pl-1.5">{values[0]}</td>
              <td className="pl-1.5">{values[1]}</td>
              <td className={`pl-1.5 whitespace-nowrap ${tone ? TONE_CLASSES[tone] : ''}`}>{change}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Section>
  );
}
