import type { Assignment } from '../network/assignment';
import type { Model } from '../network/model';
import { assemble } from '../pairs/assemble';
import type { PairProblem } from '../pairs/pairProblem';
import type { WorkingPlan } from '../pairs/workingPlan';
import type { LoadPlan } from '../plan/loadPlan';
import type { PairState } from '../plan/plan';
import type { Dispatcher } from './dispatcher';
import type { Budget } from './effort';
import type { PlanProgress, ProgressOptions } from './request';

/** A report is a message to the page. One with a plan also costs assembling and drawing it, so those are rarer. */
const MILLISECONDS_BETWEEN_REPORTS = 60;
const MILLISECONDS_BETWEEN_PLANS = 400;
/** Of a solve's time, where it has relays. */
const SHARE_BEFORE_RELAYS = 0.4;

/** What the stages of one solve share: the best plan so far, each pair's state, and the way to tell of progress. */
export class SolveContext {
  readonly problems: readonly PairProblem[];
  readonly pairStates: PairState[];
  readonly pairSeconds: number[];
  private stage: { name: PlanProgress['stage']; from: number; to: number } = { name: 'instant', from: 0, to: 0 };
  private reported = { at: -Infinity, planAt: performance.now(), planCost: Infinity, cost: Infinity };

  constructor(
    readonly model: Model,
    readonly assignment: Assignment,
    public best: WorkingPlan,
    readonly budget: Budget,
    readonly dispatcher: Dispatcher,
    private readonly progress: ProgressOptions,
  ) {
    this.problems = best.problems;
    this.pairStates = this.problems.map(() => 'waiting');
    this.pairSeconds = this.problems.map(() => 0);
  }

  loadPlan(): LoadPlan {
    return assemble(this.model, this.assignment, this.problems, this.best.loads).loadPlan();
  }

  /** Takes a copy of the plan if it is the cheapest so far. */
  consider(plan: WorkingPlan): void {
    if (plan.cost < this.best.cost * (1 - 1e-9)) this.best = plan.copy();
  }

  /** The stage takes the whole solve's progress up to `to`. */
  beginStage(name: PlanProgress['stage'], to: number): void {
    const relaysFollow = this.model.parameters.relays !== 'none' && name !== 'relays' && name !== 'empties';
    this.stage = { name, from: this.stage.to, to: relaysFollow ? SHARE_BEFORE_RELAYS * to : to };
    this.dispatcher.beginStage();
    this.reported.at = -Infinity;
    this.reportProgress(0);
  }

  reportProgress(shareOfStage: number): void {
    const now = performance.now();
    const { reported, stage } = this;
    const { onProgress, withoutInterimPlans } = this.progress;
    if (!onProgress || now - reported.at < MILLISECONDS_BETWEEN_REPORTS) return;
    reported.at = now;
    reported.cost = Math.min(reported.cost, this.best.cost);
    const withPlan =
      !withoutInterimPlans && this.best.cost < reported.planCost && now - reported.planAt >= MILLISECONDS_BETWEEN_PLANS;
    if (withPlan) Object.assign(reported, { planAt: now, planCost: this.best.cost });
    onProgress({
      stage: stage.name,
      done: stage.from + (stage.to - stage.from) * shareOfStage,
      loadedCost: reported.cost,
      loadPlan: withPlan ? this.loadPlan() : undefined,
      pairStates: [...this.pairStates],
    });
  }
}
