import { byRisingFactor } from '../../engine/analysis/sweepOrder';
import type { DirectLoadFactor } from '../../engine/network/parameters';
import { headlineTotal, provenGap, type Plan } from '../../engine/plan/plan';
import { formatFactor, formatPercent, type Format } from '../../wording/numbers';
import type { Exhibit } from '../chart';
import { COST_COLOURS } from '../palette';

const PARTS = [
  ['sorting', 'Sorting'],
  ['shuttle', 'Shuttles'],
  ['longhaul', 'Longhaul'],
  ['direct', 'Direct lanes'],
  ['empties', 'Empties'],
  ['fixed', 'Hub fixed costs'],
  ['lateness', 'Lateness'],
] as const;

export interface SweepSubject {
  /** Finished plans of one scenario, in any order. */
  readonly plans: readonly Plan[];
  /** The factor that stands out, and that the finding speaks of. */
  readonly shown: DirectLoadFactor;
  readonly format: Format;
  /** The chart's columns, rising; one with no plan yet is left blank. Left out, they are the plans' own factors. */
  readonly factors?: readonly DirectLoadFactor[];
  /** Charts each cost's change from the plan at the highest factor, which the whole costs are too large to show. */
  readonly asChange?: boolean;
}

/** The costs against the direct-load factor. */
export function sweepExhibit({ plans, shown, format, factors: columns, asChange }: SweepSubject): Exhibit {
  const planAt = new Map(plans.map((plan) => [plan.parameters.direct_load_factor, plan]));
  const factors = columns ?? [...planAt.keys()].sort(byRisingFactor);
  const isZero = (part: 'fixed' | 'lateness'): boolean => plans.every(({ cost }) => cost[part] === 0);
  const parts = PARTS.filter(([part]) =>
    part === 'fixed' ? !asChange && !isZero(part) : part !== 'lateness' || !isZero(part),
  );
  const highest = asChange ? factors.findLast((factor) => planAt.has(factor)) : undefined;
  const start = highest === undefined ? undefined : planAt.get(highest);
  const valuesOf = (amountIn: (plan: Plan) => number): (number | undefined)[] =>
    factors.map((factor) => {
      const plan = planAt.get(factor);
      return plan && amountIn(plan) - (start ? amountIn(start) : 0);
    });
  const changeFrom = highest === 'none' ? 'no direct loads' : `a factor of ${highest}`;
  const money = (title: string): { title: string; unit: 'money' } => ({ title, unit: 'money' });
  return {
    id: 'cost-by-factor',
    title: 'Cost against the direct-load factor',
    finding: finding(planAt, shown, format),
    chart: {
      kind: 'columns',
      stacked: true,
      labelTitle: 'Direct-load factor',
      labels: factors.map(String),
      axis: { title: start ? `Change in a day’s cost from ${changeFrom}` : 'Cost a day', unit: 'money' },
      series: [
        ...parts.map(([part, name]) => ({
          name,
          colour: COST_COLOURS[part],
          values: valuesOf(({ cost }) => cost[part]),
        })),
        ...(start ? [{ name: 'Total', colour: 'ink', mark: 'line', values: valuesOf(headlineTotal) } as const] : []),
      ],
      marked: factors.includes(shown) ? factors.indexOf(shown) : undefined,
    },
    table: {
      columns: [
        { title: 'Factor' },
        money('Total'),
        money('Loaded'),
        ...parts.map(([, name]) => money(name)),
        { title: 'Direct loads' },
        { title: 'Proven gap', unit: 'percent' },
      ],
      rows: factors.flatMap((factor) => {
        const plan = planAt.get(factor);
        if (!plan) return [];
        const { cost, loadPlan } = plan;
        const costs = parts.map(([part]) => cost[part]);
        return [
          [
            formatFactor(factor),
            headlineTotal(plan),
            cost.loaded,
            ...costs,
            loadPlan.loads.directCount,
            provenGap(plan),
          ],
        ];
      }),
    },
    note: 'Each column is the plan that the slider gives at that factor, on the planning day. Each is searched for on its own, so the total can rise a little as the factor falls.',
  };
}

function finding(planAt: ReadonlyMap<DirectLoadFactor, Plan>, shown: DirectLoadFactor, format: Format): string {
  const totals = new Map([...planAt].map(([factor, plan]) => [factor, headlineTotal(plan)]));
  const own = totals.get(shown);
  if (own === undefined) return `The plan at a factor of ${formatFactor(shown)} is not finished yet.`;
  const without = totals.get('none');
  const amount = (change: number, of: number): string =>
    `${format.money(Math.abs(change))} (${formatPercent(Math.abs(change) / (of || 1))})`;
  const opening =
    shown === 'none'
      ? `With no direct loads the planning day costs ${format.money(own)}`
      : without === undefined
        ? `At a factor of ${formatFactor(shown)} the planning day costs ${format.money(own)}`
        : `At a factor of ${formatFactor(shown)}, direct loads ${own > without ? 'add' : 'save'} ${amount(without - own, without)} on the planning day`;

  const lower = [...totals].filter(([factor]) => byRisingFactor(factor, shown) < 0);
  if (lower.length === 0) return `${opening}.`;
  const [factor, least] = lower.sort(
    ([one, first], [other, second]) => first - second || byRisingFactor(other, one),
  )[0];
  if (own - least < 0.5) return `${opening}; none of the lower factors solved is cheaper.`;
  const further = shown !== 'none' && without !== undefined && own < without ? 'a further ' : '';
  return `${opening}; a factor of ${formatFactor(factor)} would save ${further}${amount(own - least, own)}.`;
}
