import type { Network } from '../network/network';
import type { LoadPlan } from '../routing/loadPlan';
import { forEachRoute, labelOf } from '../routing/routes';

export interface RouteMix {
  /** Packages on route 1 to route 7, in that order. */
  readonly byRoute: readonly number[];
  /** Packages sorted never, once and twice. */
  readonly bySorts: readonly number[];
}

export function routeMix(network: Network, loadPlan: LoadPlan): RouteMix {
  const byRoute = Array.from({ length: 7 }, () => 0);
  const bySorts = [0, 0, 0];
  forEachRoute(network, loadPlan, (_origin, _destination, packages, chain) => {
    byRoute[labelOf(loadPlan.loads, chain).route - 1] += packages;
    bySorts[chain.length - 1] += packages;
  });
  return { byRoute, bySorts };
}
