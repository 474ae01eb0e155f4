// Results are cached under these keys. Two studies with one key have one result, whatever edits led to them.
import type { Network, Site } from '../network/network';
import { PARAMETER_RULES } from '../network/parameterRules';
import { PARAMETER_NAMES } from '../network/parameters';
import type { RoutingSettings } from '../plan';
import { fingerprint } from './fingerprint';
import { methodOf, type Scenario } from './scenario';

const ASSIGNMENT_PARAMETERS = PARAMETER_NAMES.filter((name) => PARAMETER_RULES[name].stage === 'assignment');
const siteKeys = new WeakMap<readonly Site[], string>();

function sitesKey(sites: readonly Site[]): string {
  const key = siteKeys.get(sites) ?? fingerprint(sites.map((site) => ({ ...site, name: undefined })));
  siteKeys.set(sites, key);
  return key;
}

/** Stands for all that decides a scenario's network cost and assignment. `network` is the scenario applied. */
export function layoutKey(network: Network, scenario: Scenario): string {
  return fingerprint([
    sitesKey(network.terminals),
    sitesKey(network.hubs),
    network.shipments,
    network.distances,
    ASSIGNMENT_PARAMETERS.map((name) => network.parameters[name]),
    scenario.pins,
    scenario.assignment ?? [methodOf(network, scenario), scenario.routing.seed],
  ]);
}

/** Tells apart the plans of one layout that differ in more than their direct-load factor. */
export function variantKey({ parameters }: Pick<Network, 'parameters'>, settings: RoutingSettings): string {
  return fingerprint([parameters.empties, settings]);
}
