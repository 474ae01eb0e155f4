import { useMemo, type ReactElement, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Exhibit } from '../../charts/chart';
import { ExhibitCard } from '../../charts/ExhibitCard';
import { placeOfFactor, type ByFactor } from '../../charts/exhibits/byFactor';
import { planAnalysis } from '../../state/analyses';
import { setParameter } from '../../state/edit';
import { cachedPlansAtAllFactors, usePlanCacheVersion } from '../../state/resultCache';
import { useResults } from '../../state/results';
import { AwaitingPlan } from './Pending';
import { useAnalyses } from './useAnalyses';
import { useSubject } from './useSubject';

interface FactorCardsProps {
  readonly exhibits: readonly ((plans: ByFactor) => Exhibit)[];
  /** Controls for the last card. */
  readonly children?: ReactNode;
}

/** Charts against the direct-load factor. They start with the plan shown, and fill in as the others are solved. */
export function FactorCards({ exhibits, children }: FactorCardsProps): ReactElement {
  const subject = useSubject();
  const study = useResults((results) => results.study);
  const plan = useResults((results) => results.plan);
  const swept = usePlanCacheVersion(useShallow(() => cachedPlansAtAllFactors(study)));
  const plans = useMemo(
    () => (plan ? [plan, ...swept.filter(({ parameters }) => parameters.direct_load_factor !== study.factor)] : []),
    [study, plan, swept],
  );
  const { results, pending } = useAnalyses(
    'Following the freight',
    useMemo(() => plans.map((each) => planAnalysis(study, each)), [study, plans]),
  );
  if (!plan) return <AwaitingPlan />;
  if (!results[0]) return pending!;

  const points = results
    .flatMap((profile, index) => (profile ? [{ factor: plans[index].parameters.direct_load_factor, profile }] : []))
    .sort((first, second) => placeOfFactor(first.factor) - placeOfFactor(second.factor));
  const shown = points.findIndex(({ factor }) => factor === study.factor);
  return (
    <>
      {exhibits.map((build, index) => (
        <ExhibitCard
          key={index}
          exhibit={build({ ...subject, points, shown })}
          onPick={(point) => setParameter('direct_load_factor', points[point].factor)}
        >
          {index === exhibits.length - 1 && children}
        </ExhibitCard>
      ))}
      {pending}
    </>
  );
}
