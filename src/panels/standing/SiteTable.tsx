import { groupBy } from '../../engine/groupBy';
import { NO_BUILDING, placeOf } from '../../engine/network/buildings';
import { buildModel, isClosedBetween, milesBetween, siteOfHub, type Model } from '../../engine/network/model';
import { siteAt } from '../../engine/network/network';
import { isStanding } from '../../engine/network/usedParameters';
import { NextStops } from '../../engine/standing/nextStops';
import { asPlanned } from '../../engine/standing/plannedTable';
import { useMapOverlay } from '../../map/liveScene';
import { treeOverlay } from '../../map/tableOverlays';
import { lockRows, takeInstructions } from '../../state/gestures/tableEdits';
import { studio, useResults, useView } from '../../state/page';
import { Checkbox, Select } from '../../ui/fields';
import { formatCount, formatNumber } from '../../wording/numbers';
import { listed, siteName } from '../../wording/text';
import { LinkButton } from '../loads/parts';
import { useSelectedSites } from '../loads/shownPlan';
import { Lock } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';

interface TableProps {
  readonly model: Model;
  readonly stops: NextStops;
  readonly site: number;
}

/** A load with more destinations than this lists the rest when asked. */
const FIRST_SHOWN = 12;

/** A site's part of a standing plan: the loads that it builds, and the destinations on each. */
export default function SiteTable(): ReactElement | undefined {
  const network = useResults((results) => results.network);
  const assignment = useResults((results) => results.assignment);
  const table = useResults(({ plan }) => plan?.table);
  const [selected] = useSelectedSites();
  // It waits for no load plan, so that an edited row keeps its place and the keyboard's focus.
  const planned = useMemo(() => {
    if (!assignment || !isStanding(network)) return undefined;
    const model = buildModel(asPlanned(network, { table }));
    return { model, stops: new NextStops(model, assignment) };
  }, [network, assignment, table]);
  if (!planned || selected === undefined) return undefined;
  return <Table {...planned} site={placeOf(planned.model, selected)} />;
}

function Table({ model, stops, site }: TableProps): ReactElement {
  const { network, terminalCount } = model;
  const [pickedId, pick] = useState<string>();
  const [opened, setOpened] = useState<readonly number[]>([]);
  const theme = useView((view) => view.theme);
  const picked = network.terminals.findIndex(({ id }) => id === pickedId);
  const own = site < terminalCount ? site : model.terminalIn[site - terminalCount];
  const nameOf = (index: number): string => siteName(siteAt(network, index));
  const loads = useMemo(() => {
    const destinations = [...network.terminals.keys()]
      .filter((destination) => destination !== own)
      .sort((one, other) => network.terminals[one].name.localeCompare(network.terminals[other].name));
    const byLoad = groupBy(destinations, (destination) => placeOf(model, stops.next(site, destination)));
    return [...byLoad].sort(([, one], [, other]) => other.length - one.length);
  }, [model, network, stops, site, own]);
  useMapOverlay(
    useMemo(
      () => (picked < 0 ? undefined : treeOverlay(model, stops, picked, site, theme)),
      [model, stops, picked, site, theme],
    ),
  );

  const toggle = (destination: number): void => {
    pick(destination === picked ? undefined : network.terminals[destination].id);
    // Over a contour, a tree cannot be read.
    if (destination !== picked) useView.setState({ forHub: 'lanes' });
  };
  const isAlone = ([next, destinations]: (typeof loads)[number]): boolean =>
    destinations.length === 1 && placeOf(model, destinations[0]) === next && stops.pathOf(site, next).length === 2;
  const chips = (destinations: readonly number[], load: number): ReactElement => {
    const isWhole = opened.includes(load) || destinations.length <= FIRST_SHOWN + 2;
    return (
      <div className="flex flex-wrap gap-1">
        {destinations.map(
          (destination, rank) =>
            (isWhole || rank < FIRST_SHOWN || destination === picked) && (
              <button
                key={destination}
                type="button"
                aria-pressed={destination === picked}
                title={network.terminals[destination].name}
                onClick={() => toggle(destination)}
                className="flex h-6 items-center gap-1 rounded bg-sunken px-1.5 aria-pressed:bg-accent aria-pressed:text-on-accent"
              >
                {nameOf(destination)}
                {stops.isLocked(site, destination) && <Lock aria-label="locked" size={10} />}
              </button>
            ),
        )}
        {!isWhole && (
          <LinkButton onClick={() => setOpened([...opened, load])}>
            and {formatNumber(destinations.length - FIRST_SHOWN)} more
          </LinkButton>
        )}
      </div>
    );
  };
  const alone = loads.filter(isAlone).map(([, [destination]]) => destination);
  return (
    <section aria-label="Load plan of this site" className="flex flex-col gap-2.5 border-t px-4 py-3 text-xs">
      <div className="flex items-baseline justify-between gap-2">
        <h3 className="text-sm font-semibold">Builds {formatCount(loads.length, 'load')}</h3>
        {own !== NO_BUILDING && (
          <LinkButton aria-pressed={own === picked} onClick={() => toggle(own)}>
            How freight gets here
          </LinkButton>
        )}
      </div>
      {picked < 0 || picked === own ? (
        <p className="text-muted">Pick a destination to see its tree on the map, and to re-point or lock its row.</p>
      ) : (
        <RowEditor model={model} stops={stops} site={site} destination={picked} />
      )}
      {loads
        .filter((load) => !isAlone(load))
        .map(([next, destinations]) => {
          const via = stops.pathOf(site, next).slice(1, -1);
          return (
            <div key={next} className="flex flex-col gap-1">
              <h4 className="font-medium">
                To {nameOf(next)}
                {via.length > 0 && (
                  <span className="font-normal text-muted">, through {listed(via.map(nameOf))} unopened</span>
                )}
              </h4>
              {chips(destinations, next)}
            </div>
          );
        })}
      {alone.length > 0 && (
        <div className="flex flex-col gap-1">
          <h4 className="font-medium">Each on a load of its own</h4>
          {chips(alone, site)}
        </div>
      )}
    </section>
  );
}

