import type { AnalysisApi, PriceEffect, VolumeAnswers } from '../../../workers/analysisApi';
import type { HubsApi } from '../../../workers/hubsApi';
import { runShortJob, type StudioWorkers } from '../../../workers/studioWorkers';
import type { Layout } from '../../../workers/studyApi';
import type { Books } from '../../engine/analysis/books';
import type { CapacityUse } from '../../engine/analysis/buildingUse';
import type { DayPlans } from '../../engine/analysis/days';
import type { Fit } from '../../engine/analysis/fitToBooks';
import type { FreightProfile } from '../../engine/analysis/freightProfile';
import type { PlanProfile } from '../../engine/analysis/planProfile';
import type { PriceStep, SpeedNetwork } from '../../engine/analysis/sensitivity';
import type { ServiceChanges } from '../../engine/analysis/transitDays';
import type { OutsideLimits } from '../../engine/assignment/outsideLimits';
import type { Direction, HubOption } from '../../engine/assignment/whyThisHub';
import type { RoutedEmpties } from '../../engine/empties/routeEmpties';
import { fingerprint } from '../../engine/fingerprint';
import type { History } from '../../engine/network/history';
import type { EmptiesModel } from '../../engine/network/parameters';
import { orderById } from '../../engine/network/rounding';
import type { Plan } from '../../engine/plan/plan';
import { analysisKey } from '../../engine/scenario/keys';
import { asPlanned } from '../../engine/standing/plannedTable';
import type { Study } from '../work/study';
import type { MakeQuery, Progress, Query, QueryCache } from './query';
import type { Side } from './sides';
import { loadPlanKey, type StudyQueries } from './studyQueries';
import { proxy, type Remote } from 'comlink';

type OnProgress = (done: number) => void;

/** The empties of one model take seconds at most: a solve that lasts this long has hung. */
const EMPTIES_TIMEOUT_SECONDS = 300;

const booksKey = ({ key, network }: Study, lanes: Plan['lanes']): string =>
  `${key}/${fingerprint([network.actuals, lanes])}`;

/** What the panels and reports ask about a study. */
export class AnalysisQueries {
  private readonly answers: MakeQuery<unknown, Progress>;

  constructor(
    private readonly workers: StudioWorkers,
    cache: QueryCache,
    private readonly studies: StudyQueries,
  ) {
    // Room for the plans at every factor of two scenarios, and their other analyses.
    this.answers = cache.kind(80);
  }

  freight({ network, layoutKey }: Study): Query<FreightProfile> {
    return this.analysis(`freight/${layoutKey}`, (api) => api.freight(network));
  }

  /** `plan` is the study's own, or that of the same scenario at another factor. */
  plan(study: Study, { loadPlan, lanes }: Plan): Query<PlanProfile> {
    const key = `plan/${study.variantKey}/${loadPlanKey(study, loadPlan)}`;
    return this.analysis(key, (api) => api.plan(study.network, { loadPlan, lanes }));
  }

  /** At `origin * terminalCount + destination`. */
  transitDays(study: Study, { loadPlan, table }: Plan): Query<Uint16Array> {
    return this.analysis(`transit/${loadPlanKey(study, loadPlan)}/${fingerprint(table)}`, (api) =>
      api.transitDays({ network: asPlanned(study.network, { table }), loadPlan }),
    );
  }

  serviceChanges(before: Side, after: Side): Query<ServiceChanges> {
    const [from, to] = [before, after].map(({ network, plan: { loadPlan } }) => ({ network, loadPlan }));
    const keys = [before, after].map(({ study, plan }) => loadPlanKey(study, plan.loadPlan));
    return this.analysis(`slower/${keys.join()}`, (api) => api.serviceChanges(from, to));
  }

  /** `unpriced` is the study's plan with no price on lateness. */
  priceEffect(study: Study, { loadPlan }: Plan, unpriced: Plan): Query<PriceEffect> {
    const key = `price/${study.factor}/${loadPlanKey(study, loadPlan)}/${fingerprint(unpriced.loadPlan.loads)}`;
    return this.analysis(key, (api) => api.priceEffect({ network: study.network, loadPlan }, unpriced.loadPlan));
  }

  /** For a study whose network has actuals, as is `fit`. */
  books(study: Study, { loadPlan, lanes, table }: Plan): Query<Books> {
    return this.analysis(`books/${booksKey(study, lanes)}`, (api) =>
      api.books(study.network, { loadPlan, lanes, table }),
    );
  }

