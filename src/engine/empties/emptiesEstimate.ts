import type { Model } from '../network/model';
import { surplusOf } from '../plan/evaluate';
import type { Lanes } from '../plan/loadPlan';
import { routeEmpties } from './routeEmpties';
import { TractorBalance } from './tractorBalance';

/** Each site's trucks in less those out, counted in `parts` of a truck. */
interface TruckSurplus {
  readonly surplus: Float64Array;
  readonly parts: number;
}

/** Prices the empties of plan after plan with no solver. The models may differ in their hubs alone. */
export class EmptiesEstimate {
  /** The first balance in each unit, from which the later ones start. */
  private readonly first = new Map<number, TractorBalance>();

  /** A caller that has the `trucks` may spare laying out the lanes. */
  cost(model: Model, lanes: () => Lanes, trucks?: TruckSurplus): number {
    const { empties } = model.parameters;
    if (empties === 'none') return 0;
    if (empties !== 'balanced') return routeEmpties(model, lanes(), { empties, effort: 'quick' }).cost;
    const siteCount = model.terminalCount + model.hubCount;
    return this.ofTractors(model, trucks ?? { surplus: surplusOf(lanes(), lanes().trucks, siteCount), parts: 1 });
  }

  ofTractors(model: Model, { surplus, parts }: TruckSurplus): number {
    // Only given distances, given costs or closed lanes can make a way by a third site the cheaper.
    const straightOnly = !model.network.distances && !model.rates.hasGivenCosts && !model.rates.mayBeClosed;
    const tractors = new TractorBalance(model, surplus, this.first.get(parts), straightOnly);
    if (!this.first.has(parts)) this.first.set(parts, tractors);
    return tractors.cost / parts;
  }
}
