import { networkMessageFor, sendLayoutOnce } from '../../../workers/networkMessage';
import type { WorkerPool } from '../../../workers/pool';
import { runShortJob, type StudioWorkers } from '../../../workers/studioWorkers';
import type { Estimate, Layout, LayoutMessage, StudyApi } from '../../../workers/studyApi';
import { costChange, type CostChange, type SideCosts } from '../../engine/analysis/costBridge';
import type { Service } from '../../engine/analysis/service';
import { fingerprint } from '../../engine/fingerprint';
import type { Assignment } from '../../engine/network/assignment';
import { isClosedLanesError } from '../../engine/network/closedLanes';
import { dayCount } from '../../engine/network/days';
import { isStanding } from '../../engine/network/usedParameters';
import { hubsOverCapacity } from '../../engine/plan/hubVolumes';
import type { LoadPlan } from '../../engine/plan/loadPlan';
import { headlineTotal, sumOfParts, type CostsByPart, type Plan } from '../../engine/plan/plan';
import type { EditKind } from '../../engine/scenario/editKinds';
import { analysisKey } from '../../engine/scenario/keys';
import { methodOf } from '../../engine/scenario/scenario';
import type { PlanProgress } from '../../engine/solve/request';
import { asPlanned } from '../../engine/standing/plannedTable';
import { contrastsBetween, withEditsOf } from '../work/effects';
import { studyOf, type Study } from '../work/study';
import type { Work } from '../work/work';
import type { PlanCache } from './planCache';
import type { PlanOptions, PlanQueue } from './planQueue';
import type { MakeQuery, Progress, Query, QueryCache, RequestOptions } from './query';
import { proxy, type Remote } from 'comlink';

/** What one kind of edit does to the total, with the other edits the same on both sides. */
export interface Effect {
  readonly kind: EditKind;
  readonly change: CostChange;
  readonly totalBefore: number;
  /** A hub is over its capacity without it, and none is with it. */
  readonly makesItRun: boolean;
}

/** With a `plan`, a standing one's own table takes the place of the network's. */
export function layoutOf(study: Study, assignment: Assignment, plan?: Plan): Layout {
  const [network, { pins }] = [asPlanned(study.network, plan), study.scenario];
  return { key: fingerprint([network, assignment, pins]), network, assignment, pins };
}

/** Stands for a study's load plan, and for the promises and handling times by which its service is judged. */
export const loadPlanKey = ({ layoutKey, network }: Study, { loads }: LoadPlan): string =>
  `${layoutKey}/${fingerprint(loads)}/${analysisKey(network)}`;

