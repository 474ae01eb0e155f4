import type { Remote } from 'comlink';
import { create } from 'zustand';
import type { ContourApi } from '../../workers/contour.worker';
import { webWorkers, WorkerPool } from '../../workers/pool';
import type { Costing } from '../engine/assignment/networkCost';
import type { Contour } from '../engine/contour/contour';
import { cancelDrag } from './drag';
import { notifyFailure } from './notices';
import { layoutOf, layoutToSend, requestAssignment } from './quickAnswers';
import { cachedAssignment } from './resultCache';
import { useResultsStore } from './results';
import { select, useSelection } from './selection';
import type { Study } from './study';
import { measureSince } from '../../workers/timing';
import { useWorkspaceStore } from './workspace';

/** The contour for moving one hub, or without a `hubId` for adding one. */
export interface ContourSubject {
  readonly hubId?: string;
  readonly costing: Costing;
}

interface ContourState {
  /** A click on the map places a new hub. */
  readonly adding: boolean;
  /** What the map shows for a selected hub. */
  readonly forHub: 'contour' | 'lanes';
  readonly costings: Readonly<Record<'move' | 'add', Costing>>;
  readonly subject?: ContourSubject;
  /** That of `subject` in the present scenario, once its first pass is done. */
  readonly contour?: Contour;
}

export const useContour = create<ContourState>(() => ({
  adding: false,
  forHub: 'contour',
  costings: { move: 'smooth', add: 'whole-trucks' },
}));

const worker = new WorkerPool<ContourApi>(
  1,
  webWorkers(() => new Worker(new URL('../../workers/contour.worker.ts', import.meta.url), { type: 'module' })),
);

const withLand = new WeakSet<object>();

async function loadLand(api: Remote<ContourApi>): Promise<void> {
  await api.loadLand(new URL('basemap/land.bin', document.baseURI).href);
  withLand.add(api);
}

/**
 * Starts the worker and draws a first picture unseen, so that the planner's own first contour meets compiled code.
 * A fault shows again, and is told, when one is asked for.
 */
export function warmUpContour(): void {
  if (useContour.getState().subject) return;
  const results = useResultsStore.getState();
  const enough = new AbortController();
  const subject = { hubId: results?.network.hubs[0]?.id, costing: 'smooth' } as const;
  const warmed = results?.assignment
    ? requestContour(results.study, subject, enough.signal, () => enough.abort())
    : worker.run(loadLand);
  warmed.catch(() => {});
}

/** The complete contour of any study. The coarser pictures on the way go to `onPicture`. */
export async function requestContour(
  study: Study,
  { hubId, costing }: ContourSubject,
  signal?: AbortSignal,
  onPicture?: (contour: Contour) => void,
): Promise<Contour> {
  // Nothing is awaited without need, so that the worker is pricing while the page renders the selection.
  const assignment = cachedAssignment(study) ?? (await requestAssignment(study, signal));
  const hub = hubId === undefined ? 'new' : study.network.hubs.findIndex(({ id }) => id === hubId);
  const contour = await worker.run(async (api) => {
    if (!withLand.has(api)) await loadLand(api);
    if (signal?.aborted) return undefined;
    const giveUp = (): void => void api.giveUp();
    signal?.addEventListener('abort', giveUp);
    try {
      let picture = await api.begin(layoutToSend(api, layoutOf(study, assignment)), hub, costing);
      while (picture && !signal?.aborted) {
        const next = picture.done < 1 && api.nextPicture();
        onPicture?.(picture);
        if (!next) return picture;
        picture = await next;
      }
    } finally {
      signal?.removeEventListener('abort', giveUp);
    }
  });
  signal?.throwIfAborted();
  return contour as Contour;
}

export function setAdding(adding: boolean): void {
  cancelDrag();
  if (adding) select(undefined);
  useContour.setState({ adding });
}

export function setContourCosting(kind: 'move' | 'add', costing: Costing): void {
  useContour.setState(({ costings }) => ({ costings: { ...costings, [kind]: costing } }));
}

function wantedSubject({ network }: Study): ContourSubject | undefined {
  const { adding, forHub, costings } = useContour.getState();
  const { selection } = useSelection.getState();
  if (adding) return { costing: costings.add };
  const hub = selection?.kind === 'hub' && network.hubs.find(({ id }) => id === selection.id);
  return hub && forHub === 'contour' ? { hubId: hub.id, costing: costings.move } : undefined;
}

let shown = { key: '', drop: new AbortController() };

function follow(): void {
  const results = useResultsStore.getState();
  const subject = results?.assignment && wantedSubject(results.study);
  const key = subject ? JSON.stringify([results.study.layoutKey, subject]) : '';
  if (key === shown.key) return;
  shown.drop.abort();
  shown = { key, drop: new AbortController() };
  useContour.setState({ subject, contour: undefined });
  if (!subject) return;
  const started = performance.now();
  requestContour(results.study, subject, shown.drop.signal, (contour) => {
    if (!useContour.getState().contour) measureSince('contour: first picture', started);
    if (contour.done === 1) measureSince('contour: complete', started);
    useContour.setState({ contour });
  }).catch((error: unknown) => notifyFailure('The contour could not be drawn', error));
}

useResultsStore.subscribe(follow);
useContour.subscribe(follow);
useSelection.subscribe(({ selection }) => (selection && useContour.getState().adding ? setAdding(false) : follow()));
useWorkspaceStore.subscribe(() => useContour.setState({ adding: false }));
