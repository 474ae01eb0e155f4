// The page's one studio, and the hooks by which components read it. `app/main.tsx` starts it.
import { useMemo } from 'react';
import { useStore } from 'zustand';
import { browserWorkers } from '../../workers/studioWorkers';
import { once } from '../engine/memoise';
import type { Position } from '../engine/network/network';
import { isLandOrTown } from '../io/gazetteer/placeFault';
import { formatFor, type Format } from '../wording/numbers';
import type { Results } from './results/shownResults';
import { Studio } from './studio';
import { studyOf, type Study } from './work/study';
import { whenOpen } from './work/work';
import { activeScenario, type Workspace } from './work/workspace';

/** Loaded when first needed. */
export const pageGazetteer = once(async () =>
  (await import('../io/gazetteer/gazetteer')).servedGazetteer(document.baseURI),
);

/** A name is a nicety, so a gazetteer that cannot be loaded gives none, as the open sea does. */
async function nearestCityName(position: Position): Promise<string | undefined> {
  try {
    return (await (await pageGazetteer()).nearest(position))?.label;
  } catch {
    return undefined;
  }
}

const landMask = once(async () => {
  const response = await fetch('basemap/land.bin').catch(() => undefined);
  return response?.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
});

/** Without the outline of the land, no place is refused. */
async function isOnLand(position: Position): Promise<boolean> {
  const mask = await landMask();
  return !mask || isLandOrTown(mask, pageGazetteer, position).catch(() => false);
}

export const studio = new Studio(browserWorkers(), { address: document.baseURI, nearestCityName, isOnLand });

export const useWork = studio.work.store;
export const useView = studio.view.store;
export const usePanels = studio.panels;
export const useNotices = studio.notices.store;
export const useBaseline = studio.baseline.store;
export const useContour = studio.contour.store;
export const useSweep = studio.sweep.store;
export const usePreview = studio.preview.store;
export const useDrag = studio.drag.store;
export const useHeadline = studio.headline.store;
export const useHubSearch = studio.searches.store;
export const useImporting = studio.importer.store;
export const useSaving = studio.saving;
export const usePlanCacheVersion = studio.plans.version;

/** For components inside the shell, which appears once a network is open. */
export function useWorkspace(): Workspace {
  return whenOpen(useWork((state) => state.workspace));
}

/** For components inside the shell. Select one field at a time: progress changes several times a second. */
export function useResults<Picked>(pick: (results: Results) => Picked): Picked {
  return useStore(studio.results.store, (results) => pick(whenOpen(results)));
}

export function useFormat(): Format {
  const { parameters } = useWorkspace().baseline;
  return useMemo(() => formatFor(parameters), [parameters]);
}

/** The active scenario at its own factor, whichever factor a sweep is showing. */
export function useActiveStudy(): Study {
  const workspace = useWorkspace();
  return studyOf(workspace.baseline, activeScenario(workspace).scenario);
}
