import type { InstantResult } from '../../../workers/studyApi';
import { measureSince } from '../../../workers/timing';
import type { Service } from '../../engine/analysis/service';
import type { Assignment } from '../../engine/network/assignment';
import { isClosedLanesError } from '../../engine/network/closedLanes';
import type { Network } from '../../engine/network/network';
import type { LoadPlan } from '../../engine/plan/loadPlan';
import type { NetworkCost } from '../../engine/plan/networkCost';
import type { Plan } from '../../engine/plan/plan';
import type { PlanProgress } from '../../engine/solve/request';
import { messageOf } from '../../wording/text';
import type { Notices } from '../view/notices';
import type { Study } from '../work/study';
import { whenOpen, type Work } from '../work/work';
import type { PlanCache } from './planCache';
import type { StudyQueries } from './studyQueries';
import { create } from 'zustand';

/** `stopped` is after the planner's Cancel, and `blocked` where closed lanes leave no plan. */
export type Status = 'no-hubs' | 'blocked' | 'assigning' | 'solving' | 'finished' | 'stopped' | 'failed';

/** What is known so far of the active scenario at the factor shown. It all belongs to `network`: nothing is stale. */
export interface Results {
  readonly study: Study;
  readonly network: Network;
  readonly status: Status;
  readonly assignment?: Assignment;
  /** From 0 to 1, while a slow method assigns. */
  readonly assigned?: number;
  readonly networkCost?: NetworkCost;
  readonly instant?: InstantResult;
  /** The best so far: the instant plan, then the solver's as it improves, then the finished one. */
  readonly loadPlan?: LoadPlan;
  readonly progress?: PlanProgress;
  /** Once the status is `finished`, or `stopped` during the solve. */
  readonly plan?: Plan;
  /** That of `plan`. */
  readonly service?: Service;
  readonly fault?: string;
  /** While `blocked`: the last results that had a plan, to be shown as such. Their network has today's lane terms. */
  readonly lastPlan?: Results;
}

/** A factor that the slider only passes through is not worth starting the solver for. */
const SLIDER_REST_MILLISECONDS = 200;
const FAULT_NOTICE = 'solver-fault';

/** The results of the study on the screen, as they arrive. Each new study calls off the work on the one before. */
export class ShownResults {
  /** Undefined until a network is open. */
  readonly store = create<Results | undefined>(() => undefined);
  private withdraw = new AbortController();
  private cancel = new AbortController();
  private lastWithPlan?: Results;

  constructor(
    private readonly queries: StudyQueries,
    private readonly plans: PlanCache,
    private readonly notices: Notices,
    private readonly work: Work,
  ) {}

  get current(): Results {
    return whenOpen(this.store.getState());
  }

  /** For when other work is opened. */
  forgetLastPlan(): void {
    this.lastWithPlan = undefined;
  }

  /** `inPassing` is for a factor that the slider may be about to leave. */
  show(study: Study, inPassing: boolean): void {
    const shown = this.store.getState();
    if (study === shown?.study) return;
    if (shown?.plan && shown.plan === this.lastWithPlan?.plan) this.lastWithPlan = shown;
    if (study.key !== shown?.study.key) return this.begin(study, inPassing);
    // Only names, units or the parameters of an analysis have changed, so the work under way still holds.
    this.store.setState({ study, network: study.network });
    if (shown.plan) this.showPlan(this.plans.plan(study) ?? { ...shown.plan, parameters: study.network.parameters });
  }

  /** A plan may reach the cache from elsewhere: the store, or the sweep. */
  showCachedPlan(): void {
    const results = this.store.getState();
    const plan = results && this.plans.plan(results.study);
    if (plan && plan !== results.plan) this.showPlan(plan);
  }

  /** The planner's Cancel: the best plan so far stays. */
  stopSolving(): void {
    this.cancel.abort();
    if (this.current.status !== 'assigning') return;
    this.withdraw.abort();
    this.store.setState({ status: 'stopped' });
  }

  /** Solves afresh, after a Cancel or a fault. */
  solveAgain(): void {
    const { study } = this.current;
    this.plans.forgetPlan(study);
    this.begin(study, false);
  }

