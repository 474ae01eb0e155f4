import type { ReactElement, ReactNode } from 'react';
import { ExhibitCard } from '../../charts/ExhibitCard';
import {
  allDirectExhibit,
  crossingsExhibit,
  shipmentSizesExhibit,
  terminalVolumesExhibit,
} from '../../charts/exhibits/freight';
import type { FreightProfile } from '../../engine/analysis/freightProfile';
import { studio, useResults } from '../../state/page';
import { AwaitingPlan, useAnalyses, useSubject } from './useAnalyses';

function useFreight(): [FreightProfile | undefined, ReactElement | undefined] {
  const study = useResults((results) => results.study);
  const { results, pending } = useAnalyses('Measuring the freight', [studio.analyses.freight(study)]);
  return [results[0], pending];
}

export function Sizes(): ReactNode {
  const subject = useSubject();
  const [freight, pending] = useFreight();
  if (!freight) return pending;
  return (
    <>
      <ExhibitCard exhibit={shipmentSizesExhibit(subject, freight)} />
      <ExhibitCard
        exhibit={terminalVolumesExhibit(subject, freight)}
        onPick={(rank) =>
          studio.view.select({
            kind: 'terminal',
            id: subject.network.terminals[freight.volumes.terminals[rank].terminal].id,
          })
        }
      />
    </>
  );
}

export function Consolidation(): ReactNode {
  const subject = useSubject();
  const [freight, pending] = useFreight();
  const networkCost = useResults((results) => results.networkCost);
  const planCost = useResults((results) => results.plan?.cost);
  if (!networkCost) return <AwaitingPlan />;
  return freight ? <ExhibitCard exhibit={allDirectExhibit(subject, freight, networkCost, planCost)} /> : pending;
}

export function Geography(): ReactNode {
  const subject = useSubject();
  const [freight, pending] = useFreight();
  if (!freight) return pending;
  return (['latitude', 'longitude'] as const).map((axis) => (
    <ExhibitCard key={axis} exhibit={crossingsExhibit(subject, freight, axis)} />
  ));
}
