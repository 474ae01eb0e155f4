import { pricerOn, type ContourApi } from '../../workers/contourApi';
import type { WorkerPool } from '../../workers/pool';
import { gridOver } from '../engine/contour/grid';
import { isLand } from '../engine/contour/landMask';
import { changeAt, type PlacedHub, type PlacePricer } from '../engine/contour/placePricing';
import { findStars, type Stars, type Trial } from '../engine/contour/stars';
import { surveyGrid, type Survey, type SurveyOptions } from '../engine/contour/survey';
import { dayTotals } from '../engine/estimates/days';
import { fingerprint } from '../engine/fingerprint';
import type { HubChange } from '../engine/location/hubChange';
import { once } from '../engine/memoise';
import { sitesOf, type Position } from '../engine/network/network';
import type { Plan } from '../engine/plan/plan';
import { afterHubChange, type Edited } from './startingPoint';

export type FinishPlan = (side: Edited, previous?: Plan) => Promise<Plan>;

/** The studio's contours and stars for one starting point, on worker threads. */
export class HubContours {
  readonly present: Trial;

  constructor(
    private readonly start: Edited,
    private readonly pool: WorkerPool<ContourApi>,
    private readonly landMask: Uint8Array,
    private readonly finish: FinishPlan,
  ) {
    this.present = this.trialOf(start, () => finish(start));
  }

  survey(hub: PlacedHub, onProgress?: SurveyOptions['onProgress']): Promise<Survey> {
    const { network, parameters } = this.start.model;
    const grid = gridOver(sitesOf(network), (position) => isLand(this.landMask, position));
    return surveyGrid(grid, this.pricer(hub), { start: this.siteOf(hub), parameters, onProgress });
  }

  stars(hub: PlacedHub, survey: Survey): Promise<Stars> {
    const dropAt = (position: Position): Promise<Trial> => this.after(changeAt(hub, position));
    const { present } = this;
    return findStars({ survey, pricer: this.pricer(hub), start: this.siteOf(hub), present, dropAt, keepLimits: false });
  }

  /** As `linehaul what-if` makes it. */
  async after(change: HubChange): Promise<Trial> {
    const side = await afterHubChange(this.start.model.network, this.start, change);
    return this.trialOf(side, async () => this.finish(side, await this.present.plan()));
  }

  private trialOf({ model, assignment }: Edited, plan: Trial['plan']): Trial {
    return { network: model.network, plan: once(plan), dayTotals: once(async () => dayTotals(model, assignment)) };
  }

  private siteOf(hub: PlacedHub): Position | undefined {
    return typeof hub === 'number' ? this.start.model.network.hubs[hub] : undefined;
  }

  private pricer(hub: PlacedHub): PlacePricer {
    const { model, assignment, scenario } = this.start;
    const layout = { network: model.network, assignment, pins: scenario.pins };
    return pricerOn((job) => this.pool.run(job), { ...layout, key: fingerprint(layout) }, hub);
  }
}
