import { useMemo, type ReactElement } from 'react';
import { laneBetween, loadsOnLane } from '../../engine/analysis/findLoads';
import { costIfOpenBetween } from '../../engine/network/model';
import { trucksFor } from '../../engine/plan/trucks';
import { useFormat } from '../../state/page';
import type { TermName } from '../../ui/glossary';
import { Term } from '../../ui/Term';
import { formatCount, formatNumber, formatPercent } from '../../wording/numbers';
import { RelayCard } from './LoadReason';
import { fillsOf, LoadTable } from './LoadTable';
import { Figure, Figures, InspectorPart, LinkButton } from './parts';
import { goToLane, useSelectedSites, useShownPlan } from './shownPlan';

/** By the value of each `LaneKind`. */
const KINDS: readonly (readonly [TermName, string])[] = [
  ['shuttle', 'Shuttle'],
  ['longhaul', 'Longhaul'],
  ['direct lane', 'Direct lane'],
  ['empties', 'Empties only'],
];

export default function LaneInspector(): ReactElement | undefined {
  const shown = useShownPlan();
  const [from, to] = useSelectedSites();
  const format = useFormat();
  const loads = useMemo(() => (shown ? loadsOnLane(shown.loadPlan.loads, from, to) : []), [shown, from, to]);
  if (!shown) return undefined;

  const { network, lanes } = shown;
  const { trailer_capacity, trailers_per_truck } = network.parameters;
  const lane = laneBetween(lanes, from, to);
  const wayBack = laneBetween(lanes, to, from) !== undefined && (
    <LinkButton onClick={() => goToLane(network, to, from)}>The way back</LinkButton>
  );
  const relayedPast = shown
    .relays()
    .filter((relay) => relay.kind !== 'direct' && relay.path[0] === from && relay.path.at(-1) === to);
  const reasons = relayedPast.map((relay) => (
    <RelayCard key={`${relay.kind} ${relay.path}`} shown={shown} relay={relay} />
  ));
  const relayedOver = shown
    .relays()
    .filter(({ path }) => path.some((site, stop) => site === from && path[stop + 1] === to))
    .reduce((sum, relay) => sum + relay.packages, 0);
  if (lane === undefined) {
    return (
      <InspectorPart>
        <p>No truck runs on this lane in this plan. {wayBack}</p>
        {reasons}
      </InspectorPart>
    );
  }
  const [term, kind] = KINDS[lanes.kind[lane]];
  const [trucks, trailers, packages] = [lanes.trucks[lane], lanes.loadedTrailers[lane], lanes.packages[lane]];
  const loadedTrucks = trucksFor(trailers, trailers_per_truck);
  const { cube } = fillsOf(shown, loads);
  const fill = (room: number): string => (room > 0 ? formatPercent(packages / (room * trailer_capacity), 0) : '–');
  return (
    <InspectorPart>
      <div className="flex justify-between gap-3">
        <p>
          <Term name={term}>{kind}</Term> · {format.distance(lanes.miles[lane])} ·{' '}
          {format.money(trucks * costIfOpenBetween(shown.model, from, to))} a day
        </p>
        {wayBack}
      </div>
      <Figures>
        <Figure label="Trucks">{formatNumber(trucks)}</Figure>
        <Figure label="Loaded trailers">{formatNumber(trailers)}</Figure>
        <Figure label="Empty trailers">{formatNumber(lanes.emptyTrailers[lane])}</Figure>
        <Figure label={cube === undefined ? 'Trailer fill' : 'Fill by weight'}>{fill(trailers)}</Figure>
        {cube === undefined ? (
          <Figure label="Truck fill">{fill(loadedTrucks * trailers_per_truck)}</Figure>
        ) : (
          <Figure label="By cube">{trailers > 0 ? formatPercent(cube, 0) : '–'}</Figure>
        )}
      </Figures>
      <p className="text-xs text-muted">
        {loads.length > 0 &&
          `${format.freight(packages)} in ${formatCount(loads.length, 'load')}${relayedOver > 0 ? `, of which ${formatNumber(relayedOver)} are relayed over it` : ''}. `}
        {trucks > loadedTrucks &&
          `${formatCount(trucks - loadedTrucks, 'truck runs', 'trucks run')} with no freight, to bring trailers or tractors to where they are needed.`}
      </p>
      {loads.length > 0 && <LoadTable label="Loads on this lane" shown={shown} loads={loads} />}
      {reasons}
    </InspectorPart>
  );
}
