import type { ReactElement, ReactNode } from 'react';
import { ExhibitCard } from '../../charts/ExhibitCard';
import { dayPlanExhibits } from '../../charts/exhibits/days';
import type { History } from '../../engine/network/history';
import { studio, useResults } from '../../state/page';
import { Stopped, useAnalyses, useSubject } from './useAnalyses';

function DayPlanCards({ history }: { readonly history: History }): ReactNode {
  const subject = useSubject();
  const study = useResults((results) => results.study);
  const assignment = useResults((results) => results.assignment);
  const { results, pending } = useAnalyses('Planning each weekday', [
    assignment && studio.analyses.days(study, history),
  ]);
  if (!results[0]) return pending;
  return dayPlanExhibits(subject, results[0]).map((exhibit) => (
    <ExhibitCard key={exhibit.id} height={120} exhibit={exhibit} />
  ));
}

export function ByWeekday(): ReactElement {
  const history = useResults((results) => results.study.baseline.history);
  if (history) return <DayPlanCards history={history} />;
  return <Stopped>This needs freight with dates or weekdays, such as an export of a few months’ shipments.</Stopped>;
}
