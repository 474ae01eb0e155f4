import type { Model } from '../network/model';
import type { Plan } from '../plan';
import { fleetNeeded, mileage, type Fleet, type Mileage } from './fleet';
import { routeMix, type RouteMix } from './routeMix';
import { serviceDetail, type ServiceDetail } from './service';
import { trailerUse, type TrailerUse } from './trailers';

/** How one plan moves the freight: a point on each chart against the direct-load factor. */
export interface PlanProfile {
  readonly mix: RouteMix;
  readonly trailers: TrailerUse;
  readonly fleet: Fleet;
  readonly mileage: Mileage;
  readonly service: ServiceDetail;
}

export function planProfile(model: Model, { loadPlan, lanes }: Pick<Plan, 'loadPlan' | 'lanes'>): PlanProfile {
  return {
    mix: routeMix(model.network, loadPlan),
    trailers: trailerUse(model, loadPlan),
    fleet: fleetNeeded(loadPlan.lanes, model.terminalCount),
    mileage: mileage(lanes, model.parameters.trailers_per_truck),
    service: serviceDetail(model, loadPlan),
  };
}
