import type { StoreApi } from 'zustand';
import { once } from '../engine/memoise';
import { studio, useHeadline, useSaving } from '../state/page';
import type { Results } from '../state/results/shownResults';
import { openWithPlans } from '../state/saving/finishedPlans';
import { workToResume } from '../state/saving/status';
import { fetchSample, isSampleName, OPENING_SAMPLE, type SampleName } from '../state/work/samples';

/** A search for the assignment takes seconds, and a network with no hubs has no costs at all. */
const LONGEST_WAIT_MILLISECONDS = 600;
/** A plan that is saved or packed is there before the map, which has the cores to itself for this long after the page is asked for. */
const MAP_START_MILLISECONDS = 2500;

/** Resolves with the store's first state that passes the test. The moment is marked on the performance timeline. */
function first<State>(mark: string, store: StoreApi<State>, test: (state: State) => boolean): Promise<void> {
  return new Promise((resolve) => {
    const stopWatching = store.subscribe((state) => {
      if (!test(state)) return;
      stopWatching();
      performance.mark(mark);
      resolve();
    });
  });
}

const firstCosts = once(() => first('first costs', useHeadline, ({ total }) => total !== undefined));

/** The map and the solvers wait for this: they are slow to start, and on few cores would hold the first costs up. */
export function firstCostsOrSoon(): Promise<void> {
  return Promise.race([firstCosts(), new Promise<void>((resolve) => setTimeout(resolve, LONGEST_WAIT_MILLISECONDS))]);
}

async function keepForOfflineUse(): Promise<void> {
  const registration = await navigator.serviceWorker.register('offline.js');
  const tellOfNewerBuild = (): void => {
    if (!registration.waiting || !registration.active) return;
    studio.notices.show(
      'A newer version of the studio is ready. It opens once you have closed all of the studio’s tabs.',
    );
  };
  const watchInstalling = (): void => registration.installing?.addEventListener('statechange', tellOfNewerBuild);
  registration.addEventListener('updatefound', watchInstalling);
  watchInstalling();
  tellOfNewerBuild();
}

function afterFirstPlan(): void {
  setTimeout(() => studio.contour.warmUp(studio.results.current), MAP_START_MILLISECONDS - performance.now());
  // Where there are no service workers, as on plain HTTP or in a private window, the studio simply needs its server.
  if (import.meta.env.PROD) keepForOfflineUse().catch(() => {});
}

/** Once the work is stored, a reload brings it back, and not the sample afresh. */
function dropSampleFromAddress(): void {
  const address = new URL(location.href);
  address.searchParams.delete('sample');
  if (address.href !== location.href) history.replaceState(history.state, '', address);
}

const startSaving = once(async () => {
  const autosave = await studio.autosave();
  addEventListener('beforeunload', (event) => autosave.hasUnsavedWork && event.preventDefault());
  addEventListener('pagehide', () => autosave.noteUnsavedWork());
  addEventListener('pageshow', ({ persisted }) => persisted && autosave.dropNotes());
  return autosave;
});

export async function openSample(name: SampleName): Promise<void> {
  const { workspace, plans } = await fetchSample(name);
  openWithPlans(studio.plans, workspace, plans, () => studio.work.open(workspace));
}

/** Opens the first workspace: the sample that the address names (`?sample=small`), the saved work, or the opening sample. */
export async function startUp(): Promise<void> {
  void studio.workers.study.run(async () => undefined);
  void firstCosts();
  const isSettled = (results: Results | undefined): boolean =>
    !!results && results.status !== 'assigning' && results.status !== 'solving';
  void first('first plan', studio.results.store, isSettled).then(afterFirstPlan);
  useSaving.subscribe(({ workId }) => workId && dropSampleFromAddress());

  const asked = new URLSearchParams(location.search).get('sample');
  const saved = isSampleName(asked) ? undefined : workToResume();
  try {
    const isResumed = saved !== undefined && (await (await startSaving()).resume(saved));
    if (!isResumed) await openSample(isSampleName(asked) ? asked : OPENING_SAMPLE);
    void firstCostsOrSoon().then(() => studio.workers.plans.warmUp());
  } catch (error) {
    studio.notices.showFailure('The network could not be loaded', error);
  }
  await startSaving().catch((error: unknown) => studio.notices.showFailure('Your work is not being saved', error));
}
