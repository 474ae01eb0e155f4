import type { Model } from '../network/model';
import { surplusOf } from '../plan/evaluate';
import type { Lanes } from '../plan/loadPlan';
import { routeEmpties } from './routeEmpties';
import { TractorBalance } from './tractorBalance';

/** Prices the empties of plan after plan with no solver. The models may differ in their hubs alone. */
export class EmptiesEstimate {
  /** The first balance in each unit, from which the later ones start. */
  private readonly first = new Map<number, TractorBalance>();

  /** A caller that has each site's trucks in less those out, counted in `parts` of a truck, may spare laying out the lanes. */
  cost(model: Model, lanes: () => Lanes, trucks?: { readonly surplus: Float64Array; readonly parts: number }): number {
    const { empties } = model.parameters;
    if (empties === 'none') return 0;
    if (empties !== 'balanced') return routeEmpties(model, lanes(), { empties, effort: 'quick' }).cost;
    const surplus = trucks?.surplus ?? surplusOf(lanes(), lanes().trucks, model.terminalCount + model.hubCount);
    const parts = trucks?.parts ?? 1;
    const tractors = new TractorBalance(model, surplus, this.first.get(parts));
    if (!this.first.has(parts)) this.first.set(parts, tractors);
    return tractors.cost / parts;
  }
}
