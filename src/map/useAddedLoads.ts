import { useMemo } from 'react';
import { planningOf } from '../state/gestures/tableEdits';
import { studio, useDrag, usePlanCacheVersion, usePreview, useResults, useView } from '../state/page';
import { addedLoadsOverlay, planBeforeStep } from './addedLoads';
import { useMapOverlay } from './liveScene';

/** Picks out the direct loads that a lower factor adds, unless the map is showing something else. */
export function useAddedLoads(): void {
  const study = useResults((results) => results.study);
  const loads = useResults(({ loadPlan }) => loadPlan?.loads);
  const theme = useView((view) => view.theme);
  const isMoving = useView(({ shownFactor }) => shownFactor !== undefined);
  const isWanted = useView(
    ({ selection, layers, tab }) => layers.direct !== 'none' && (isMoving || (!selection && tab === 'overview')),
  );
  const isDragging = useDrag(({ drag, adding }) => !!drag || adding);
  const isPreviewing = usePreview(({ preview }) => !!preview);
  const earlier = usePlanCacheVersion(() =>
    isWanted && !isDragging && !isPreviewing && planningOf(study) !== 'table'
      ? planBeforeStep(studio.plans.plansAtAllFactors(study), study.factor, studio.queries.baseline.factor, isMoving)
      : undefined,
  );
  useMapOverlay(
    useMemo(
      () => earlier && loads && addedLoadsOverlay(study.network, earlier, loads, theme),
      [study, earlier, loads, theme],
    ),
  );
}
