import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { ChartView } from '../../charts/ChartView';
import { csvOf } from '../../io/export/csv';
import { tableOf } from '../../io/export/table';
import { bridgeChart } from '../../report/bridgeChart';
import { periodBetween, type Comparison } from '../../report/comparison';
import { bridgeFinding } from '../../report/findings';
import { bridgeRows, effectRows, type BridgeRow } from '../../report/keyFigures';
import { download } from '../../state/files/download';
import { useFormat } from '../../state/page';
import { IconButton } from '../../ui/Button';
import { Section, TONE_CLASSES } from '../../ui/layout';
import { EFFECTS_NOTE } from '../../wording/change';
import { capitalised } from '../../wording/text';

export function BridgeSection({ comparison }: { readonly comparison: Comparison }): ReactElement {
  const format = useFormat();
  const rows = bridgeRows(comparison);
  const save = (): void => {
    const table = tableOf('cost-bridge', rows, {
      Cost: ({ name }) => name,
      'A day': ({ daily }) => daily,
      [capitalised(periodBetween(comparison).words)]: ({ overPeriod }) => overPeriod,
    });
    download('cost-bridge.csv', new Blob(['\uFEFF', csvOf(table)], { type: 'text/csv' }));
  };
  return (
    <Section
      title="Cost bridge"
      actions={<IconButton small icon={Download} label="Download CSV: Cost bridge" onClick={save} />}
    >
      <p data-finding="bridge">{bridgeFinding(comparison, format)}.</p>
      <ChartView chart={{ ...bridgeChart(rows, format), kind: 'bars' }} description="Cost bridge" />
      <BridgeTable label="Cost bridge" heading="Cost" rows={rows} />
    </Section>
  );
}

/** Nothing where the sides differ in one kind of edit alone. */
export function EffectsSection({ comparison }: { readonly comparison: Comparison }): ReactElement | undefined {
  const format = useFormat();
  if (comparison.effects.length < 2) return undefined;
  return (
    <Section title="What each change does">
      <BridgeTable label="What each change does" heading="Change" rows={effectRows(comparison, format)} />
      <p className="text-xs text-muted">{EFFECTS_NOTE}</p>
    </Section>
  );
}

interface BridgeTableProps {
  readonly label: string;
  readonly heading: string;
  readonly rows: readonly BridgeRow[];
}

function BridgeTable({ label, heading, rows }: BridgeTableProps): ReactElement {
  const format = useFormat();
  return (
    <table aria-label={label} className="w-full text-right tabular-nums [&_tr]:h-6.5">
      <thead className="text-xs text-muted [&_th]:font-normal">
        <tr>
          <th className="text-left">{heading}</th>
          <th className="w-24 whitespace-nowrap">Mean a day</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.name} className={row === rows.at(-1) ? 'border-t font-semibold' : ''}>
            <th scope="row" className="text-left [font-weight:inherit] wrap-anywhere">
              {row.name}
            </th>
            <td className={row.tone && TONE_CLASSES[row.tone]}>{format.moneyChange(row.daily)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
