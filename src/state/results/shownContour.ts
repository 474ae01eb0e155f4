import { create } from 'zustand';
import { measureSince } from '../../../workers/timing';
import type { Costing } from '../../engine/assignment/networkCost';
import type { Contour } from '../../engine/contour/contour';
import type { Notices } from '../view/notices';
import type { Study } from '../work/study';
import type { Results } from './shownResults';
import type { ContourSubject, StudyQueries } from './studyQueries';

export interface ContourState {
  readonly costings: Readonly<Record<'move' | 'add', Costing>>;
  readonly subject?: ContourSubject;
  /** That of `subject` in the present scenario, once its first pass is done. */
  readonly contour?: Contour;
}

/** The contour on the map, coarse at first. */
export class ShownContour {
  readonly store = create<ContourState>(() => ({ costings: { move: 'smooth', add: 'whole-trucks' } }));
  private key?: string;
  private withdraw = new AbortController();

  constructor(
    private readonly queries: StudyQueries,
    private readonly notices: Notices,
  ) {}

  get isPricing(): boolean {
    const { subject, contour } = this.store.getState();
    return !!subject && contour?.done !== 1;
  }

  setCosting(kind: 'move' | 'add', costing: Costing): void {
    this.store.setState(({ costings }) => ({ costings: { ...costings, [kind]: costing } }));
  }

  /** The subject for moving this hub, or without one for adding a hub. */
  subjectFor(hubId: string | undefined): ContourSubject {
    return { hubId, costing: this.store.getState().costings[hubId === undefined ? 'add' : 'move'] };
  }

  show(study: Study, subject: ContourSubject | undefined): void {
    const query = subject && this.queries.contour(study, subject);
    if (query?.key === this.key) return;
    this.key = query?.key;
    this.withdraw.abort();
    this.withdraw = new AbortController();
    this.store.setState({ subject, contour: undefined });
    const { signal } = this.withdraw;
    const started = performance.now();
    const draw = (contour: Contour): void => {
      if (signal.aborted) return;
      if (!this.store.getState().contour) measureSince('contour: first picture', started);
      if (contour.done === 1) measureSince('contour: complete', started);
      this.store.setState({ contour });
    };
    query
      ?.request({ signal, onProgress: draw })
      .then(draw, (error: unknown) => this.notices.showFailure('The contour could not be drawn', error));
  }

  /**
   * Starts the worker and draws a first picture unseen, so that the planner's own first contour meets compiled code.
   * A fault shows again, and is told, when one is asked for.
   */
  warmUp({ study, assignment }: Results): void {
    if (this.key || !assignment) return;
    const enough = new AbortController();
    const query = this.queries.contour(study, this.subjectFor(study.network.hubs[0].id));
    query.request({ signal: enough.signal, onProgress: () => enough.abort() }).catch(() => {});
  }
}
