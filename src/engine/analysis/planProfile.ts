import type { Model } from '../network/model';
import type { LoadPlan } from '../plan/loadPlan';
import type { Plan } from '../plan/plan';
import { forEachRoute, labelOf } from '../plan/routes';
import { transitTimer } from '../plan/transit';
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
    fleet: fleetNeeded(model, loadPlan.lanes),
    mileage: mileage(lanes, model.parameters.trailers_per_truck),
    service: serviceDetail(model, loadPlan),
  };
}

export interface RouteMix {
  /** Packages on route 1 to route 8, in that order. A building is the end of a route, and no hub on it. */
  readonly byRoute: readonly number[];
  /** Packages sorted never, once, twice, three times, and in a standing plan perhaps more. */
  readonly bySorts: readonly number[];
}

/** Routes by their sorts and then by the hubs that they pass unopened. */
const ROUTE_WITH = [[1, 3, 2], [6], [7]];

function routeMix(model: Model, loadPlan: LoadPlan): RouteMix {
  const byRoute = Array.from({ length: 8 }, () => 0);
  const bySorts = [0, 0, 0, 0];
  const time = transitTimer(model, loadPlan.loads);
  forEachRoute(model.network, loadPlan, (_origin, _destination, packages, chain) => {
    const [{ route }, { sorts, passes }] = [labelOf(loadPlan, chain), time(chain)];
    byRoute[(route === 8 ? route : (ROUTE_WITH[sorts][passes] ?? route)) - 1] += packages;
    while (bySorts.length <= sorts) bySorts.push(0);
    bySorts[sorts] += packages;
  });
  return { byRoute, bySorts };
}
