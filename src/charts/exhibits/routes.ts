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

/** Whether any plan has freight on the last of the routes, or on the last of the sorts or beyond it. */
function isUsed({ points }: ByFactor, list: keyof RouteMix): boolean {
  const last = (list === 'byRoute' ? ROUTES : SORTS).length - 1;
  return points.some(({ profile }) => profile.mix[list].slice(last).some((packages) => packages > 0));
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
    const last = SORTS.length - 1;
    const hasMore = plans.points.some(({ profile }) => profile.mix.bySorts.length > SORTS.length);
    const sorted = ({ mix, service }: PlanProfile, times: number): number =>
      mix.bySorts.slice(times, times === last ? undefined : times + 1).reduce((sum, packages) => sum + packages) /
      service.packages;
    const meanSorts = ({ mix, service }: PlanProfile): string =>
      formatNumber(mix.bySorts.reduce((sum, packages, times) => sum + times * packages, 0) / service.packages, 2);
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
          ...(hasMore && times === last && { name: `${series.name} or more` }),
          values: overFactors(plans, (profile) => sorted(profile, times)),
        })),
      },
    };
  });
}
