// A building is shown as one place, under its hub's site index and name.
import { perObject } from '../memoise';
import { buildingsOf, NO_BUILDING, placeOf, type Buildings } from '../network/buildings';
import { siteAt, type Network, type Site } from '../network/network';

export const buildingsIn: (network: Network) => Buildings = perObject((network: Network) => buildingsOf(network));

/** The site index under which a site is shown. */
export const placeIn = (network: Network, site: number): number => placeOf(buildingsIn(network), site);

export const placeAt = (network: Network, site: number): Site => siteAt(network, placeIn(network, site));

/** The terminal at a site index: itself, or the one in a hub's building. */
export function terminalOfPlace(network: Network, site: number): number | undefined {
  const { length } = network.terminals;
  const terminal = site < length ? site : buildingsIn(network).terminalIn[site - length];
  return terminal === NO_BUILDING ? undefined : terminal;
}

/** True for both of a building's site indexes. */
export const isBuilding = (network: Network, site: number): boolean =>
  placeIn(network, site) >= network.terminals.length && terminalOfPlace(network, site) !== undefined;
