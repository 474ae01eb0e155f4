import { create } from 'zustand';
import { measureSince } from '../../../workers/timing';
import type { Contour } from '../../engine/contour/contour';
import type { Stars } from '../../engine/contour/stars';
import type { Survey, SurveyProgress } from '../../engine/contour/survey';
import { isInputError } from '../../engine/inputError';
import type { Position } from '../../engine/network/network';
import type { Notices } from '../view/notices';
import type { ContourQueries, ContourSubject } from './contourQueries';
import type { Results } from './shownResults';

/** A star as the map shows it. */
export interface ShownStar {
  readonly kind: keyof Stars;
  readonly position: Position;
  /** What the headline will give as the network's change after a drop there. */
  readonly change: number;
  readonly moreOutside: number;
  /** See `PricedPlace`. */
  readonly replaces?: readonly string[];
}

/** The best place and, if it is another, the best nearby. `standing` is the change that the network has made already. */
export function shownStars({ best, nearby }: Stars, standing: number): ShownStar[] {
  return Object.entries({ best, nearby: nearby === best ? undefined : nearby }).flatMap(([kind, star]) =>
    star
      ? [
          {
            kind: kind as keyof Stars,
            position: star.position,
            change: Math.round(standing + star.days.mean),
            moreOutside: star.moreOutside,
            replaces: star.replaces,
          },
        ]
      : [],
  );
}

/** Every change here is the network's own: from the baseline's hubs, under the policy and assumptions shown. */
export interface ContourState {
  readonly subject?: ContourSubject;
  /** That of `subject` in the present scenario, once its first pass is done. */
  readonly contour?: Contour;
  /** From 0 to 1. */
  readonly done: number;
  /** Once they are confirmed; none where no place saves. */
  readonly stars?: readonly ShownStar[];
  /** From closing the hub, where it can be closed. */
  readonly closing?: number;
  /** Nothing more is on its way. */
  readonly isSettled: boolean;
}

/** A few jobs for each worker. */
const WARM_UP_SHARE = 0.08;

/** The work on one subject in one study. */
interface Session {
  readonly key: string;
  readonly subject: ContourSubject;
  readonly started: number;
  readonly withdraw: AbortController;
  survey?: Survey;
  drawn?: { readonly survey: Survey; readonly offset: number };
  isConfirming?: boolean;
  stars?: Stars;
  closing?: number;
}

/** The contour on the map: coarse at first, then priced, then with its stars. */
export class ShownContour {
  readonly store = create<ContourState>(() => ({ done: 0, isSettled: true }));
  private session?: Session;
  private standing = 0;

  constructor(
    private readonly queries: ContourQueries,
    private readonly notices: Notices,
  ) {}

  get isPricing(): boolean {
    return !this.store.getState().isSettled;
  }

  show(results: Results, subject: ContourSubject | undefined): void {
    const query = subject && this.queries.survey(results.study, subject.hubId);
    if (query?.key !== this.session?.key) {
      this.session?.withdraw.abort();
      const own = query && { key: query.key, subject, started: performance.now(), withdraw: new AbortController() };
      this.session = own;
      this.store.setState({ subject, done: 0, isSettled: !own }, true);
      if (own) {
        const onProgress = (progress: SurveyProgress): void => this.advance(own, progress);
        query.request({ signal: own.withdraw.signal, onProgress }).then(
          (survey) => onProgress({ survey, done: 1 }),
          (error: unknown) => this.fail(own, error),
        );
      }
    }
    // A star is measured against the finished plan, and must not start again a solve that the planner has cancelled.
    const own = this.session;
    if (!own || own.isConfirming || results.status !== 'finished') return;
    own.isConfirming = true;
    this.confirm(own, results).catch((error: unknown) => this.fail(own, error));
  }

  /** `standing` is the headline's `networkChange` with no hub in the hand. */
  measureFrom(standing = 0): void {
    if (standing === this.standing) return;
    this.standing = standing;
    if (!this.session) return;
    this.draw(this.session);
    this.showFigures(this.session);
  }

  /**
   * Starts the workers and prices a few places unseen, so that the planner's own first contour meets compiled code.
   * A fault shows again, and is told, when one is asked for.
   */
  warmUp({ study, assignment }: Results): void {
    if (this.session || !assignment) return;
    const enough = new AbortController();
    const onProgress = ({ survey, done }: SurveyProgress): void => {
      if (done < WARM_UP_SHARE || enough.signal.aborted) return;
      enough.abort();
      this.queries.draw(survey, 0).catch(() => {});
    };
    this.queries
      .survey(study, study.network.hubs[0].id)
      .request({ signal: enough.signal, onProgress })
      .catch(() => {});
  }

  private advance(own: Session, { survey, done }: SurveyProgress): void {
    if (own !== this.session) return;
    own.survey = survey;
    this.store.setState({ done });
    this.draw(own);
  }

  private draw(own: Session): void {
    const [{ survey, drawn }, offset] = [own, this.standing];
    if (!survey || (drawn?.survey === survey && drawn.offset === offset)) return;
    const drawing = (own.drawn = { survey, offset });
    const showDrawing = (contour: Contour): void => {
      const shown = this.store.getState().contour;
      if (own !== this.session || (shown && own.drawn !== drawing)) return;
      if (!shown) measureSince('contour: first picture', own.started);
      if (contour.isComplete && !shown?.isComplete) measureSince('contour: complete', own.started);
      this.store.setState({ contour });
    };
    this.queries.draw(survey, offset, own.withdraw.signal).then(showDrawing, (error: unknown) => this.fail(own, error));
  }

  private async confirm(own: Session, { study }: Results): Promise<void> {
    const [{ hubId }, { signal }] = [own.subject, own.withdraw];
    own.stars = await this.queries.stars(study, hubId).request({ signal });
    signal.throwIfAborted();
    measureSince('contour: stars confirmed', own.started);
    this.showFigures(own);
    if (hubId !== undefined && study.network.hubs.length > 1) {
      try {
        own.closing = await this.queries.closing(study, hubId).request({ signal });
      } catch (error) {
        // Closed lanes may leave no plan without the hub.
        if (!isInputError(error)) throw error;
      }
    }
    signal.throwIfAborted();
    this.showFigures(own);
    this.store.setState({ isSettled: true });
  }

  private showFigures({ stars, closing }: Session): void {
    if (!stars) return;
    this.store.setState({
      stars: shownStars(stars, this.standing),
      closing: closing === undefined ? undefined : Math.round(this.standing + closing),
    });
  }

  private fail(own: Session, error: unknown): void {
    if (own.withdraw.signal.aborted) return;
    own.withdraw.abort();
    this.store.setState({ isSettled: true });
    this.notices.showFailure('The contour could not be finished', error);
  }
}
