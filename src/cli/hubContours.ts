import { pricerOn, type ContourApi } from '../../workers/contourApi';
import type { WorkerPool } from '../../workers/pool';
import { gridOnLand } from '../engine/contour/grid';
import { changeAt, type PlacedHub, type PlacePricer } from '../engine/contour/placePricing';
import { findStars, type Stars, type Trial } from '../engine/contour/stars';
import { surveyGrid, type Survey, type SurveyOptions } from '../engine/contour/survey';
import { dayTotals, dayTotalsOf } from '../engine/estimates/days';
import { fingerprint } from '../engine/fingerprint';
import type { HubChange } from '../engine/location/hubChange';
import { once } from '../engine/memoise';
import { sitesOf, type Network, type Position } from '../engine/network/network';
import { isStanding } from '../engine/network/usedParameters';
import type { Plan } from '../engine/plan/plan';
import { asPlanned } from '../engine/standing/plannedTable';
import { afterHubChange, type Edited } from './startingPoint';

export type FinishPlan = (side: Edited, previous?: { readonly plan: Plan; readonly network: Network }) => Promise<Plan>;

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

  async survey(hub: PlacedHub, onProgress?: SurveyOptions['onProgress']): Promise<Survey> {
    const { network, parameters } = this.start.model;
    const grid = gridOnLand(sitesOf(network), this.landMask);
    return surveyGrid(grid, await this.pricer(hub), { start: this.siteOf(hub), parameters, onProgress });
  }

  async stars(hub: PlacedHub, survey: Survey): Promise<Stars> {
    const dropAt = (position: Position): Promise<Trial> => this.after(changeAt(hub, position));
    const { present } = this;
    return findStars({
      survey,
      pricer: await this.pricer(hub),
      start: this.siteOf(hub),
      present,
      dropAt,
      keepLimits: false,
    });
  }

  /** As `linehaul what-if` makes it. */
  async after(change: HubChange): Promise<Trial> {
    const side = await afterHubChange(this.start.model.network, this.start, change);
    return this.trialOf(side, async () =>
      this.finish(side, { plan: await this.present.plan(), network: this.start.model.network }),
    );
  }

  private trialOf({ model, assignment }: Edited, solve: Trial['plan']): Trial {
    const plan = once(solve);
    const totals = async (): Promise<number[]> =>
      isStanding(model) ? dayTotalsOf(model, await plan()) : dayTotals(model, assignment);
    return { network: model.network, plan, dayTotals: once(totals) };
  }

  private siteOf(hub: PlacedHub): Position | undefined {
    return typeof hub === 'number' ? this.start.model.network.hubs[hub] : undefined;
  }

  private async pricer(hub: PlacedHub): Promise<PlacePricer> {
    const { model, assignment, scenario } = this.start;
    const layout = {
      network: asPlanned(model.network, isStanding(model) ? await this.present.plan() : undefined),
      assignment,
      pins: scenario.pins,
    };
    return pricerOn((job) => this.pool.run(job), { ...layout, key: fingerprint(layout) }, hub);
  }
}
