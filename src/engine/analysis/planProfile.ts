import type { Model } from '../network/model';
import type { LoadPlan } from '../plan/loadPlan';
import type { Plan } from '../plan/plan';
import { forEachRoute, labelOf } from '../plan/routes';
import { fleetNeeded, mileage, type Fleet, type Mileage } from './fleet';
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
    mix: routeMix(model, loadPlan),
    trailers: trailerUse(model, loadPlan),
    fleet: fleetNeeded(loadPlan.lanes, model.terminalCount),
    mileage: mileage(lanes, model.parameters.trailers_per_truck),
    service: serviceDetail(model, loadPlan),
  };
}

export interface RouteMix {
  /** Packages on route 1 to route 8, in that order. */
  readonly byRoute: readonly number[];
  /** Packages sorted never, once, twice and three times. */
  readonly bySorts: readonly number[];
}

function routeMix({ network }: Model, loadPlan: LoadPlan): RouteMix {
  const byRoute = Array.from({ length: 8 }, () => 0);
  const bySorts = [0, 0, 0, 0];
  forEachRoute(network, loadPlan, (_origin, _destination, packages, chain) => {
    byRoute[labelOf(loadPlan, chain).route - 1] += packages;
    bySorts[chain.length - 1] += packages;
  });
  return { byRoute, bySorts };
}
