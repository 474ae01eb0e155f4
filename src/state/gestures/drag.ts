// A hub being moved, by pointer or by keys, or a new one being placed.
import type { HubOutcome, Layout, PricedChange, ServiceEffect } from '../../../workers/studyApi';
import { measureSince } from '../../../workers/timing';
import { nextHubId, type HubChange } from '../../engine/location/hubChange';
import type { Network, Position } from '../../engine/network/network';
import type { Plan } from '../../engine/plan/plan';
import type { PlaceFault } from '../../io/gazetteer/placeFault';
import { layoutOf } from '../results/studyQueries';
import { studyOf, studyWithLayout, type Study } from '../work/study';
import type { GestureContext } from './context';
import { networkAfter, samePosition, type HubEdits, type WayBack } from './hubEdits';
import { placeFault } from './placeFault';
import { create } from 'zustand';

/** The network with the hub at one position. Every frame starts from the state at the drag's start. */
export interface DragFrame extends HubOutcome {
  readonly position: Position;
  readonly network: Network;
}

export interface Drag {
  readonly kind: 'move' | 'add';
  readonly hubId: string;
  /** Where the pointer is. The rest follows as quickly as the worker can. */
  readonly position: Position;
  /** Where the hub stood before it was last moved about: a drop exactly there restores that state. */
  readonly wayBack?: WayBack;
  readonly byKeys?: boolean;
  /** Where a drop is refused: off the map or under a control, or where no hub may stand. */
  readonly isOutOfView?: boolean;
  readonly fault?: PlaceFault;
  readonly near?: string;
  readonly frame?: DragFrame;
  /** The instant plan of this frame or, for a moment, of the one before. */
  readonly priced?: PricedChange;
  /** Against the drag's start. It is brought up to date when the pointer rests, and now and then while it moves. */
  readonly serviceChange?: ServiceEffect;
  /** The finished plan of a drop exactly here, where that is known: at a star, or where the hub has stood. */
  readonly finished?: Plan;
}

/** Where a hub was let go. Without an id it is a new one. */
export interface Drop {
  readonly hubId?: string;
  readonly position: Position;
}

interface Session {
  readonly study: Study;
  readonly layout: Layout;
  readonly release: () => void;
  busy?: boolean;
  dropped?: boolean;
  /** The position for which service was last worked out, and when. */
  serviced?: { readonly position: Position; readonly at: number };
}

/** About as often as a moving figure can be read. */
const SERVICE_MILLISECONDS = 250;

export interface DragState {
  readonly drag?: Drag;
  /** A click on the map places a new hub. */
  readonly adding: boolean;
}

export class HubDrag {
  readonly store = create<DragState>(() => ({ adding: false }));
  private session?: Session;

  constructor(
    private readonly studio: GestureContext,
    private readonly hubs: HubEdits,
  ) {}

  setAdding(adding: boolean): void {
    this.cancel();
    if (adding) this.studio.view.select(undefined);
    this.store.setState({ adding });
  }

  /** A drag belongs to the study on which it began. */
  endUnlessOn(study: Study | undefined): void {
    if (this.session && study !== this.session.study) this.end();
  }

  /** Readies the worker as the pointer nears a hub, so that the first step is as quick as the rest. */
  prepare(): void {
    const { study, assignment, plan } = this.studio.results.current;
    // A fault here shows again, and is told, when the drag begins.
    if (assignment && !this.session)
      this.studio.queries.onLayout(layoutOf(study, assignment, plan), (api, held) => api.prepare(held)).catch(() => {});
  }

  /**
   * Takes a hub, or without an id a new one, to a position. It cannot, and gives false, while the terminals are not yet
   * assigned, closed lanes leave no plan, or the last drop is still being settled.
   */
  moveTo(
    hubId: string | undefined,
    position: Position,
    { byKeys, isOutOfView }: Pick<Drag, 'byKeys' | 'isOutOfView'> = {},
  ): boolean {
    const { study, assignment, plan, status } = this.studio.results.current;
    if (status === 'blocked')
      this.studio.notices.show('Hubs can be dragged again once there is a plan to measure from.');
    if (!assignment || status === 'blocked' || this.session?.dropped) return false;
    if (this.session) this.update({ position, byKeys, isOutOfView });
    else {
      this.studio.preview.show(undefined);
      // A new hub follows the pointer for as long as that is over the map, and its star cannot wait so long.
      const release = this.studio.planQueue.hold(hubId === undefined ? 'background' : 'soon');
      this.session = { study, layout: layoutOf(study, assignment, plan), release };
      const drag: Drag =
        hubId === undefined
          ? { kind: 'add', hubId: nextHubId(study), position }
          : { kind: 'move', hubId, position, wayBack: this.hubs.waysBack(hubId).at(-1) };
      this.store.setState({ drag: { ...drag, byKeys, isOutOfView } });
    }
    const current = this.session!;
    void Promise.all([this.studio.nearestCityName(position), placeFault(this.studio, study, position)]).then(
      ([near, fault]) => {
        const { drag } = this.store.getState();
        if (this.session === current && (near !== drag?.near || fault !== drag?.fault)) this.update({ near, fault });
      },
    );
    void this.catchUp(current);
    return true;
  }

