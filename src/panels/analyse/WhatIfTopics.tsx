import { useEffect, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { ExhibitCard } from '../../charts/ExhibitCard';
import { priceSensitivityExhibit, speedNetworkExhibit } from '../../charts/exhibits/prices';
import { hubChangesExhibit, marginalCostExhibit, returnsToScaleExhibit } from '../../charts/exhibits/volume';
import { terminalsChange } from '../../charts/exhibits/wording';
import type { Assignment } from '../../engine/assignment/assignment';
import { useMapOverlay } from '../../map/overlays';
import { PALETTES } from '../../map/palette';
import type { Overlay } from '../../map/scene';
import { priceAnalysis, speedAnalysis, volumeAnalysis, type Analysis } from '../../state/analyses';
import { showPreview, usePreview } from '../../state/preview';
import { useResults } from '../../state/results';
import type { Study } from '../../state/study';
import { useView } from '../../state/view';
import { Button } from '../../ui/Button';
import { AwaitingPlan } from './Pending';
import { useAnalyses } from './useAnalyses';
import { useSubject } from './useSubject';

function useWhatIf<Result>(
  label: string,
  analysisOf: (study: Study, assignment: Assignment) => Analysis<Result>,
): [Result | undefined, ReactElement | undefined] {
  const study = useResults((results) => results.study);
  const assignment = useResults((results) => results.assignment);
  const analyses = useMemo(() => (assignment ? [analysisOf(study, assignment)] : []), [analysisOf, study, assignment]);
  const { results, pending } = useAnalyses(label, analyses);
  return [results[0], assignment ? pending : <AwaitingPlan key="plan" />];
}

export function Volume(): ReactNode {
  const subject = useSubject();
  const [answers, pending] = useWhatIf('Scaling the freight', volumeAnalysis);
  const theme = useView((view) => view.theme);
  const overlay = useMemo((): Overlay | undefined => {
    if (!answers?.scaling.everChanged.length) return undefined;
    const colour = PALETTES[theme].ink;
    return {
      marks: answers.scaling.everChanged.map((terminal) => ({
        position: subject.network.terminals[terminal],
        colour,
        radius: 6,
      })),
      legend: [{ label: 'Changes hub at some volume', colour, shape: 'ring' }],
    };
  }, [answers, subject, theme]);
  useMapOverlay(overlay);
  if (!answers) return pending;
  return (
    <>
      <ExhibitCard exhibit={returnsToScaleExhibit(subject, answers.scaling)} />
      <ExhibitCard exhibit={hubChangesExhibit(subject, answers.scaling)} height={130} />
      <ExhibitCard exhibit={marginalCostExhibit(subject, answers.marginal)} />
    </>
  );
}

export function Prices(): ReactNode {
  const subject = useSubject();
  const [steps, pending] = useWhatIf('Trying other prices', priceAnalysis);
  return steps ? <ExhibitCard exhibit={priceSensitivityExhibit(subject, steps)} height={200} /> : pending;
}

const PREVIEW_TITLE = 'Use the high-speed network';
const FIRST_PENALTY_SHOWN = 10;

function clearOwnPreview(): void {
  if (usePreview.getState().preview?.title === PREVIEW_TITLE) showPreview(undefined);
}

export function HighSpeed(): ReactNode {
  const subject = useSubject();
  const [networks, pending] = useWhatIf('Designing for dearer sorts', speedAnalysis);
  const [picked, setPicked] = useState<number>();
  const previewed = usePreview(({ preview }) => preview?.assignment);
  useEffect(() => clearOwnPreview, []);
  if (!networks) return pending;

  const chosen = picked ?? networks.findIndex(({ penalty }) => penalty === FIRST_PENALTY_SHOWN);
  const show = (index: number): void => {
    const { assignment, changed, penalty } = networks[index];
    setPicked(index);
    if (changed.length === 0) return clearOwnPreview();
    const detail = `With sorts at ${penalty}× their cost, ${terminalsChange(changed.length)}`;
    showPreview({ title: PREVIEW_TITLE, detail, network: subject.network, assignment });
  };
  const isOnMap = previewed === networks[chosen].assignment;
  return (
    <ExhibitCard exhibit={speedNetworkExhibit(subject, networks, chosen)} onPick={show}>
      {networks[chosen].changed.length > 0 && (
        <Button
          small
          className="self-start"
          aria-pressed={isOnMap}
          onClick={() => (isOnMap ? clearOwnPreview() : show(chosen))}
        >
          Show on the map
        </Button>
      )}
    </ExhibitCard>
  );
}
