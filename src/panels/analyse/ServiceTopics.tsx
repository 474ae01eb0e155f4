import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { ExhibitCard } from '../../charts/ExhibitCard';
import { lateTerminalsExhibit, serviceByDistanceExhibit, serviceByFactorExhibit } from '../../charts/exhibits/service';
import type { ServiceDetail } from '../../engine/analysis/service';
import { lateOverlay } from '../../map/lateOverlay';
import { useMapOverlay } from '../../map/liveScene';
import { studio, useResults, useView } from '../../state/page';
import { Segmented } from '../../ui/Segmented';
import { FactorCards } from './TravelTopics';
import { useAnalyses, useSubject } from './useAnalyses';

function useService(): [ServiceDetail | undefined, ReactElement | undefined] {
  const study = useResults((results) => results.study);
  const plan = useResults((results) => results.plan);
  const { results, pending } = useAnalyses('Timing the freight', [plan && studio.analyses.plan(study, plan)]);
  return [results[0]?.service, pending];
}

export function ServiceByDistance(): ReactNode {
  const subject = useSubject();
  const [service, pending] = useService();
  return service ? <ExhibitCard exhibit={serviceByDistanceExhibit(subject, service)} /> : pending;
}

export function ServiceByFactor(): ReactElement {
  return <FactorCards exhibits={[serviceByFactorExhibit]} />;
}

const ENDS = [
  { value: 'destinations', label: 'By destination' },
  { value: 'origins', label: 'By origin' },
] as const;

export function LatePlaces(): ReactNode {
  const subject = useSubject();
  const { network } = subject;
  const [service, pending] = useService();
  const [end, setEnd] = useState<'origins' | 'destinations'>('destinations');
  const theme = useView((view) => view.theme);
  useMapOverlay(useMemo(() => service && lateOverlay(network, service[end], theme), [network, service, end, theme]));
  if (!service) return pending;
  return (
    <ExhibitCard
      exhibit={lateTerminalsExhibit(subject, service, end)}
      onPick={(rank) => studio.view.select({ kind: 'terminal', id: network.terminals[service[end][rank].terminal].id })}
    >
      {service.late > 0 && (
        <>
          <Segmented label="Count late freight" value={end} choices={ENDS} onChange={setEnd} />
          <p className="text-xs text-muted">
            On the map, a disc’s area is the amount that is late there, and its colour the share.
          </p>
        </>
      )}
    </ExhibitCard>
  );
}
