import type { Comparison } from '../../report/comparison';
import { hasMeetingBridge, meetingAmount, meetingBridge } from '../../report/meetingBridge';
import { studio, useFormat } from '../../state/page';
import { useQuery } from '../../state/useQuery';
import { Section, TONE_CLASSES } from '../../ui/layout';
import { Pending } from '../../ui/Progress';
import type { ReactElement } from 'react';

export function MeetingBridge({ comparison }: { readonly comparison: Comparison }): ReactElement | undefined {
  const { study, plan, network } = comparison.before;
  const isWanted = hasMeetingBridge(comparison, studio.queries.baseline);
  const { value: books, fault } = useQuery(
    isWanted && network.actuals ? studio.analyses.books(study, plan) : undefined,
  );
  const format = useFormat();
  if (!isWanted) return undefined;
  return (
    <Section title={network.actuals ? 'From the books to the result' : 'From today’s plan to the result'}>
      {network.actuals && !books ? (
        <Pending fault={fault} />
      ) : (
        <table aria-label="Steps to the result" className="w-full tabular-nums">
          <tbody>
            {meetingBridge(comparison, books).map((row) => (
              <tr key={row.name} className={`h-6.5 ${row.isTotal ? 'font-semibold not-first:border-t' : ''}`}>
                <th scope="row" className="text-left [font-weight:inherit]">
                  {row.name}
                </th>
                <td className={`text-right ${row.tone ? TONE_CLASSES[row.tone] : ''}`}>{meetingAmount(row, format)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Section>
  );
}
