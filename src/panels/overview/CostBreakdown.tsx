import type { ReactElement } from 'react';
import { wholeCosts } from '../../engine/analysis/costBridge';
import { fixedCost } from '../../engine/network/model';
import type { CostPart, PlanCost } from '../../engine/plan/plan';
import { useDrag, useFormat, useHeadline, useResults } from '../../state/page';
import { useBaselinePlan } from '../../state/usePlans';
import type { TermName } from '../../ui/glossary';
import { Badge, Callout, costTone, Section } from '../../ui/layout';
import { Term } from '../../ui/Term';
import { formatCount, formatPercent } from '../../wording/numbers';

const LINES: readonly (readonly [part: CostPart, label: string, term: TermName])[] = [
  ['sorting', 'Sorting', 'sorting'],
  ['shuttle', 'Shuttles', 'shuttle'],
  ['longhaul', 'Longhaul', 'longhaul'],
  ['direct', 'Direct lanes', 'direct lane'],
  ['empties', 'Empties', 'empties'],
  ['fixed', 'Hub fixed costs', 'fixed cost'],
  ['lateness', 'Lateness (no cash)', 'lateness'],
];

export function CostBreakdown(): ReactElement {
  const { network, plan, loadPlan } = useResults((results) => results.lastPlan ?? results);
  const fault = useResults((results) => results.status === 'blocked' && results.fault);
  const dragPlan = useDrag(({ drag }) => drag?.priced?.loadPlan);
  const baselinePlan = useBaselinePlan();
  const format = useFormat();
  const days = useHeadline((headline) => headline.days);
  const isJudged = useHeadline(({ hasOtherAssumptions }) => !hasOtherAssumptions);

  const finished = plan && !dragPlan ? { ...plan.cost, ...wholeCosts(plan.cost) } : undefined;
  const cost: Partial<PlanCost> = finished ?? { ...(dragPlan ?? loadPlan)?.cost, fixed: fixedCost(network) };
  const isPriced = network.parameters.late_cost > 0 || !!baselinePlan?.parameters.late_cost;
  const lines = LINES.filter(([part]) =>
    part === 'lateness' ? isPriced : part !== 'fixed' || cost.fixed || baselinePlan?.cost.fixed,
  );
  const total = lines.reduce((sum, [part]) => sum + (cost[part] ?? 0), 0);
  const money = (amount: number | undefined): string => (amount === undefined ? '–' : format.money(amount));
  const lastCell = (now: number | undefined, change = 0, isToned = true): ReactElement => {
    if (!finished || (baselinePlan && !days)) return <td className="text-muted">–</td>;
    if (days)
      return <td className={isToned && isJudged ? costTone(change) : 'text-muted'}>{format.moneyChange(change)}</td>;
    return <td className="text-muted">{formatPercent((now ?? 0) / (total || 1), 0)}</td>;
  };
  const look = finished && !fault ? '' : 'provisional';

  return (
    <Section
      title="Cost a day"
      actions={fault ? plan && <Badge>the last plan</Badge> : !finished && <Badge>provisional</Badge>}
    >
      {fault && <Callout tone="warning">{fault}</Callout>}
      <div aria-hidden className={`flex h-2.5 gap-0.5 overflow-hidden rounded-sm ${finished ? '' : 'opacity-50'}`}>
        {lines.map(([part]) => (
          <span key={part} style={{ flexGrow: (cost[part] ?? 0) / (total || 1), background: `var(--color-${part})` }} />
        ))}
      </div>
      <table aria-label="Cost a day" className="w-full text-right tabular-nums [&_tr]:h-6.5">
        <thead className="text-xs text-muted [&_th]:font-normal">
          <tr>
            <th className="text-left">Part</th>
            <th>
              {plan?.overDays
                ? `Mean of ${formatCount(plan.overDays.costs.length, 'day')}`
                : baselinePlan
                  ? 'Planning day'
                  : 'Cost'}
            </th>
            <th className="w-24">{baselinePlan ? <Term name="margin">Mean change</Term> : 'Share'}</th>
          </tr>
        </thead>
        <tbody>
          {lines.map(([part, label, term]) => (
            <tr key={part}>
              <th scope="row" className="text-left font-normal">
                <span
                  className="mr-2 inline-block size-2.5 rounded-xs"
                  style={{ background: `var(--color-${part})` }}
                />
                <Term name={term}>{label}</Term>
              </th>
              <td className={look}>{money(cost[part])}</td>
              {lastCell(cost[part], days?.parts[part])}
            </tr>
          ))}
          <tr className="border-t font-semibold">
            <th scope="row" className="text-left font-semibold">
              Total
            </th>
            <td className={look}>{money(finished && total)}</td>
            {lastCell(total, days?.total, days?.clear)}
          </tr>
        </tbody>
      </table>
    </Section>
  );
}
