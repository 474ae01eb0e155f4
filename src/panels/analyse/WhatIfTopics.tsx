import { useEffect, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { ExhibitCard } from '../../charts/ExhibitCard';
import { priceSensitivityExhibit, speedNetworkExhibit } from '../../charts/exhibits/prices';
import { hubChangesExhibit, marginalCostExhibit, returnsToScaleExhibit } from '../../charts/exhibits/volume';
import { useMapOverlay } from '../../map/liveScene';
import { PALETTES } from '../../map/palette';
import type { Overlay } from '../../map/scene';
import { studio, usePreview, useResults, useView } from '../../state/page';
import type { Query } from '../../state/results/query';
import type { Study } from '../../state/work/study';
import { Button } from '../../ui/Button';
import { terminalsChange } from '../../wording/numbers';
import { useAnalyses, useSubject } from './useAnalyses';

function useWhatIf<Result>(
  label: string,
  queryOf: (study: Study) => Query<Result>,
): [Result | undefined, ReactElement | undefined] {
  const study = useResults((results) => results.assignment && results.study);
  const { results, pending } = useAnalyses(label, [study && queryOf(study)]);
  return [results[0], pending];
}

export function Volume(): ReactNode {
  const subject = useSubject();
  const [answers, pending] = useWhatIf('Scaling the freight', (study) => studio.analyses.volume(study));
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
  const [steps, pending] = useWhatIf('Trying other prices', (study) => studio.analyses.prices(study));
  return steps ? <ExhibitCard exhibit={priceSensitivityExhibit(subject, steps)} height={200} /> : pending;
}

const PREVIEW_TITLE = 'Use the high-speed network';
const FIRST_PENALTY_SHOWN = 10;

function clearOwnPreview(): void {
  if (usePreview.getState().preview?.title === PREVIEW_TITLE) studio.preview.show(undefined);
}

export function HighSpeed(): ReactNode {
  const subject = useSubject();
  const [networks, pending] = useWhatIf('Designing for dearer sorts', (study) => studio.analyses.speed(study));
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
    studio.preview.show({ title: PREVIEW_TITLE, detail, network: subject.network, assignment });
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
