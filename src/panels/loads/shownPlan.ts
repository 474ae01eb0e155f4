import { useMemo } from 'react';
import { trailersByCube } from '../../engine/analysis/cube';
import { loadPricer, type LoadSaving } from '../../engine/analysis/loadSaving';
import { relayExplainer, type RelayReason } from '../../engine/analysis/relays';
import { once } from '../../engine/memoise';
import { buildModel, type Model } from '../../engine/network/model';
import { siteAt, type Network } from '../../engine/network/network';
import { isStanding } from '../../engine/network/usedParameters';
import { pathOfLoad, type Lanes, type LoadPlan } from '../../engine/plan/loadPlan';
import { relaysOf, type Relay } from '../../engine/plan/relays';
import { selectedSites } from '../../map/scene';
import { studio, useDrag, useResults, useView } from '../../state/page';
import type { Selection } from '../../state/view/view';

/** The best load plan so far of the network on the map, ready to be looked into. */
export interface ShownPlan {
  readonly network: Network;
  readonly model: Model;
  readonly loadPlan: LoadPlan;
  /** With their empties, once the plan is finished. */
  readonly lanes: Lanes;
  readonly savingOf: (directLoad: number) => LoadSaving;
  /** See `trailersByCube`. */
  readonly byCube: () => Float64Array | undefined;
  readonly relays: () => readonly Relay[];
  readonly reasonFor: (relay: Relay) => RelayReason;
}

const models = new WeakMap<Network, Model>();

function shownPlanOf(network: Network, loadPlan: LoadPlan, lanes = loadPlan.lanes): ShownPlan {
  const model = models.get(network) ?? buildModel(network);
  models.set(network, model);
  const [pricer, explainer] = [once(() => loadPricer(model, loadPlan)), once(() => relayExplainer(model, loadPlan))];
  return {
    network,
    model,
    loadPlan,
    lanes,
    savingOf: (load) => pricer()(load),
    byCube: once(() => trailersByCube(network, loadPlan)),
    relays: once(() => relaysOf(loadPlan)),
    reasonFor: (relay) => explainer()(relay),
  };
}

export function useShownPlan(): ShownPlan | undefined {
  const network = useResults((results) => results.network);
  const loadPlan = useResults((results) => results.loadPlan);
  const lanes = useResults((results) => results.plan?.lanes);
  return useMemo(() => loadPlan && shownPlanOf(network, loadPlan, lanes), [network, loadPlan, lanes]);
}

/** The shown plan is still being solved, or a hub is being dragged. */
export function useIsProvisional(): boolean {
  const dragging = useDrag(({ drag }) => !!drag);
  return useResults((results) => !results.plan) || dragging;
}

/** The site indexes of the selection, in the order of travel. */
export function useSelectedSites(): number[] {
  const network = useResults((results) => results.network);
  const selection = useView((state) => state.selection);
  return useMemo(() => selectedSites({ network, selection }), [network, selection]);
}

function goTo(network: Network, sites: readonly number[], selection: (ids: string[]) => Selection): void {
  const places = sites.map((site) => siteAt(network, site));
  studio.view.select(selection(places.map(({ id }) => id)));
  studio.view.flyTo(places);
}

export function goToSite(network: Network, site: number): void {
  goTo(network, [site], ([id]) => ({ kind: site < network.terminals.length ? 'terminal' : 'hub', id }));
}

export function goToLane(network: Network, from: number, to: number): void {
  goTo(network, [from, to], (ids) => ({ kind: 'lane', from: ids[0], to: ids[1] }));
}

/** Brings the default way of a direct load into view as well. */
export function goToLoad({ network, loadPlan: { loads }, savingOf }: ShownPlan, load: number): void {
  const path = pathOfLoad(loads, load);
  const instead = load < loads.directCount && !isStanding(network) ? savingOf(load).defaultPath : [];
  const last = path.length - 1;
  goTo(network, [...path, ...instead], (ids) => ({
    kind: 'load',
    from: ids[0],
    via: ids.slice(1, last),
    to: ids[last],
  }));
}

/** Brings its two hubs into view as well. */
export function goToShipment(
  { network, loadPlan: { assignment } }: Pick<ShownPlan, 'network' | 'loadPlan'>,
  origin: number,
  destination: number,
): void {
  const hubs = [assignment.outbound[origin], assignment.inbound[destination]].map(
    (hub) => network.terminals.length + hub,
  );
  goTo(network, [origin, destination, ...hubs], ([from, to]) => ({ kind: 'shipment', from, to }));
}
