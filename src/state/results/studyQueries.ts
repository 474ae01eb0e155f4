import { proxy, type Remote } from 'comlink';
import { networkMessageFor, sendLayoutOnce } from '../../../workers/networkMessage';
import type { WorkerPool } from '../../../workers/pool';
import { runShortJob, type StudioWorkers } from '../../../workers/studioWorkers';
import type { Estimate, Layout, LayoutMessage, StudyApi } from '../../../workers/studyApi';
import type { Assignment } from '../../engine/assignment/assignment';
import { isClosedLanesError } from '../../engine/network/closedLanes';
import type { Plan } from '../../engine/plan';
import { DAY_COUNT } from '../../engine/pricing/days';
import type { LoadPlan } from '../../engine/routing/loadPlan';
import type { PlanProgress } from '../../engine/routing/solve/request';
import { fingerprint } from '../../engine/scenario/fingerprint';
import { analysisKey } from '../../engine/scenario/keys';
import { methodOf } from '../../engine/scenario/scenario';
import { studyOf, type Study } from '../work/study';
import type { Work } from '../work/work';
import type { PlanCache } from './planCache';
import type { PlanQueue, PlanTerms } from './planQueue';
import type { MakeQuery, Progress, Query, QueryCache, RequestOptions } from './query';

export function layoutOf({ network, scenario: { pins } }: Study, assignment: Assignment): Layout {
  return { key: fingerprint([network, assignment, pins]), network, assignment, pins };
}

/** Stands for a study's load plan, and for the terms by which its service is judged. */
export const loadPlanKey = ({ layoutKey, network }: Study, { loads }: LoadPlan): string =>
  `${layoutKey}/${fingerprint(loads)}/${analysisKey(network)}`;

/** A change of factor or of routing settings asks for a plan of its own, not for the other's mended. */
export const isEditOf = (study: Study, other: Study): boolean =>
  study.layoutKey !== other.layoutKey &&
  study.variantKey === other.variantKey &&
  study.factor === other.factor &&
  other.network.hubs.length > 0;

function noneIfBlocked(error: unknown): undefined {
  if (!isClosedLanesError(error)) throw error;
}

/** What follows from a study, step by step: its assignment, its instant plan, its finished plan, and their figures. */
export class StudyQueries {
  private readonly estimates: MakeQuery<Estimate, Progress>;
  private readonly serviceLevels: MakeQuery<number, Progress>;
  private readonly days: MakeQuery<number[], Progress>;

  constructor(
    private readonly work: Work,
    private readonly workers: StudioWorkers,
    cache: QueryCache,
    private readonly plans: PlanCache,
    private readonly queue: PlanQueue,
  ) {
    this.estimates = cache.kind(16);
    this.serviceLevels = cache.kind(500);
    this.days = cache.kind(200);
  }

  assignment(study: Study): Query<Assignment> {
    const { scenario, layoutKey } = study;
    // One assignment serves every factor and model for empties, so `optimised` is judged by those that the network came with.
    const { direct_load_factor, empties } = study.baseline.parameters;
    const network = { ...study.network, parameters: { ...study.network.parameters, direct_load_factor, empties } };
    const cached = (): Assignment | undefined => this.plans.assignment(study);
    const request = async ({ signal, onProgress }: RequestOptions = {}): Promise<Assignment> => {
      const searches = !scenario.assignment && methodOf(network, scenario) === 'optimised';
      const report = searches && onProgress ? proxy((done: number) => onProgress({ done })) : undefined;
      const job = async (api: Remote<StudyApi>): Promise<Assignment> =>
        cached() ??
        this.plans.addAssignment(study, await api.assign(networkMessageFor(api, network), scenario, report));
      return (
        cached() ??
        (searches ? this.workers.assignment.run(job, { signal }) : runShortJob(this.workers.study, job, signal))
      );
    };
    return { key: layoutKey, cached, request };
  }

  /** The study's network with its assignment, once it has one. */
  async layout(study: Study, signal?: AbortSignal): Promise<Layout> {
    return layoutOf(study, await this.assignment(study).request({ signal }));
  }

  /** The instant plan and the network cost. */
  estimate(study: Study): Query<Estimate> {
    return this.estimates(study.key, async (signal) =>
      this.onLayout(await this.layout(study, signal), (api, held) => api.estimate(held), signal),
    );
  }

  /** What every change is measured from. */
  get baseline(): Study {
    const { baseline, scenarios } = this.work.workspace;
    return studyOf(baseline, scenarios[0].scenario);
  }

  /**
   * The finished plan of a study that has hubs, solved when nothing more urgent is waiting. A what-if's is the baseline's
   * mended, whatever was on the screen before: so the plan depends on the edits, and not on their order or their pace.
   */
  plan(study: Study, terms: PlanTerms = { priority: 'soon' }): Query<Plan, PlanProgress> {
    const cached = (): Plan | undefined => this.plans.plan(study);
    const solve = async ({ signal, onProgress }: RequestOptions<PlanProgress>): Promise<Plan> => {
      const { baseline } = this;
      const assignment = await this.assignment(study).request({ signal });
      const previous = isEditOf(study, baseline)
        ? await this.plan(baseline, terms).request({ signal }).catch(noneIfBlocked)
        : undefined;
      return this.queue.request(study, assignment, { ...terms, signal, onProgress, previous });
    };
    return { key: study.key, cached, request: async (options = {}) => cached() ?? solve(options) };
  }

  /** The instant total on each of the days on which a change is measured. */
  dayTotals(study: Study): Query<number[]> {
    return this.days(study.key, async (signal, onProgress) => {
      const layout = await this.layout(study, signal);
      const count = DAY_COUNT;
      let priced = 0;
      const price = async (_: unknown, day: number): Promise<number> => {
        const total = await this.onLayout(layout, (api, held) => api.dayTotal(held, day), signal, this.workers.days);
        onProgress({ done: ++priced / count });
        return total;
      };
      return Promise.all(Array.from({ length: count }, price));
    });
  }

  serviceLevel(study: Study, { loadPlan }: Plan): Query<number> {
    return this.serviceLevels(loadPlanKey(study, loadPlan), (signal) =>
      runShortJob(
        this.workers.study,
        (api) => api.serviceLevel(networkMessageFor(api, study.network), loadPlan),
        signal,
      ),
    );
  }

  /** Runs a short job on a layout, which is sent only if the worker does not hold it already. */
  onLayout<Result>(
    layout: Layout,
    job: (api: Remote<StudyApi>, layout: LayoutMessage | string) => Promise<Result>,
    signal?: AbortSignal,
    pool: WorkerPool<StudyApi> = this.workers.study,
  ): Promise<Result> {
    return runShortJob(pool, (api) => job(api, sendLayoutOnce(api, layout)), signal);
  }
}
