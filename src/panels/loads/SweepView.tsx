import type { ReactElement } from 'react';
import { ExhibitCard } from '../../charts/ExhibitCard';
import { sweepExhibit } from '../../charts/exhibits/sweep';
import { byRisingFactor, SWEEP_FACTORS } from '../../engine/analysis/sweepOrder';
import { setParameter } from '../../state/edit';
import { useResults } from '../../state/results';
import { factorOfPlan, useSweptPlans } from '../../state/sweep';
import { useFormat } from '../../state/useFormat';
import { SweepPlayer } from './SweepPlayer';
import { SweepProgress } from './SweepProgress';

export function SweepView(): ReactElement {
  const plans = useSweptPlans();
  const shown = useResults((results) => results.study.factor);
  const format = useFormat();
  const factors = [...new Set([...SWEEP_FACTORS, ...plans.map(factorOfPlan)])].sort(byRisingFactor);
  const exhibit = sweepExhibit({ plans, shown, format, factors });
  return (
    <ExhibitCard
      exhibit={plans.length > 0 ? exhibit : { ...exhibit, chart: undefined, table: undefined }}
      height={210}
      onPick={(column) => setParameter('direct_load_factor', factors[column])}
    >
      <SweepPlayer />
      <SweepProgress />
    </ExhibitCard>
  );
}
