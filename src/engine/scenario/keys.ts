// Results are cached under these keys. Two studies with one key have one result, whatever edits led to them.
import { fingerprint } from '../fingerprint';
import { perObject } from '../memoise';
import type { Network, Site } from '../network/network';
import { PARAMETER_RULES, type Stage } from '../network/parameterRules';
import { DEFAULT_PARAMETERS, PARAMETER_NAMES, type ParameterName, type Parameters } from '../network/parameters';
import { isStanding } from '../network/usedParameters';
import type { RoutingSettings } from '../plan/plan';
import { isSearched } from '../standing/plannedTable';
import { methodOf, type Scenario } from './scenario';

/** Saved work holds keys made from these, in this order. Never add to the list. */
// prettier-ignore
const FORMAT_1_LAYOUT: readonly ParameterName[] = [
  'trailer_capacity', 'trailers_per_truck', 'cost_per_mile', 'sort_cost', 'road_factor', 'speed', 'max_drive_hours',
  'max_hours_to_sort', 'dual_assignment', 'sort_capacity_policy', 'no_feasible_hub_policy', 'hub_fixed_cost',
];

/** The other parameters of these stages count only off their defaults, so that a new one changes no saved key. */
function offDefault(parameters: Parameters, stages: readonly Stage[], except: readonly ParameterName[]): unknown[] {
  return PARAMETER_NAMES.filter((name) => stages.includes(PARAMETER_RULES[name].stage) && !except.includes(name))
    .filter((name) => parameters[name] !== DEFAULT_PARAMETERS[name])
    .map((name) => [name, parameters[name]]);
}

type Service = Pick<Network, 'parameters' | 'promises'>;

/** The packages with the most time in hand are those that are relayed, a price on lateness steers every choice,
 * and a standing plan holds its service over the days. */
const serviceDecidesPlan = (parameters: Parameters): boolean =>
  parameters.relays !== 'none' || parameters.late_cost > 0 || isStanding({ parameters });

/** Stands for all that decides which freight is on time. */
const serviceKey = ({ parameters, promises }: Service): string =>
  fingerprint([offDefault(parameters, ['analysis'], ['min_load_factor', 'co2_per_mile']), promises]);

const sitesKey = perObject((sites: readonly Site[]) =>
  fingerprint(sites.map((site) => ({ ...site, name: undefined }))),
);

/** Stands for all that decides a scenario's network cost and assignment. `network` is the scenario applied. */
export function layoutKey(network: Network, scenario: Scenario): string {
  return fingerprint([
    sitesKey(network.terminals),
    sitesKey(network.hubs),
    network.shipments,
    network.distances,
    FORMAT_1_LAYOUT.map((name) => network.parameters[name]),
    scenario.pins,
    scenario.assignment ?? [methodOf(network, scenario), scenario.routing.seed],
    ...offDefault(network.parameters, ['assignment'], FORMAT_1_LAYOUT),
    ...(network.laneTerms ? [network.laneTerms] : []),
    ...(network.parameters.late_cost > 0 ? [serviceKey(network)] : []),
    ...(network.outage ? [sitesKey(network.outage.hubs)] : []),
    // Searches and changes are judged on these days.
    ...(network.sampledDays
      ? [{ ...network.sampledDays, allDays: undefined, spareDays: undefined, peakDay: undefined, meanDay: undefined }]
      : []),
  ]);
}

/** Tells apart the plans of one layout that differ in more than their direct-load factor. */
export function variantKey(
  network: Service & Pick<Network, 'sampledDays' | 'loadPlan'>,
  settings: RoutingSettings,
): string {
  const { parameters } = network;
  const others = offDefault(parameters, ['routing', 'empties'], ['direct_load_factor', 'empties']);
  const service = serviceDecidesPlan(parameters) ? [serviceKey(network)] : [];
  // Another price asks for a plan of its own, and not for this one mended.
  const price = parameters.late_cost > 0 ? [parameters.late_cost] : [];
  const dates = network.sampledDays?.allDays.map(({ date }) => date);
  const standing = isStanding(network) ? [dates, network.loadPlan, isSearched(network, settings)] : [];
  return fingerprint([
    parameters.empties,
    { ...settings, searchesTable: undefined },
    ...others,
    ...service,
    ...price,
    ...standing,
  ]);
}

/** Stands for all that decides a scenario's plan. */
export function planKey(network: Network, scenario: Scenario): string {
  return `${layoutKey(network, scenario)}/${variantKey(network, scenario.routing)}/${network.parameters.direct_load_factor}`;
}

/** Tells apart the analyses of one plan. */
export const analysisKey = ({ parameters, promises }: Service): string =>
  fingerprint([offDefault(parameters, ['analysis'], []), promises]);