function RowEditor({ model, stops, site, destination }: TableProps & { readonly destination: number }): ReactElement {
  const { network } = model;
  const idOf = (index: number): string => siteAt(network, index).id;
  const [end, next] = [destination, stops.next(site, destination)].map((each) => placeOf(model, each));
  const isLocked = stops.isLocked(site, destination);
  const faultOf = (stop: number): string | undefined => {
    for (let on = stop; on !== end; on = placeOf(model, stops.next(on, destination))) if (on === site) return 'a loop';
    return isClosedBetween(model, site, stop) ? 'closed' : undefined;
  };
  const hubs = network.hubs.map((_, hub) => siteOfHub(model, hub)).filter((hub) => hub !== site && hub !== end);
  const detour = (hub: number): number => milesBetween(model, site, hub) + milesBetween(model, hub, destination);
  const choices = [end, ...hubs.sort((one, other) => detour(one) - detour(other))].map((stop) => {
    const fault = stop === next ? undefined : faultOf(stop);
    const label = `${siteName(siteAt(network, stop))}${stop === end ? ', direct' : ''}${fault ? ` (${fault})` : ''}`;
    return { value: String(stop), label, disabled: !!fault };
  });
  const row = { at: idOf(site), destination: idOf(destination), next: idOf(next) };
  const repoint = (stop: number): void => {
    const via = stops.pathOf(site, stop).slice(1, -1).map(idOf);
    takeInstructions(studio, [{ at: row.at, next: idOf(stop), via, rows: [{ ...row, was: row.next, packages: 0 }] }]);
  };
  return (
    <div className="sticky top-0 z-10 flex items-center gap-2 rounded-md bg-accent-soft p-2">
      <label className="flex min-w-0 flex-auto items-center gap-2">
        <span className="max-w-36 shrink-0 truncate">Load {siteName(network.terminals[destination])} to</span>
        <Select
          value={String(next)}
          choices={choices}
          disabled={isLocked}
          onChange={(stop) => repoint(Number(stop))}
          className="h-7! flex-auto"
        />
      </label>
      <Checkbox checked={isLocked} onChange={(locked) => lockRows(studio, [row], locked)}>
        Lock
      </Checkbox>
    </div>
  );
}