/** A change of factor or of routing settings asks for a plan of its own, not for the other's mended. */
const isEditOf = (study: Study, other: Study): boolean =>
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
  private readonly services: MakeQuery<Service, Progress>;
  private readonly days: MakeQuery<readonly CostsByPart[], Progress>;
  private readonly changes: MakeQuery<CostChange | null, Progress>;
  private readonly effectLists: MakeQuery<Effect[], Progress>;

  constructor(
    private readonly work: Work,
    private readonly workers: StudioWorkers,
    cache: QueryCache,
    private readonly plans: PlanCache,
    private readonly queue: PlanQueue,
  ) {
    this.estimates = cache.kind(16);
    this.services = cache.kind(500);
    this.days = cache.kind(200);
    this.changes = cache.kind(200);
    this.effectLists = cache.kind(200);
  }

  assignment(study: Study): Query<Assignment> {
    const { scenario, layoutKey } = study;
    // One assignment serves every policy and model for empties, so `optimised` is judged by those that the network came with.
    const { direct_load_factor, relays, planning, empties } = study.baseline.parameters;
    const network = {
      ...study.network,
      loadPlan: study.baseline.loadPlan,
      parameters: { ...study.network.parameters, direct_load_factor, relays, planning, empties },
    };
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

  /** The study's network with its assignment, once it has one, and with the table that a standing plan follows. */
  async layout(study: Study, signal?: AbortSignal): Promise<Layout> {
    const assignment = await this.assignment(study).request({ signal });
    return layoutOf(
      study,
      assignment,
      isStanding(study.network) ? await this.plan(study).request({ signal }) : undefined,
    );
  }

  /** The instant plan and the network cost. */
  estimate(study: Study): Query<Estimate> {
    return this.estimates(study.key, async (signal) =>
      this.onLayout(
        layoutOf(study, await this.assignment(study).request({ signal })),
        (api, held) => api.estimate(held),
        signal,
      ),
    );
  }

  /** What every change is measured from. */
  get baseline(): Study {
    const { baseline, scenarios } = this.work.workspace;
    return studyOf(baseline, scenarios[0].scenario);
  }

  /** The baseline's network under the study's policy and assumptions: what the study's hubs are measured against. */
  referenceOf(study: Study): Study {
    return withEditsOf(study, this.baseline, 'network');
  }

  /**
   * The study whose plan this one's mends, if any. Plans made afresh differ by more than a small edit is worth, so a
   * change to the network is mended from its reference.
   */
  startOf(study: Study): Study | undefined {
    // A table is not mended for an assumption: the docks keep to it whatever the freight and the prices.
    return [this.referenceOf(study), ...(isStanding(study.network) ? [] : [this.baseline])].find((start) =>
      isEditOf(study, start),
    );
  }

  /**
   * The finished plan of a study that has hubs, solved when nothing more urgent is waiting. A what-if's is the baseline's
   * mended, whatever was on the screen before: so the plan depends on the edits, and not on their order or their pace.
   */
  plan(study: Study, asked: PlanOptions = { priority: 'soon' }): Query<Plan, PlanProgress> {
    const cached = (): Plan | undefined => this.plans.plan(study);
    const solve = async ({ signal, onProgress }: RequestOptions<PlanProgress>): Promise<Plan> => {
      const start = this.startOf(study);
      const assignment = await this.assignment(study).request({ signal });
      const previous = start && (await this.plan(start, asked).request({ signal }).catch(noneIfBlocked));
      return this.queue.request(study, assignment, {
        ...asked,
        signal,
        onProgress,
        previous,
        previousNetwork: start?.network,
      });
    };
    return { key: study.key, cached, request: async (options = {}) => cached() ?? solve(options) };
  }

  /** The costs on each of the days on which a change is measured: a standing plan's own, and otherwise an instant plan's. */
  dayCosts(study: Study, count = dayCount(study.network)): Query<readonly CostsByPart[]> {
    return this.days(
      `${study.key}/${count}${isStanding(study.network) ? `/${this.plans.forgotten}` : ''}`,
      async (signal, onProgress) => {
        if (isStanding(study.network)) return (await this.plan(study).request({ signal })).overDays!.costs;
        const layout = await this.layout(study, signal);
        let priced = 0;
        const price = async (_: unknown, day: number): Promise<CostsByPart> => {
          const costs = await this.costsOnDay(layout, signal, day, count);
          onProgress({ done: ++priced / count });
          return costs;
        };
        return Promise.all(Array.from({ length: count }, price));
      },
    );
  }

  dayTotals(study: Study): Query<number[]> {
    const costs = this.dayCosts(study);
    return {
      key: costs.key,
      cached: () => costs.cached()?.map(sumOfParts),
      request: async (options) => (await costs.request(options)).map(sumOfParts),
    };
  }

  /** The change between two studies, as every screen and slide gives it. Null where closed lanes leave either no plan. */
  change(before: Study, after: Study, asked?: PlanOptions): Query<CostChange | null> {
    const arePlannedAlike = before.variantKey === after.variantKey && before.factor === after.factor;
    const count = Math.max(dayCount(before.network), dayCount(after.network));
    return this.changes(`${before.key} ${after.key} ${this.plans.forgotten}`, async (signal, onProgress) => {
      const costsOf = async (study: Study, side: number): Promise<SideCosts> => {
        const { cost } = await this.plan(study, asked).request({ signal });
        const days = await this.dayCosts(study, count).request({
          signal,
          onProgress: ({ done }) => onProgress({ done: (side + done) / 2 }),
        });
        const instant =
          arePlannedAlike || isStanding(study.network)
            ? cost
            : await this.costsOnDay(await this.layout(study, signal), signal);
        return { finished: cost, instant, days, isMean: isStanding(study.network) };
      };
      try {
        return costChange(await costsOf(before, 0), await costsOf(after, 1), arePlannedAlike);
      } catch (error) {
        return noneIfBlocked(error) ?? null;
      }
    });
  }

  /** The same for two studies that are known to have plans. */
  async changeBetweenPlans(before: Study, after: Study, signal?: AbortSignal): Promise<CostChange> {
    const change = await this.change(before, after).request({ signal });
    if (!change) throw new Error('Closed lanes leave no plan to compare.');
    return change;
  }

  /** What each kind of edit between the two does to the total. One that no plan can do without is left out. */
  effects(before: Study, after: Study, asked?: PlanOptions): Query<Effect[]> {
    return this.effectLists(
      `${[before, after].map(({ key, network }) => key + analysisKey(network))} ${this.plans.forgotten}`,
      async (signal, onProgress) => {
        const contrasts = contrastsBetween(before, after);
        const effects: Effect[] = [];
        for (const [index, { kind, ...sides }] of contrasts.entries()) {
          const change = await this.change(sides.before, sides.after, asked).request({
            signal,
            onProgress: ({ done }) => onProgress({ done: (index + done) / contrasts.length }),
          });
          if (!change) continue;
          const [without, withIt] = await Promise.all(
            [sides.before, sides.after].map((study) => this.plan(study, asked).request({ signal })),
          );
          const canRun = ({ network }: Study, { loadPlan }: Plan): boolean =>
            hubsOverCapacity(network, loadPlan).length === 0;
          const makesItRun = !canRun(sides.before, without) && canRun(sides.after, withIt);
          effects.push({ kind, change, totalBefore: headlineTotal(without), makesItRun });
        }
        return effects;
      },
    );
  }

  private costsOnDay(layout: Layout, signal: AbortSignal, day?: number, count?: number): Promise<CostsByPart> {
    return this.onLayout(layout, (api, held) => api.dayCosts(held, day, count), signal, this.workers.days);
  }

  service(study: Study, { loadPlan }: Plan): Query<Service> {
    return this.services(loadPlanKey(study, loadPlan), (signal) =>
      runShortJob(this.workers.study, (api) => api.service(networkMessageFor(api, study.network), loadPlan), signal),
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
