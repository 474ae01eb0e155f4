import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { ChartView } from '../../charts/ChartView';
import { csvOf } from '../../io/export/csv';
import { tableOf } from '../../io/export/table';
import { bridgeChart } from '../../report/bridgeChart';
import type { Comparison } from '../../report/comparison';
import { bridgeFinding, yearly } from '../../report/findings';
import { bridgeRows } from '../../report/keyFigures';
import { download } from '../../state/files/download';
import { useFormat } from '../../state/page';
import { IconButton } from '../../ui/Button';
import { Section, TONE_CLASSES } from '../../ui/layout';
import { yearlyChange } from '../../wording/change';
import { untypicalDay } from '../../wording/days';
import { brief } from '../../wording/text';

export function BridgeSection({ comparison }: { readonly comparison: Comparison }): ReactElement {
  const { before, after, bridge } = comparison;
  const format = useFormat();
  const rows = bridgeRows(comparison, format);
  const save = (): void => {
    const table = tableOf('cost-bridge', rows, {
      Cost: ({ name }) => name,
      'A day': ({ daily }) => daily,
      'A year': ({ kind, daily }) =>
        kind === 'sum'
          ? yearlyChange(comparison.days, after.network.parameters)
          : untypicalDay(after.network)
            ? undefined
            : yearly(after, daily),
    });
    download('cost-bridge.csv', new Blob(['\uFEFF', csvOf(table)], { type: 'text/csv' }));
  };
  const chart = bridgeChart(bridge, [brief(before.name, 16), brief(after.name, 16)], format);

  return (
    <Section
      title="Cost bridge"
      actions={<IconButton small icon={Download} label="Download CSV: Cost bridge" onClick={save} />}
    >
      <p data-finding="bridge">{bridgeFinding(comparison, format)}.</p>
      <ChartView chart={{ ...chart, kind: 'bars' }} description="Cost bridge" />
      <table aria-label="Cost bridge" className="w-full table-fixed text-right tabular-nums [&_tr]:h-6.5">
        <thead className="text-xs text-muted [&_th]:font-normal">
          <tr>
            <th className="text-left">Cost</th>
            <th className="w-36">On the planning day</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ kind, name, amount, tone }, row) => (
            <tr key={row} className={kind === 'step' ? '' : 'border-t font-semibold'}>
              <th
                scope="row"
                title={name}
                className={`truncate text-left [font-weight:inherit] ${kind === 'step' ? 'pl-3' : ''}`}
              >
                {name}
              </th>
              <td className={tone && TONE_CLASSES[tone]}>{amount}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Section>
  );
}
