// Plans at every direct-load factor, solved behind the one shown. A sweep begins when the planner moves the slider or
// opens a view that needs it, and goes on, whatever is looked at, until it is complete, cancelled or overtaken by an edit.
import { nearestFirst, SWEEP_FACTORS } from '../../engine/analysis/sweepOrder';
import type { DirectLoadFactor } from '../../engine/network/parameters';
import { isStanding } from '../../engine/network/usedParameters';
import type { Plan } from '../../engine/plan/plan';
import { isSearched } from '../../engine/standing/plannedTable';
import { messageOf } from '../../wording/text';
import { studyOf, type Study } from '../work/study';
import { factorOfPlan, type PlanCache } from './planCache';
import type { Progress, RequestOptions } from './query';
import type { ShownContour } from './shownContour';
import type { ShownResults } from './shownResults';
import type { StudyQueries } from './studyQueries';
import { create } from 'zustand';

/** The sweep of the active scenario. It is `waiting` for the shown plan or a contour. */
export interface SweepState {
  readonly status: 'not-begun' | 'waiting' | 'running' | 'complete' | 'cancelled' | 'failed';
  /** How many of SWEEP_FACTORS have a plan. */
  readonly solved: number;
  readonly solving?: DirectLoadFactor;
  readonly fault?: string;
}

interface SweepRun {
  /** Stands for a scenario's plans at all factors. */
  readonly key: string;
  readonly firstFactor?: DirectLoadFactor;
  begun?: boolean;
  cancelled?: boolean;
  fault?: string;
  job?: { readonly factor: DirectLoadFactor; readonly withdraw: AbortController };
}

export class Sweep {
  readonly store = create<SweepState>(() => ({ status: 'not-begun', solved: 0 }));
  private run: SweepRun = { key: '' };
  private watchers = 0;

  constructor(
    private readonly queries: StudyQueries,
    private readonly plans: PlanCache,
    private readonly results: ShownResults,
    private readonly contour: ShownContour,
  ) {}

  /** Sweeps any study that has hubs, and gives its plans at those factors, by rising factor. */
  async request(
    study: Study,
    factors: readonly DirectLoadFactor[],
    { signal, onProgress }: RequestOptions,
  ): Promise<Plan[]> {
    const missing = this.unsolved(study, factors);
    for (const [index, factor] of missing.entries()) {
      const report = ({ done }: Progress): void => onProgress?.({ done: (index + done) / missing.length });
      await this.queries.plan(studyOf(study.baseline, study.scenario, factor)).request({ signal, onProgress: report });
    }
    return this.plans.plansAtAllFactors(study).filter((plan) => factors.includes(factorOfPlan(plan)));
  }

  /** The active scenario is swept, and again after each edit, until the function returned is called. */
  watch(): () => void {
    this.watchers++;
    this.update();
    return () => void this.watchers--;
  }

  /** Begins the sweep, or takes it up again after a Cancel or a fault. */
  start(): void {
    Object.assign(this.run, { begun: true, cancelled: false, fault: undefined });
    this.update();
  }

  cancel(): void {
    this.run.cancelled = true;
    this.update();
  }

  /** Starts, pauses or drops the solve of the next factor, as things now stand. */
  update(): void {
    const results = this.results.store.getState();
    if (!results) return;
    const { study, status } = results;
    const key = `${study.layoutKey}/${study.variantKey}`;
    if (key !== this.run.key) {
      this.dropJob();
      this.run = { key, firstFactor: study.factor };
    }
    const { run } = this;
    const isGivenTable = isStanding(study.network) && !isSearched(study.network, study.scenario.routing);
    run.begun ||= status !== 'no-hubs' && (this.watchers > 0 || (study.factor !== run.firstFactor && !isGivenTable));

    const missing = this.unsolved(study, SWEEP_FACTORS);
    const wanted = run.begun && !run.cancelled && run.fault === undefined;
    // A shown plan that is being solved needs no pause here: the queue puts it first, and may share this very solve.
    if (!wanted || status === 'stopped' || status === 'failed' || this.contour.isPricing) this.dropJob();
    else if (!run.job && status === 'finished' && missing.length > 0) void this.solve(run, study, missing[0]);

    this.store.setState({
      status: missing.length === 0 ? 'complete' : statusOf(run, status === 'finished'),
      solved: SWEEP_FACTORS.length - missing.length,
      solving: run.job?.factor,
      fault: run.fault,
    });
  }

  private unsolved(study: Study, factors: readonly DirectLoadFactor[]): DirectLoadFactor[] {
    const solved = new Set(this.plans.plansAtAllFactors(study).map(factorOfPlan));
    return nearestFirst(factors, study.factor).filter((factor) => !solved.has(factor));
  }

  private dropJob(): void {
    this.run.job?.withdraw.abort();
    this.run.job = undefined;
  }

  private async solve(run: SweepRun, { baseline, scenario }: Study, factor: DirectLoadFactor): Promise<void> {
    const job = (run.job = { factor, withdraw: new AbortController() });
    try {
      await this.queries
        .plan(studyOf(baseline, scenario, factor), { priority: 'background' })
        .request({ signal: job.withdraw.signal });
    } catch (error) {
      if (run.job === job) run.fault = messageOf(error);
    }
    if (run.job === job) run.job = undefined;
    this.update();
  }
}

function statusOf({ begun, cancelled, fault, job }: SweepRun, coresAreFree: boolean): SweepState['status'] {
  if (fault !== undefined) return 'failed';
  if (cancelled) return 'cancelled';
  if (!begun) return 'not-begun';
  return job && coresAreFree ? 'running' : 'waiting';
}
