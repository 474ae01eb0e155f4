// A hub in the hand: one being moved, by pointer or by keys, or a new one being placed.
import { create } from 'zustand';
import type { HubChange, HubOutcome, Layout } from '../../workers/study.worker';
import type { Network, Position } from '../engine/network/network';
import type { LoadPlan } from '../engine/routing/loadPlan';
import { nearestCityName } from './gazetteer';
import { commitHubEdit, goBack, networkAfter, nextHubId, waysBack, type WayBack } from './hubEdits';
import { notifyFailure } from './notices';
import { holdBackgroundPlans } from './plans';
import { showPreview } from './preview';
import { layoutOf, onLayout } from './quickAnswers';
import { currentResults, useResultsStore } from './results';
import { select } from './selection';
import type { Study } from './study';
import { measureSince } from '../../workers/timing';

/** The network with the hub at one position. Every frame starts from the state at the drag's start. */
export interface DragFrame extends HubOutcome {
  readonly position: Position;
  readonly network: Network;
}

export interface Drag {
  readonly kind: 'move' | 'add';
  readonly hubId: string;
  /** Where the hand is. The rest follows as quickly as the worker can. */
  readonly position: Position;
  /** Where the hub stood before it was last moved about: a drop exactly there restores that state. */
  readonly wayBack?: WayBack;
  readonly byKeys?: boolean;
  readonly near?: string;
  readonly frame?: DragFrame;
  /** The instant plan of this frame or, for a moment, of the one before. */
  readonly loadPlan?: LoadPlan;
}

interface Session {
  readonly study: Study;
  readonly layout: Layout;
  readonly release: () => void;
  busy?: boolean;
  dropped?: boolean;
}

export const useDrag = create<{ readonly drag?: Drag }>(() => ({}));

let session: Session | undefined;

const update = (changes: Partial<Drag>): void =>
  useDrag.setState(({ drag }) => ({ drag: drag && { ...drag, ...changes } }));

export const samePosition = (first: Position, second: Position): boolean =>
  first.latitude === second.latitude && first.longitude === second.longitude;

/** Readies the worker as the hand nears a hub, so that the first step is as quick as the rest. */
export function prepareDrag(): void {
  const { study, assignment } = currentResults();
  // A fault here shows again, and is told, when the drag begins.
  if (assignment && !session) onLayout(layoutOf(study, assignment), (api, held) => api.prepare(held)).catch(() => {});
}

/**
 * Takes a hub, or without an id a new one, to a position. It cannot, and gives false, while the terminals are not yet
 * assigned or the last drop is still being settled.
 */
export function dragHub(hubId: string | undefined, position: Position, { byKeys }: Pick<Drag, 'byKeys'> = {}): boolean {
  const { study, assignment } = currentResults();
  if (!assignment || session?.dropped) return false;
  if (session) update({ position, byKeys });
  else {
    showPreview(undefined);
    session = { study, layout: layoutOf(study, assignment), release: holdBackgroundPlans() };
    const drag: Drag =
      hubId === undefined
        ? { kind: 'add', hubId: nextHubId(study), position }
        : { kind: 'move', hubId, position, wayBack: waysBack(hubId).at(-1) };
    useDrag.setState({ drag: { ...drag, byKeys } });
  }
  const current = session;
  void nearestCityName(position).then(
    (near) => session === current && near !== useDrag.getState().drag?.near && update({ near }),
  );
  void catchUp(session);
  return true;
}

export function dropHub(): void {
  if (!session) return;
  session.dropped = true;
  void catchUp(session);
}

/** Puts back a hub that is still in the hand. One that has been dropped stays dropped. */
export function cancelDrag(): void {
  if (!session?.dropped) endDrag();
}

function endDrag(): void {
  session?.release();
  session = undefined;
  useDrag.setState({ drag: undefined });
}

/** Works on the latest position only, however many the hand has passed through meanwhile. */
async function catchUp(own: Session): Promise<void> {
  if (own.busy) return;
  own.busy = true;
  const latest = (): Drag | undefined => (session === own ? useDrag.getState().drag : undefined);
  try {
    for (let drag = latest(); drag; drag = latest()) {
      if (drag.frame?.position !== drag.position) await step(own, drag);
      else if (own.dropped) await commit(own, drag, drag.frame);
      else break;
    }
  } catch (error) {
    if (session === own) endDrag();
    notifyFailure('The hub could not be placed', error);
  }
  own.busy = false;
}

async function step(own: Session, { kind, hubId, position }: Drag): Promise<void> {
  const hub = own.study.network.hubs.findIndex(({ id }) => id === hubId);
  const change: HubChange = kind === 'move' ? { kind, hub, position } : { kind, id: hubId, position };
  const started = performance.now();
  await onLayout(own.layout, async (api, held) => {
    // Asked together, so that the worker need not wait for the page between the two.
    const changing = api.changeHub(held, change);
    const planning = api.planChange(own.layout.key);
    const showFrame = (outcome: HubOutcome): void => {
      if (session !== own) return;
      const network = networkAfter(own.study, outcome, hubId, kind === 'add' ? 'New hub' : undefined);
      update({ frame: { ...outcome, position, network } });
    };
    const [, loadPlan] = await Promise.all([changing.then(showFrame), planning]);
    measureSince('drag round trip', started);
    if (session === own) update({ loadPlan });
  });
}

async function commit(own: Session, { kind, hubId, wayBack }: Drag, frame: DragFrame): Promise<void> {
  // The edit sets off much work, which is kept out of the task that handles the pointer.
  await new Promise((resolve) => setTimeout(resolve));
  const start = own.study.network.hubs.find(({ id }) => id === hubId);
  const name = start?.name ?? (await nearestCityName(frame.position)) ?? `Hub ${hubId}`;
  if (session !== own) return;
  if (start && samePosition(start, frame.position)) return endDrag();
  if (wayBack && samePosition(wayBack.hub, frame.position)) goBack(`Move ${name} back`, wayBack);
  else {
    const network = networkAfter(own.study, frame, hubId, name);
    commitHubEdit(`${kind === 'add' ? 'Add' : 'Move'} ${name}`, hubId, network, frame);
  }
  endDrag();
  select({ kind: 'hub', id: hubId });
}

useResultsStore.subscribe((results) => session && results?.study !== session.study && endDrag());
