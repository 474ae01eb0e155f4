import { Crosshair } from 'lucide-react';
import { useDeferredValue, useMemo, type ReactElement } from 'react';
import { kindOfLoad, loadsWhere } from '../../engine/analysis/findLoads';
import { siteAt } from '../../engine/network/network';
import { isStanding } from '../../engine/network/usedParameters';
import { pathOfLoad, runningLoads } from '../../engine/plan/loadPlan';
import { foldText } from '../../io/foldText';
import { useMapOverlay } from '../../map/liveScene';
import { PALETTES } from '../../map/palette';
import type { Overlay } from '../../map/scene';
import { studio, usePanels, useView } from '../../state/page';
import type { LoadFilter } from '../../state/view/panels';
import type { Theme } from '../../state/view/view';
import { IconButton } from '../../ui/Button';
import { Enlarge } from '../../ui/Enlarge';
import { Input, Select, type Choice } from '../../ui/fields';
import { Badge, Section } from '../../ui/layout';
import { formatCount, formatNumber } from '../../wording/numbers';
import { AwaitingPlan } from '../analyse/useAnalyses';
import { LoadTable } from './LoadTable';
import { searchableNames } from './parts';
import { ShipmentFinder } from './ShipmentFinder';
import { useIsProvisional, useShownPlan, type ShownPlan } from './shownPlan';

const KINDS: readonly Choice<LoadFilter['kind']>[] = [
  { value: 'all', label: 'All loads' },
  { value: 'direct', label: 'Direct loads' },
  { value: 'terminal-to-terminal', label: 'Direct, terminal to terminal' },
  { value: 'terminal-to-hub', label: 'Direct, terminal to hub' },
  { value: 'hub-to-terminal', label: 'Direct, hub to terminal' },
  { value: 'default', label: 'Default loads' },
  { value: 'relayed', label: 'With relayed freight' },
];
const MOST_DRAWN = 200;

export function InspectView(): ReactElement {
  const shown = useShownPlan();
  const filter = usePanels((panels) => panels.loadFilter);
  const applied = useDeferredValue(filter);
  const provisional = useIsProvisional();
  const theme = useView((view) => view.theme);
  const isFiltered = applied.text.trim() !== '' || applied.kind !== 'all';
  const drawn = useView(({ selection }) => !selection) && isFiltered && !provisional;
  const loads = useMemo(() => (shown ? filteredLoads(shown, applied) : []), [shown, applied]);
  const directFirst = useMemo(() => {
    const isDefault = (load: number): number => Number(load >= (shown?.loadPlan.loads.directCount ?? 0));
    return loads.toSorted((first, second) => isDefault(first) - isDefault(second));
  }, [shown, loads]);
  useMapOverlay(
    useMemo(() => (shown && drawn ? overlayOf(shown, loads, theme) : undefined), [shown, drawn, loads, theme]),
  );
  // Thousands of choices, which need not be laid out again for each letter typed in the filter.
  const finder = useMemo(() => shown && <ShipmentFinder shown={shown} />, [shown]);
  if (!shown) return <AwaitingPlan />;

  const showFound = (): void => {
    studio.view.select(undefined);
    const sites = new Set(loads.flatMap((load) => pathOfLoad(shown.loadPlan.loads, load)));
    studio.view.flyTo([...sites].map((site) => siteAt(shown.network, site)));
  };
  const all = formatCount(runningLoads(shown.loadPlan.loads).length, 'load');
  return (
    <>
      <Section title="Follow a shipment">{finder}</Section>
      <Section
        title={<output>{isFiltered ? `${formatNumber(loads.length)} of ${all}` : all}</output>}
        actions={
          <>
            {provisional && <Badge>provisional</Badge>}
            {!provisional && isFiltered && loads.length > 0 && (
              <IconButton small icon={Crosshair} label="Show the loads found on the map" onClick={showFound} />
            )}
            <Enlarge title="Loads">
              {(close) => (
                <LoadTable
                  label="Loads"
                  wide
                  shown={shown}
                  loads={directFirst}
                  onPicked={close}
                  className="max-h-[70dvh]"
                />
              )}
            </Enlarge>
          </>
        }
      >
        <div className="flex gap-2">
          <Input
            type="search"
            aria-label="Filter loads by site"
            placeholder="Sites on the way…"
            value={filter.text}
            onChange={(event) => usePanels.setState({ loadFilter: { ...filter, text: event.target.value } })}
            className="w-0 flex-1"
          />
          <Select
            aria-label="Kind of load"
            value={filter.kind}
            choices={KINDS}
            onChange={(kind) => usePanels.setState({ loadFilter: { ...filter, kind } })}
            className="w-0 flex-1"
          />
        </div>

        <LoadTable label="Loads" shown={shown} loads={directFirst} className="max-h-[max(14rem,100dvh-25rem)]" />

        <p className="text-xs text-muted">
          {isStanding(shown.network)
            ? 'These are the standing plan’s loads on the planning day. Pick one to see what it carries.'
            : 'Pick a load to see why it runs. “Saves” is a day’s saving against sending its freight on the default loads.'}
        </p>
      </Section>
    </>
  );
}

/** Each word of the text must begin a word in the name or id of some site on the load's path. */
function filteredLoads({ network, loadPlan: { loads }, relays }: ShownPlan, { text, kind }: LoadFilter): number[] {
  const names = searchableNames(network);
  const words = foldText(text)
    .split(' ')
    .filter((word) => word !== '');
  const relayed = new Set(kind === 'relayed' ? relays().flatMap((relay) => relay.loads) : []);
  return loadsWhere(loads, (load) => {
    const own = kindOfLoad(loads, load, network.terminals.length);
    const isOfKind = kind === 'all' || relayed.has(load) || kind === own || (kind === 'direct' && own !== 'default');
    return isOfKind && words.every((word) => pathOfLoad(loads, load).some((site) => names[site].includes(` ${word}`)));
  });
}

function overlayOf({ network, loadPlan: { loads } }: ShownPlan, found: readonly number[], theme: Theme): Overlay {
  const { direct, longhaul } = PALETTES[theme];
  const drawn = found.slice(0, MOST_DRAWN).reverse();
  const colourOf = (load: number): string => (load < loads.directCount ? direct : longhaul);
  const which = found.length > MOST_DRAWN ? `, of the ${MOST_DRAWN} heaviest found` : ' found';
  return {
    fade: true,
    trails: drawn.map((load) => ({
      positions: pathOfLoad(loads, load).map((site) => siteAt(network, site)),
      colour: colourOf(load),
      width: Math.min(4, 0.4 + 0.6 * Math.sqrt(loads.trailers[load])),
    })),
    legend: [...new Set(drawn.map(colourOf))].map((colour) => ({
      shape: 'arrow',
      colour,
      label: `${colour === direct ? 'Direct' : 'Default'} loads${which}`,
    })),
  };
}
