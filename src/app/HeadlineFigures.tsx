import type { ReactElement, ReactNode } from 'react';
import { provenGap } from '../engine/plan';
import { headlineTotal } from '../state/gestures/headline';
import { useDrag, useFormat, useHeadline, useResults, useWorkspace } from '../state/page';
import { useBaselinePlan } from '../state/usePlans';
import { studyOf } from '../state/work/study';
import { BASELINE_ID } from '../state/work/workspace';
import { costTone } from '../ui/layout';
import { Term } from '../ui/Term';
import { formatPercent, formatPercentChange } from '../wording/numbers';

const UNKNOWN = '–';

export function HeadlineFigures(): ReactElement {
  const { baseline, scenarios, activeId } = useWorkspace();
  const format = useFormat();
  const { total, basis } = useHeadline();
  const study = useResults((results) => results.study);
  const plan = useResults((results) => results.plan);
  const serviceLevel = useResults((results) => results.serviceLevel);
  const dragging = useDrag(({ drag }) => !!drag?.loadPlan);
  const baselineStudy = studyOf(baseline, scenarios[0].scenario);
  const baselinePlan = useBaselinePlan();

  const provisional = basis !== 'plan';
  const about = provisional ? '≈ ' : '';
  const days = study.network.parameters.operating_days;
  const reference = baselineStudy.key === study.key ? plan : baselinePlan;
  const isBaseline = activeId === BASELINE_ID && study === baselineStudy && !dragging;
  const comparable = reference && total !== undefined && basis !== 'before-empties' && !isBaseline;
  const change = comparable ? Math.round(total) - Math.round(headlineTotal(reference)) : undefined;
  const gap = plan && !dragging ? provenGap(plan) : undefined;

  return (
    <dl className="flex min-w-0 flex-auto items-center">
      <Figure
        name="total"
        label={<Term name="total cost">Total a day</Term>}
        value={total === undefined ? UNKNOWN : about + format.money(total)}
        note={
          basis === 'before-empties'
            ? 'before empties'
            : total !== undefined && `${format.shortMoney(total * days)} a year`
        }
        look={provisional ? 'provisional' : ''}
        wide
      />
      <Figure
        name="change"
        label={<Term name="baseline">Against baseline</Term>}
        value={change === undefined ? UNKNOWN : about + format.moneyChange(change)}
        note={
          change !== undefined && reference
            ? `${formatPercentChange(change / (headlineTotal(reference) || 1), 2)} · ${format.shortMoneyChange(change * days)} a year`
            : isBaseline && 'this is the baseline'
        }
        look={change === undefined ? 'text-muted' : provisional ? 'provisional' : costTone(change)}
        wide
      />
      <Figure
        name="service"
        label={<Term name="service level">Service level</Term>}
        value={serviceLevel === undefined || dragging ? UNKNOWN : formatPercent(serviceLevel)}
        note="on time"
      />
      <Figure
        name="gap"
        label={<Term name="proven gap">Proven gap</Term>}
        value={gap === undefined ? UNKNOWN : formatPercent(gap)}
        note="for this assignment"
      />
    </dl>
  );
}

interface FigureProps {
  readonly name: string;
  readonly label: ReactNode;
  readonly value: string;
  readonly note: string | false;
  readonly look?: string;
  readonly wide?: boolean;
}

function Figure({ name, label, value, note, look = '', wide }: FigureProps): ReactElement {
  return (
    <div className={`border-l px-4 whitespace-nowrap ${wide ? 'min-w-44' : 'min-w-28 max-[1150px]:last:hidden'}`}>
      <dt className="text-[11px] leading-4 text-muted">{label}</dt>
      <dd data-figure={name} className={`text-lg leading-6 font-semibold tabular-nums ${look}`}>
        {value}
      </dd>
      <dd className="h-3.5 text-[11px] leading-3.5 text-muted tabular-nums">{note}</dd>
    </div>
  );
}
