import type { PlanSolver } from '../../../workers/planSolver';
import type { Assignment } from '../../engine/network/assignment';
import type { Network } from '../../engine/network/network';
import { isStanding } from '../../engine/network/usedParameters';
import type { Plan } from '../../engine/plan/plan';
import type { PlanProgress } from '../../engine/solve/request';
import type { Study } from '../work/study';
import type { PlanCache } from './planCache';
import type { RequestOptions } from './query';

/** `shown` is the plan on the map; `soon` is one that a figure on the screen waits for. */
const PRIORITIES = ['shown', 'soon', 'background'] as const;

export interface PlanOptions {
  readonly priority?: (typeof PRIORITIES)[number];
  /** Stops the solve, and resolves with the best plan so far. Such a plan is not cached. */
  readonly cancel?: AbortSignal;
}

interface PlanAsk extends PlanOptions, RequestOptions<PlanProgress> {
  /** The plan to mend. */
  readonly previous?: Plan;
  readonly previousNetwork?: Network;
}

interface Waiting extends PlanAsk {
  readonly study: Study;
  readonly assignment: Assignment;
  readonly resolve: (plan: Plan) => void;
  readonly reject: (reason: unknown) => void;
}

interface Running {
  readonly key: string;
  readonly drop: AbortController;
  readonly cancel: AbortController;
}

/**
 * Solves one plan at a time, with every core, the most urgent first. A more urgent request interrupts the solve,
 * which begins again later; requests for one plan share a solve.
 */
export class PlanQueue {
  private readonly waiting = new Set<Waiting>();
  private running?: Running;
  private readonly holds = { soon: 0, background: 0 };

  constructor(
    private readonly solver: PlanSolver,
    private readonly cache: PlanCache,
  ) {}

  request(study: Study, assignment: Assignment, ask: PlanAsk): Promise<Plan> {
    if (ask.signal?.aborted) return Promise.reject(ask.signal.reason);
    const settled = new AbortController();
    return new Promise<Plan>((resolve, reject) => {
      const entry = { ...ask, study, assignment, resolve, reject };
      const withdraw = (): void => this.settle([entry], () => reject(ask.signal?.reason));
      ask.signal?.addEventListener('abort', withdraw, { signal: settled.signal });
      ask.cancel?.addEventListener('abort', () => this.schedule(), { signal: settled.signal });
      this.waiting.add(entry);
      this.schedule();
    }).finally(() => settled.abort());
  }

  /** Leaves the cores to something more pressing than plans of this priority or lower, until the function returned is called. */
  hold(priority: keyof typeof this.holds = 'soon'): () => void {
    this.holds[priority]++;
    this.schedule();
    return () => {
      this.holds[priority]--;
      this.schedule();
    };
  }

  private settle(entries: readonly Waiting[], how: (entry: Waiting) => void): void {
    for (const entry of entries) if (this.waiting.delete(entry)) how(entry);
    // Deferred, so that a request withdrawn and made again in one breath keeps its solve.
    setTimeout(() => this.schedule());
  }

  private waitingFor(key: string): Waiting[] {
    return [...this.waiting].filter(({ study }) => study.key === key);
  }

  private schedule(): void {
    for (const entry of this.waiting) {
      const plan = this.cache.plan(entry.study);
      if (plan && this.waiting.delete(entry)) entry.resolve(plan);
    }
    const rank = ({ priority = 'background', study }: Waiting): number =>
      2 * PRIORITIES.indexOf(priority) + Number(study.key !== this.running?.key);
    const next = [...this.waiting]
      .filter(
        ({ priority }) =>
          priority === 'shown' || this.holds.soon + (priority === 'soon' ? 0 : this.holds.background) === 0,
      )
      .sort((first, second) => rank(first) - rank(second))
      .at(0);
    if (next?.study.key !== this.running?.key) {
      this.running?.drop.abort();
      this.running = next && { key: next.study.key, drop: new AbortController(), cancel: new AbortController() };
      if (next && this.running) void this.solve(next, this.running);
    }
    if (next?.cancel?.aborted) this.running?.cancel.abort();
  }

  private async solve(
    { study, assignment, previous, previousNetwork: before }: Waiting,
    running: Running,
  ): Promise<void> {
    const { network, scenario, key } = study;
    const previousNetwork =
      before && isStanding(network) ? { hubs: before.hubs, laneTerms: before.laneTerms } : undefined;
    try {
      const plan = await this.solver.solve(
        { network, assignment, settings: scenario.routing, previous, previousNetwork },
        {
          signal: running.drop.signal,
          cancel: running.cancel.signal,
          onProgress: (progress) => this.waitingFor(key).forEach(({ onProgress }) => onProgress?.(progress)),
        },
      );
      if (!plan.report.cancelled) this.cache.addPlan(study, plan);
      const answered = this.waitingFor(key).filter(({ cancel }) => !plan.report.cancelled || cancel?.aborted);
      this.settle(answered, (entry) => entry.resolve(this.cache.plan(entry.study) ?? plan));
    } catch (error) {
      if (this.running === running) this.settle(this.waitingFor(key), ({ reject }) => reject(error));
    } finally {
      if (this.running === running) this.running = undefined;
    }
  }
}
