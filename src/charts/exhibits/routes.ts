import type { PlanProfile, RouteMix } from '../../engine/analysis/planProfile';
import { formatNumber, share } from '../../wording/numbers';
import type { Exhibit, Series } from '../chart';
import { factorAxis, findingAtFactor, overFactors, type ByFactor } from './byFactor';
import { givenFreight } from './subject';

/** Teal is never sorted, blue once and orange twice. */
const ROUTES: readonly (Omit<Series, 'values'> & { readonly phrase: string })[] = [
  { name: 'Straight there', phrase: 'straight there', colour: 'teal' },
  { name: 'Through trailer, two hubs', phrase: 'in a through trailer at two hubs', colour: 'teal', fade: 0.35 },
  { name: 'Through trailer, one hub', phrase: 'in a through trailer at one hub', colour: 'teal', fade: 0.65 },
  { name: 'Sorted at the second', phrase: 'sorted at the second of two hubs', colour: 'blue' },
  { name: 'Sorted at the first', phrase: 'sorted at the first of two hubs', colour: 'blue', fade: 0.35 },
  { name: 'One hub, sorted', phrase: 'sorted at the one hub on its way', colour: 'blue', fade: 0.65 },
  { name: 'Sorted at both', phrase: 'sorted at both hubs', colour: 'orange' },
  { name: 'Relayed', phrase: 'relayed through other hubs', colour: 'orange', fade: 0.5 },
];

const SORTS: readonly Omit<Series, 'values'>[] = [
  { name: 'Never sorted', colour: 'teal' },
  { name: 'Sorted once', colour: 'blue' },
  { name: 'Sorted twice', colour: 'orange' },
  { name: 'Sorted three times', colour: 'orange', fade: 0.5 },
];

const SHARE_OF_FREIGHT = { title: 'Share of the freight', unit: 'percent', range: [0, 1] } as const;

/** The last of each list is for relays alone. */
function isUsed({ points }: ByFactor, list: keyof RouteMix): boolean {
  return points.some(({ profile }) => profile.mix[list].at(-1)! > 0);
}

export function routeMixExhibit(plans: ByFactor): Exhibit {
  return givenFreight(
    plans,
    'route-mix',
    isUsed(plans, 'byRoute') ? 'The seven routes, and relays' : 'The seven routes',
    () => {
      const onRoute = ({ mix, service }: PlanProfile, index: number): number => mix.byRoute[index] / service.packages;
      const { byRoute } = plans.points[plans.shown].profile.mix;
      const busiest = byRoute.indexOf(Math.max(...byRoute));
      return {
        finding: findingAtFactor(
          plans,
          (profile) =>
            `the most common way is ${ROUTES[busiest].phrase}: ${share(onRoute(profile, busiest))} of the freight`,
          (profile) => share(onRoute(profile, busiest)),
        ),
        chart: {
          ...factorAxis(plans, 'columns'),
          axis: SHARE_OF_FREIGHT,
          series: ROUTES.slice(0, isUsed(plans, 'byRoute') ? undefined : -1).map(({ name, colour, fade }, index) => ({
            name,
            colour,
            fade,
            values: overFactors(plans, (profile) => onRoute(profile, index)),
          })),
        },
      };
    },
  );
}

export function sortsExhibit(plans: ByFactor): Exhibit {
  return givenFreight(plans, 'sorts', 'How often freight is sorted', () => {
    const sorted = ({ mix, service }: PlanProfile, times: number): number => mix.bySorts[times] / service.packages;
    const meanSorts = (profile: PlanProfile): string =>
      formatNumber(sorted(profile, 1) + 2 * sorted(profile, 2) + 3 * sorted(profile, 3), 2);
    return {
      finding: findingAtFactor(
        plans,
        (profile) => `freight is sorted ${meanSorts(profile)} times on average`,
        meanSorts,
      ),
      chart: {
        ...factorAxis(plans, 'columns'),
        axis: SHARE_OF_FREIGHT,
        series: SORTS.slice(0, isUsed(plans, 'bySorts') ? undefined : -1).map((series, times) => ({
          ...series,
          values: overFactors(plans, (profile) => sorted(profile, times)),
        })),
      },
    };
  });
}
