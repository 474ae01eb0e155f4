import { seriesColour } from '../../charts/palette';
import { relayOfChain } from '../../engine/analysis/relays';
import { siteAt } from '../../engine/network/network';
import { promiseReader, promisesNothing } from '../../engine/network/terms';
import { pathOfLoad, type LoadPlan } from '../../engine/plan/loadPlan';
import { routesBetween, type Route } from '../../engine/plan/routes';
import { transitOf } from '../../engine/plan/transit';
import { useMapOverlay } from '../../map/liveScene';
import { PALETTES } from '../../map/palette';
import type { Overlay } from '../../map/scene';
import { useFormat, useView } from '../../state/page';
import type { Theme } from '../../state/view/view';
import { Term } from '../../ui/Term';
import { formatCount, formatNumber } from '../../wording/numbers';
import { listed, siteName } from '../../wording/text';
import { RelayCard } from './LoadReason';
import { InspectorPart, LinkButton, nameOf, namesOf } from './parts';
import { goToLoad, useSelectedSites, useShownPlan, type ShownPlan } from './shownPlan';
import { useMemo, type ReactElement } from 'react';

/** Each route that the freight between two terminals takes, on the map and step by step. */
export default function ShipmentInspector(): ReactElement | undefined {
  const shown = useShownPlan();
  const [origin, destination] = useSelectedSites();
  const theme = useView((view) => view.theme);
  const format = useFormat();
  const routes = useMemo(
    () => (shown ? routesBetween(shown.network, shown.loadPlan, origin, destination) : []),
    [shown, origin, destination],
  );
  useMapOverlay(useMemo(() => shown && overlayOf(shown, routes, theme), [shown, routes, theme]));
  if (!shown) return undefined;

  const packages = routes.reduce((sum, route) => sum + route.packages, 0);
  return (
    <InspectorPart>
      {routes.length === 0 ? (
        <p>
          {nameOf(shown.network, origin)} sends nothing to {nameOf(shown.network, destination)}.
        </p>
      ) : (
        <>
          <p>
            {format.freight(packages)} a day, on {formatCount(routes.length, 'route')}.
          </p>
          <ul aria-label="Routes" className="flex flex-col gap-3">
            {routes.map((route, index) => (
              <RouteCard key={index} shown={shown} route={route} colour={seriesColour({}, index, theme)} />
            ))}
          </ul>
        </>
      )}
    </InspectorPart>
  );
}

/** The loads of a route that run. Its freight is sorted between one and the next. */
const riddenOn = ({ loads }: LoadPlan, { chain }: Route): number[] => chain.filter((load) => loads.trailers[load] > 0);

/** "Sorted once, at Memphis" */
function routeWords({ network, loadPlan }: Pick<ShownPlan, 'network' | 'loadPlan'>, route: Route): string {
  const hubs = riddenOn(loadPlan, route)
    .slice(1)
    .map((load) => siteName(siteAt(network, loadPlan.loads.from[load])));
  const times = ['once', 'twice', 'three times'][hubs.length - 1] ?? `${hubs.length} times`;
  return hubs.length === 0 ? 'Never sorted' : `Sorted ${times}, at ${listed(hubs)}`;
}

function overlayOf({ network, loadPlan }: ShownPlan, routes: readonly Route[], theme: Theme): Overlay {
  const chains = routes.map((route) => riddenOn(loadPlan, route).map((load) => pathOfLoad(loadPlan.loads, load)));
  const sorts = [...new Set(chains.flatMap((chain) => chain.slice(1).map(([hub]) => hub)))];
  const { ink } = PALETTES[theme];
  return {
    fade: true,
    // Routes may share lanes, so each is narrower than the one beneath it.
    trails: chains.map((chain, index) => ({
      positions: [...new Set(chain.flat())].map((site) => siteAt(network, site)),
      colour: seriesColour({}, index, theme),
      width: 3 + 2.5 * (chains.length - 1 - index),
    })),
    marks: sorts.map((hub) => ({ position: siteAt(network, hub), colour: ink, radius: 14 })),
    legend: [
      ...routes.map((route, index) => ({
        shape: 'arrow' as const,
        colour: seriesColour({}, index, theme),
        label: routeWords({ network, loadPlan }, route),
      })),
      ...(sorts.length > 0 ? [{ shape: 'ring' as const, colour: ink, label: 'Sorted here' }] : []),
    ],
  };
}

function RouteCard({
  shown,
  route,
  colour,
}: {
  readonly shown: ShownPlan;
  readonly route: Route;
  readonly colour: string;
}): ReactElement {
  const { network, model, loadPlan } = shown;
  const format = useFormat();
  const { miles, sorts, meanHours, safeHours, promisedHours, onTime, days } = transitOf(
    model,
    loadPlan.loads,
    route.chain,
  );
  const ends = [route.origin, route.destination].map((end) => network.terminals[end].id);
  const hasOwnPromise = !promisesNothing(promiseReader(network.promises)(ends[0], ends[1]));
  const relay = route.route === 8 ? relayOfChain(shown.relays(), route.chain) : undefined;
  const hours = (count: number): string => `${formatNumber(count, Number.isInteger(count) ? 0 : 1)} h`;
  return (
    <li className="flex flex-col gap-1 border-l-4 pl-2.5" style={{ borderColor: colour }}>
      <div className="flex justify-between gap-3">
        <span className="font-semibold">
          <Term name="route">{routeWords(shown, route)}</Term>
        </span>
        <span className="shrink-0 tabular-nums">{format.freight(route.packages)}</span>
      </div>
      <ol className="text-xs">
        {riddenOn(loadPlan, route).map((load, index) => {
          const path = pathOfLoad(loadPlan.loads, load);
          return (
            <li key={index}>
              <LinkButton onClick={() => goToLoad(shown, load)}>
                {load < loadPlan.loads.directCount ? 'Direct load' : 'Default load'}
              </LinkButton>{' '}
              to {nameOf(network, path.at(-1)!)}
              {path.length > 2 && `, a through trailer at ${namesOf(network, path.slice(1, -1))}`}
              {index < sorts && '; sorted there'}
            </li>
          );
        })}
      </ol>
      <p className="text-xs text-muted">
        {format.distance(miles)} in {hours(meanHours)}
        {safeHours > meanHours && ` (${hours(safeHours)} on a slow day)`}, or {formatCount(days, 'day')}; promised in{' '}
        {hours(promisedHours)}
        {hasOwnPromise && ' by its own promise'}:{' '}
        <span className={`font-medium whitespace-nowrap ${onTime ? 'text-good' : 'text-bad'}`}>
          {onTime ? 'on time' : 'late'}
        </span>
      </p>
      {relay && (
        <div className="text-xs">
          <RelayCard shown={shown} relay={relay} />
        </div>
      )}
    </li>
  );
}
