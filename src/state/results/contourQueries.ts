import { pricerOn } from '../../../workers/contourApi';
import { sendLayoutOnce } from '../../../workers/networkMessage';
import type { Contour } from '../../engine/contour/contour';
import { changeAt, type PlacedHub, type PlacePricer } from '../../engine/contour/placePricing';
import { findStars, promiseOfMove, type Stars, type Trial } from '../../engine/contour/stars';
import { surveyGrid, type Survey, type SurveyProgress } from '../../engine/contour/survey';
import { nextHubId, type HubChange } from '../../engine/location/hubChange';
import { sitesOf, type Hub } from '../../engine/network/network';
import { studyWithLayout, type Study } from '../work/study';
import type { ContourJobs } from './contourJobs';
import type { MakeQuery, Progress, Query, QueryCache } from './query';
import type { StudyQueries } from './studyQueries';

/** The contour for moving one hub, or without a `hubId` for adding one. */
export interface ContourSubject {
  readonly hubId?: string;
}

/** The survey's share of the time that the stars take. */
const SURVEY_SHARE = 0.6;

const placedHub = (study: Study, hubId: string | undefined): PlacedHub =>
  hubId === undefined ? nextHubId(study) : study.network.hubs.findIndex(({ id }) => id === hubId);

/** Where one hub of a study could be: the change at each place, the best places, and the worth of closing it. */
export class ContourQueries {
  private readonly surveys: MakeQuery<Survey, SurveyProgress>;
  private readonly starSearches: MakeQuery<Stars, Progress>;
  private readonly closings: MakeQuery<number, Progress>;

  constructor(
    private readonly queries: StudyQueries,
    readonly jobs: ContourJobs,
    cache: QueryCache,
    private readonly pageAddress: string,
  ) {
    this.surveys = cache.kind(6);
    this.starSearches = cache.kind(6);
    this.closings = cache.kind(6);
  }

  /** Without a `hubId`, for a new hub. Its progress is the coarser surveys on the way. */
  survey(study: Study, hubId: string | undefined): Query<Survey, SurveyProgress> {
    return this.surveys(`${study.key}/${placedHub(study, hubId)}`, async (signal, onProgress) => {
      const { network } = study;
      const land = new URL('basemap/land.bin', this.pageAddress).href;
      const grid = await this.jobs.run((api) => api.grid(sitesOf(network), land), false, signal);
      const start = network.hubs.find(({ id }) => id === hubId);
      return surveyGrid(grid, await this.pricer(study, hubId, signal), {
        start,
        parameters: network.parameters,
        onProgress,
      });
    });
  }

  /** See `drawContour`. */
  draw(survey: Survey, offset: number, signal?: AbortSignal): Promise<Contour> {
    return this.jobs.run((api) => api.draw({ ...survey, places: [] }, offset), false, signal);
  }

  /** Each star's plan is asked for as that of a drop there, so the drop finds it in the cache. */
  stars(study: Study, hubId: string | undefined, { keepLimits = false } = {}): Query<Stars> {
    const hub = placedHub(study, hubId);
    return this.starSearches(`${this.plansKey(study)}/${hub}/${keepLimits}`, async (signal, onProgress) => {
      const survey = await this.survey(study, hubId).request({
        signal,
        onProgress: ({ done }) => onProgress({ done: SURVEY_SHARE * done }),
      });
      return findStars({
        survey,
        pricer: await this.pricer(study, hubId, signal),
        start: study.network.hubs.find(({ id }) => id === hubId),
        present: this.trial(study, signal),
        dropAt: async (position) => this.trial(await this.studyAfter(study, changeAt(hub, position), signal), signal),
        keepLimits,
        onProgress: (done) => onProgress({ done: SURVEY_SHARE + (1 - SURVEY_SHARE) * done }),
      });
    });
  }

  /** These hubs with their `promiseOfMove`, the most promising first. */
  async byPromise(
    study: Study,
    hubs: readonly Hub[],
    keepLimits: boolean,
    signal: AbortSignal,
  ): Promise<{ hubId: string; promise: number }[]> {
    const promises = await Promise.all(
      hubs.map(async (hub) => ({
        hubId: hub.id,
        promise: await promiseOfMove(study.network, hub, await this.pricer(study, hub.id, signal), keepLimits),
      })),
    );
    return promises.sort((first, second) => first.promise - second.promise);
  }

  /** The mean change from closing this hub. It must not be the only one. */
  closing(study: Study, hubId: string): Query<number> {
    const hub = study.network.hubs.findIndex(({ id }) => id === hubId);
    return this.closings(`${this.plansKey(study)}/${hub}`, async (signal) => {
      const closed = await this.studyAfter(study, { kind: 'close', hub }, signal);
      // This throws, naming the lanes, where closed ones leave no plan.
      await this.queries.plan(closed).request({ signal });
      return (await this.queries.changeBetweenPlans(study, closed, signal)).mean;
    });
  }

  /** A what-if's plan is the baseline's mended, and so depends on both. */
  private plansKey(study: Study): string {
    return `${this.queries.baseline.key}/${study.key}`;
  }

  private async pricer(study: Study, hubId: string | undefined, signal: AbortSignal): Promise<PlacePricer> {
    const layout = await this.queries.layout(study, signal);
    return pricerOn((job, dear) => this.jobs.run(job, dear, signal), layout, placedHub(study, hubId));
  }

  private async studyAfter(study: Study, change: HubChange, signal: AbortSignal): Promise<Study> {
    const layout = await this.queries.layout(study, signal);
    const { hubs, assignment } = await this.jobs.run(
      (api) => api.changeHub(sendLayoutOnce(api, layout), change),
      false,
      signal,
    );
    return studyWithLayout(study, { ...study.network, hubs }, assignment);
  }

  private trial(study: Study, signal: AbortSignal): Trial {
    return {
      network: study.network,
      plan: () => this.queries.plan(study).request({ signal }),
      dayTotals: () => this.queries.dayTotals(study).request({ signal }),
    };
  }
}