  private begin(study: Study, inPassing: boolean): void {
    this.withdraw.abort();
    this.withdraw = new AbortController();
    this.cancel = new AbortController();
    this.notices.dismiss(FAULT_NOTICE);
    const { network } = study;
    if (network.hubs.length === 0) return this.store.setState({ study, network, status: 'no-hubs' }, true);

    const assignment = this.plans.assignment(study);
    const estimate = this.queries.estimate(study).cached();
    const status = assignment ? 'solving' : 'assigning';
    this.store.setState(
      { study, network, status, assignment, ...estimate, loadPlan: estimate?.instant.loadPlan },
      true,
    );
    this.showCachedPlan();

    const { signal } = this.withdraw;
    this.derive(study, inPassing).catch((error: unknown) => {
      if (signal.aborted) return;
      if (isClosedLanesError(error)) return this.showBlocked(error.message);
      this.store.setState({ status: 'failed', fault: messageOf(error), progress: undefined });
      this.reportFault(`The load plan could not be finished: ${messageOf(error)}`, 'error');
    });
  }

  private async derive(study: Study, inPassing: boolean): Promise<void> {
    const [signal, cancel] = [this.withdraw.signal, this.cancel.signal];
    const update = (changes: Partial<Results>): void => void (signal.aborted || this.store.setState(changes));
    const started = performance.now();
    if (this.current.status === 'assigning') {
      const assignment = await this.queries
        .assignment(study)
        .request({ signal, onProgress: ({ done }) => update({ assigned: done }) });
      if (this.current.status === 'assigning') update({ assignment, status: 'solving' });
    }

    const estimating = this.queries
      .estimate(study)
      .request({ signal })
      .then((estimate) => update({ ...estimate, loadPlan: this.current.loadPlan ?? estimate.instant.loadPlan }));
    if (this.current.plan) return estimating;
    const isEdit = !!this.queries.startOf(study);
    const onProgress = (progress: PlanProgress): void =>
      update({ progress, loadPlan: progress.loadPlan ?? this.current.loadPlan });
    const solve = (): Promise<Plan> =>
      this.queries.plan(study, { priority: 'shown', cancel }).request({ signal, onProgress });
    const rest = (): unknown => inPassing && new Promise((resolve) => setTimeout(resolve, SLIDER_REST_MILLISECONDS));
    // An edit has the baseline's figures to show meanwhile. Anything else leaves the cores to its first costs.
    const [plan] = await Promise.all([isEdit ? solve() : estimating.then(rest).then(solve), estimating]);
    signal.throwIfAborted();
    if (!this.current.plan) this.showPlan(plan);
    measureSince('finished plan', started);
    for (const note of plan.report.notes ?? []) this.notices.show(note);
    const [fault] = plan.report.faults;
    if (fault) this.reportFault(`${fault} The plan shown is valid, but a cheaper one may exist.`, 'warning');
  }

  private showBlocked(fault: string): void {
    const { lastWithPlan: last, work } = this;
    this.withdraw.abort();
    const lastPlan = last && { ...last, network: { ...last.network, laneTerms: this.current.network.laneTerms } };
    this.store.setState({ status: 'blocked', fault, lastPlan, progress: undefined });
    const action = work.lastStepEditedActive ? { label: 'Undo', run: () => work.undo() } : undefined;
    this.notices.show(fault, { id: FAULT_NOTICE, tone: 'error', action });
  }

  private reportFault(message: string, tone: 'warning' | 'error'): void {
    this.notices.show(message, {
      id: FAULT_NOTICE,
      tone,
      action: { label: 'Solve again', run: () => this.solveAgain() },
    });
  }

  private showPlan(plan: Plan): void {
    const { loadPlan, report } = plan;
    const timing = this.queries.service(this.current.study, plan);
    const service = timing.cached();
    const status = report.cancelled ? 'stopped' : 'finished';
    this.store.setState({ status, plan, loadPlan, assignment: loadPlan.assignment, service, progress: undefined });
    this.lastWithPlan = this.current;
    if (service) return;
    timing.request({ signal: this.withdraw.signal }).then(
      (found) => this.current.plan === plan && this.store.setState({ service: found }),
      (error: unknown) => this.notices.showFailure('The service level could not be worked out', error),
    );
  }
}