  drop(): void {
    if (!this.session) return;
    this.session.dropped = true;
    void this.catchUp(this.session);
  }

  /** A drop that has not yet become an edit. */
  get unsettledDrop(): Drop | undefined {
    const { drag } = this.store.getState();
    if (!drag || !this.session?.dropped || drag.isOutOfView) return undefined;
    return { hubId: drag.kind === 'move' ? drag.hubId : undefined, position: drag.position };
  }

  /** Puts back a hub that is still being dragged. One that has been dropped stays dropped. */
  cancel(): void {
    if (!this.session?.dropped) this.end();
  }

  private end(): void {
    this.session?.release();
    this.session = undefined;
    this.store.setState({ drag: undefined });
  }

  /** Works on the latest position only, however many the pointer has passed through meanwhile. */
  private async catchUp(own: Session): Promise<void> {
    if (own.busy) return;
    own.busy = true;
    const latest = (): Drag | undefined => (this.session === own ? this.store.getState().drag : undefined);
    try {
      for (let drag = latest(); drag; drag = latest()) {
        const { frame } = drag;
        const isResting = frame?.position === drag.position;
        const isServiceDue =
          frame &&
          own.serviced?.position !== frame.position &&
          (isResting || performance.now() - (own.serviced?.at ?? 0) > SERVICE_MILLISECONDS);
        if (isServiceDue && !own.dropped) await this.workOutService(own, drag, frame);
        else if (!frame || !isResting) await this.step(own, drag);
        else if (own.dropped) await this.commit(own, drag, frame);
        else break;
      }
    } catch (error) {
      if (this.session === own) this.end();
      this.studio.notices.showFailure('The hub could not be placed', error);
    }
    own.busy = false;
  }

  private async step(own: Session, { kind, hubId, position }: Drag): Promise<void> {
    const hub = own.study.network.hubs.findIndex(({ id }) => id === hubId);
    const change: HubChange = kind === 'move' ? { kind, hub, position } : { kind, id: hubId, position };
    const started = performance.now();
    await this.studio.queries.onLayout(own.layout, async (api, held) => {
      // Asked together, so that the worker need not wait for the page between the two.
      const changing = api.changeHub(held, change);
      const pricing = api.priceChange(own.layout.key);
      const showFrame = (outcome: HubOutcome): void => {
        if (this.session !== own) return;
        const network = networkAfter(own.study, outcome, hubId, kind === 'add' ? 'New hub' : undefined);
        this.update({ frame: { ...outcome, position, network } });
      };
      const [, priced] = await Promise.all([changing.then(showFrame), pricing]);
      measureSince('drag round trip', started);
      if (this.session === own) this.update({ priced, finished: undefined });
    });
  }

  private async workOutService(own: Session, { wayBack }: Drag, frame: DragFrame): Promise<void> {
    const { baseline, factor } = own.study;
    const isBack = wayBack && samePosition(wayBack.hub, frame.position);
    const after = isBack
      ? studyOf(baseline, wayBack.scenario, factor)
      : studyWithLayout(own.study, frame.network, frame.assignment);
    const serviceChange = await this.studio.queries.onLayout(own.layout, (api, held) => api.serviceChange(held));
    own.serviced = { position: frame.position, at: performance.now() };
    if (this.session === own) this.update({ serviceChange, finished: this.studio.queries.plan(after).cached() });
  }

  private async commit(own: Session, { kind, hubId, wayBack, isOutOfView }: Drag, frame: DragFrame): Promise<void> {
    // The edit sets off much work, which is kept out of the task that handles the pointer.
    await new Promise((resolve) => setTimeout(resolve));
    const start = own.study.network.hubs.find(({ id }) => id === hubId);
    const name = start?.name ?? (await this.hubs.newNameAt(own.study, hubId, frame.position));
    const nameThere = start ? await this.hubs.nameAt(own.study, start, frame.position) : name;
    const fault = isOutOfView ? 'out of view' : await placeFault(this.studio, own.study, frame.position);
    if (this.session !== own) return;
    if (fault) {
      this.studio.notices.show(`A hub cannot be dropped ${fault}, so nothing has changed.`);
      return this.end();
    }
    if (start && samePosition(start, frame.position)) return this.end();
    if (wayBack && samePosition(wayBack.hub, frame.position)) this.hubs.goBack(`Move ${name} back`, wayBack);
    else {
      const network = networkAfter(own.study, frame, hubId, nameThere);
      this.hubs.commit(`${kind === 'add' ? 'Add' : 'Move'} ${name}`, hubId, network, frame);
    }
    this.end();
    this.studio.view.select({ kind: 'hub', id: hubId });
  }

  private update(changes: Partial<Drag>): void {
    this.store.setState(({ drag }) => ({ drag: drag && { ...drag, ...changes } }));
  }
}
