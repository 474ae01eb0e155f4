import { useMemo, type ReactElement } from 'react';
import { loadAlong } from '../../engine/analysis/findLoads';
import { relaysOnLoad } from '../../engine/analysis/relays';
import { siteAt } from '../../engine/network/network';
import { isStanding } from '../../engine/network/usedParameters';
import { forEachRoute } from '../../engine/plan/routes';
import { useMapOverlay } from '../../map/liveScene';
import { PALETTES } from '../../map/palette';
import type { Overlay } from '../../map/scene';
import { useFormat, useView } from '../../state/page';
import type { Theme } from '../../state/view/view';
import { DataTable, type Column } from '../../ui/DataTable';
import { Term } from '../../ui/Term';
import { capacityByDensity } from '../../wording/cube';
import { formatNumber, formatPercent } from '../../wording/numbers';
import { capitalised } from '../../wording/text';
import { LoadReason, RelayCard } from './LoadReason';
import { fillsOf } from './LoadTable';
import { Figure, Figures, InspectorPart, namesOf, SiteName } from './parts';
import { goToShipment, useSelectedSites, useShownPlan, type ShownPlan } from './shownPlan';

interface LoadProps {
  readonly shown: ShownPlan;
  readonly load: number;
}

export default function LoadInspector(): ReactElement | undefined {
  const shown = useShownPlan();
  const path = useSelectedSites();
  const format = useFormat();
  const theme = useView((view) => view.theme);
  const load = useMemo(() => shown && loadAlong(shown.loadPlan.loads, path), [shown, path]);
  useMapOverlay(
    useMemo(
      () => (shown && load !== undefined ? overlayOf({ shown, load }, path, theme) : undefined),
      [shown, load, path, theme],
    ),
  );
  if (!shown) return undefined;
  if (load === undefined) {
    return (
      <InspectorPart>
        <p>This plan has no load on this path.</p>
      </InspectorPart>
    );
  }

  const { loads } = shown.loadPlan;
  const isDirect = load < loads.directCount;
  const relays = relaysOnLoad(shown.relays(), load);
  const passed = path.slice(1, -1);
  const { weight, cube } = fillsOf(shown, [load]);
  const byDensity = capacityByDensity(shown.network, format);
  return (
    <InspectorPart>
      <Figures>
        <Figure label="Kind">
          {isDirect ? <Term name="direct load">Direct load</Term> : <Term name="default load">Default load</Term>}
        </Figure>
        <Figure label={capitalised(format.freightUnit)}>{formatNumber(loads.packages[load])}</Figure>
        <Figure label="Trailers">{formatNumber(loads.trailers[load])}</Figure>
        <Figure label={cube === undefined ? 'Fill' : 'By weight'}>{formatPercent(weight, 0)}</Figure>
        {cube !== undefined && <Figure label={<Term name="cube">By cube</Term>}>{formatPercent(cube, 0)}</Figure>}
      </Figures>
      {byDensity && <p className="text-xs text-muted">{byDensity}</p>}
      <LoadReason shown={shown} load={load} />
      {relays.map((relay) => (
        <RelayCard key={String(relay.path)} shown={shown} relay={relay} />
      ))}
      {passed.length > 0 && relays.length === 0 && (
        <p className="text-xs text-muted">
          It runs as a through trailer at {namesOf(shown.network, passed)}, with no sort.
        </p>
      )}
      {(isDirect || isStanding(shown.network)) && <Riders shown={shown} load={load} />}
    </InspectorPart>
  );
}

function overlayOf({ shown, load }: LoadProps, path: readonly number[], theme: Theme): Overlay {
  const palette = PALETTES[theme];
  const isDirect = load < shown.loadPlan.loads.directCount;
  const colour = isDirect ? palette.direct : palette.longhaul;
  const placesOf = (sites: readonly number[]): ReturnType<typeof siteAt>[] =>
    sites.map((site) => siteAt(shown.network, site));
  const isCompared = isDirect && !isStanding(shown.network);
  const instead = isCompared ? shown.savingOf(load).defaultPath : path;
  const differs = String(instead) !== String(path);
  return {
    fade: true,
    trails: [
      ...(differs ? [{ positions: placesOf(instead), colour: palette.muted, width: 1.5 }] : []),
      { positions: placesOf(path), colour, width: 4 },
    ],
    marks: isCompared ? placesOf(instead.slice(1, -1)).map((position) => ({ position, colour, radius: 14 })) : [],
    legend: [
      { shape: 'arrow', colour, label: 'This load' },
      ...(differs ? [{ shape: 'arrow' as const, colour: palette.muted, label: 'The default way' }] : []),
      ...(isCompared ? [{ shape: 'ring' as const, colour, label: 'Sort spared' }] : []),
    ],
  };
}

/** The shipments aboard a load. Picking one shows all its routes. */
function Riders({ shown, load }: LoadProps): ReactElement {
  const { network, loadPlan } = shown;
  const format = useFormat();
  const [origin, destination, packages]: number[][] = [[], [], []];
  forEachRoute(network, loadPlan, (from, to, amount, chain) => {
    if (!chain.includes(load)) return;
    origin.push(from);
    destination.push(to);
    packages.push(amount);
  });
  const rows = [...packages.keys()].sort((one, other) => packages[other] - packages[one]);
  const columns: Column<number>[] = [
    { title: 'Shipment from', cell: (rider) => <SiteName network={network} site={origin[rider]} /> },
    { title: 'To', cell: (rider) => <SiteName network={network} site={destination[rider]} /> },
    {
      title: capitalised(format.freightUnit),
      numeric: true,
      width: 80,
      cell: (rider) => formatNumber(packages[rider]),
    },
  ];
  return (
    <DataTable
      label="Shipments aboard"
      rows={rows}
      columns={columns}
      onPick={(rider) => goToShipment(shown, origin[rider], destination[rider])}
      className="max-h-44 text-xs"
    />
  );
}
