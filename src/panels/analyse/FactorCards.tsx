import type { ReactElement, ReactNode } from 'react';
import type { Exhibit } from '../../charts/chart';
import { ExhibitCard } from '../../charts/ExhibitCard';
import type { ByFactor } from '../../charts/exhibits/byFactor';
import { byRisingFactor } from '../../engine/analysis/sweepOrder';
import { studio, useResults } from '../../state/page';
import { factorOfPlan } from '../../state/results/planCache';
import { useSweptPlans } from '../../state/usePlans';
import { SweepProgress } from '../loads/SweepPlayer';
import { AwaitingPlan, useAnalyses, useSubject } from './useAnalyses';

interface FactorCardsProps {
  readonly exhibits: readonly ((plans: ByFactor) => Exhibit)[];
  /** Controls for the last card. */
  readonly children?: ReactNode;
}

/** Charts against the direct-load factor. They start with the plan shown, and fill in as the others are solved. */
export function FactorCards({ exhibits, children }: FactorCardsProps): ReactElement {
  const subject = useSubject();
  const study = useResults((results) => results.study);
  const swept = useSweptPlans();
  const plan = useResults((results) => results.plan) ?? swept.find((each) => factorOfPlan(each) === study.factor);
  const plans = plan ? [plan, ...swept.filter((each) => factorOfPlan(each) !== study.factor)] : [];
  const { results, pending } = useAnalyses(
    'Following the freight',
    plans.map((each) => studio.analyses.plan(study, each)),
  );
  if (!plan) return <AwaitingPlan />;
  if (!results[0]) return pending!;

  const points = results
    .flatMap((profile, index) => (profile ? [{ factor: factorOfPlan(plans[index]), profile }] : []))
    .sort((first, second) => byRisingFactor(first.factor, second.factor));
  const shown = points.findIndex(({ factor }) => factor === study.factor);
  return (
    <>
      <div className="border-b px-4 py-2 empty:hidden">
        <SweepProgress />
      </div>
      {exhibits.map((build, index) => (
        <ExhibitCard
          key={index}
          exhibit={build({ ...subject, points, shown })}
          onPick={(point) => studio.work.setParameter('direct_load_factor', points[point].factor)}
        >
          {index === exhibits.length - 1 && children}
        </ExhibitCard>
      ))}
      {pending}
    </>
  );
}