  fit(study: Study, { loadPlan, lanes, table }: Plan): Query<Fit> {
    return this.query(`fit/${booksKey(study, lanes)}`, (signal, report) =>
      this.workers.analysis.run((api) => api.fit(study.network, { loadPlan, lanes, table }, proxy(report)), { signal }),
    );
  }

  capacity(study: Study, { loadPlan, table }: Plan): Query<CapacityUse> {
    const { network } = study;
    return this.analysis(`capacity/${study.key}/${fingerprint([loadPlan.loads, table, network.sampledDays])}`, (api) =>
      api.capacity({ network: asPlanned(network, { table }), loadPlan }),
    );
  }

  volume(study: Study): Query<VolumeAnswers> {
    return this.onLayout(`volume/${study.layoutKey}`, study, (api, layout, report) => api.volume(layout, report));
  }

  prices(study: Study): Query<PriceStep[]> {
    return this.onLayout(`prices/${study.layoutKey}`, study, (api, layout, report) => api.prices(layout, report));
  }

  speed(study: Study): Query<SpeedNetwork[]> {
    const key = `speed/${study.key}/${analysisKey(study.network)}`;
    return this.onLayout(key, study, (api, layout, report) => api.speed(layout, report));
  }

  /** `history` is that of the study's baseline. */
  days(study: Study, history: History): Query<DayPlans> {
    const days = fingerprint([history.days, history.leftOut, study.network.sampledDays?.scaling]);
    const key = `days/${study.key}/${analysisKey(study.network)}/${days}`;
    const order = orderById(study.baseline.terminals);
    return this.onLayout(key, study, (api, layout, report) => api.days(layout, history, order, report));
  }

  /** The empties of the plan's loads under any model. */
  empties(study: Study, plan: Plan, empties: EmptiesModel): Query<RoutedEmpties> {
    const { loadPlan, lanes, cost, parameters, settings } = plan;
    return this.query(`empties/${empties}/${study.variantKey}/${loadPlanKey(study, loadPlan)}`, async (signal) => {
      if (empties === parameters.empties) return { lanes, cost: cost.empties };
      if (empties === 'none') return { lanes: loadPlan.lanes, cost: 0 };
      return this.workers.empties.run(
        (jobs) => jobs.routeEmpties(study.network, loadPlan.lanes, { empties, effort: settings.effort }),
        { signal, timeoutSeconds: EMPTIES_TIMEOUT_SECONDS },
      );
    });
  }

  whyThisHub(study: Study, terminal: number, direction: Direction): Query<HubOption[]> {
    return this.aboutHubs(`why/${terminal}/${direction}/${study.key}`, study, (api, layout) =>
      api.whyThisHub(layout, terminal, direction),
    );
  }

  outsideLimits(study: Study): Query<OutsideLimits[]> {
    return this.aboutHubs('limits', study, (api, layout) => api.outsideLimits(layout));
  }

  private query<Result>(
    key: string,
    compute: (signal: AbortSignal, report: OnProgress) => Promise<Result>,
  ): Query<Result> {
    return this.answers(key, (signal, onProgress) => compute(signal, (done) => onProgress({ done }))) as Query<Result>;
  }

  private analysis<Result>(key: string, job: (api: Remote<AnalysisApi>) => Promise<Result>): Query<Result> {
    return this.query(key, (signal) => this.workers.analysis.run(job, { signal }));
  }

  private onLayout<Result>(
    key: string,
    study: Study,
    job: (api: Remote<AnalysisApi>, layout: Layout, report: OnProgress) => Promise<Result>,
  ): Query<Result> {
    return this.query(key, async (signal, report) => {
      const layout = await this.studies.layout(study, signal);
      return this.workers.analysis.run((api) => job(api, layout, proxy(report)), { signal });
    });
  }

  private aboutHubs<Result>(
    name: string,
    study: Study,
    job: (api: Remote<HubsApi>, layout: Layout) => Promise<Result>,
  ): Query<Result> {
    return this.query(`${name}/${study.layoutKey}`, async (signal) => {
      const layout = await this.studies.layout(study, signal);
      return runShortJob(this.workers.hubs.quick, (api) => job(api, layout), signal);
    });
  }
}
