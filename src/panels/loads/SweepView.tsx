import { useState, type ReactElement } from 'react';
import { ExhibitCard } from '../../charts/ExhibitCard';
import { sweepExhibit } from '../../charts/exhibits/sweep';
import { byRisingFactor, SWEEP_FACTORS } from '../../engine/analysis/sweepOrder';
import { studio, useFormat, useResults } from '../../state/page';
import { factorOfPlan } from '../../state/results/planCache';
import { useSweptPlans } from '../../state/usePlans';
import { Segmented } from '../../ui/Segmented';
import { SweepPlayer, SweepProgress } from './SweepPlayer';

const MEASURES = [
  { value: 'whole', label: 'Whole cost' },
  { value: 'change', label: 'Change' },
] as const;

export function SweepView(): ReactElement {
  const plans = useSweptPlans();
  const study = useResults((results) => results.study);
  const format = useFormat();
  const [measure, setMeasure] = useState<'whole' | 'change'>('whole');
  const factors = [...new Set([...SWEEP_FACTORS, ...plans.map(factorOfPlan)])].sort(byRisingFactor);
  const exhibit = sweepExhibit({ plans, shown: study.factor, format, factors, asChange: measure === 'change' });
  return (
    <ExhibitCard
      exhibit={plans.length > 0 ? exhibit : { ...exhibit, chart: undefined, table: undefined }}
      height={190}
      onPick={(column) => studio.work.setParameter('direct_load_factor', factors[column])}
    >
      <div className="flex items-center justify-between gap-3">
        <SweepPlayer />
        <Segmented label="What to chart" value={measure} choices={MEASURES} onChange={setMeasure} />
      </div>
      <p className="text-xs text-muted">
        Play steps the map from no direct loads down to 0. Click a column to choose its plan.
      </p>
      <SweepProgress />
    </ExhibitCard>
  );
}
