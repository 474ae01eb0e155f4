import type { Network } from '../network/network';
import type { LoadPlan } from '../routing/loadPlan';
import { forEachRoute, type RouteNumber } from '../routing/routes';
import { SORTS_ON_ROUTE } from './transit';

export interface RouteMix {
  /** Packages on route 1 to route 7, in that order. */
  readonly byRoute: readonly number[];
  /** Packages sorted never, once and twice. */
  readonly bySorts: readonly number[];
}

export function routeMix(network: Network, loadPlan: LoadPlan): RouteMix {
  const byRoute = Array.from({ length: 7 }, () => 0);
  forEachRoute(network, loadPlan, (_origin, _destination, packages, route) => (byRoute[route - 1] += packages));
  const bySorts = [0, 0, 0];
  byRoute.forEach((packages, index) => (bySorts[SORTS_ON_ROUTE[(index + 1) as RouteNumber]] += packages));
  return { byRoute, bySorts };
}
