import type { ReactElement } from 'react';
import { siteAt, type Network } from '../../engine/network/network';

/** For a sentence. A hub often shares its name with a terminal, so it is called a hub. */
export function nameOf(network: Network, site: number): string {
  const { name } = siteAt(network, site);
  return site < network.terminals.length || /\bhub\b/i.test(name) ? name : `${name} hub`;
}

/** "A", "A and B" */
export function namesOf(network: Network, sites: readonly number[]): string {
  return sites.map((site) => nameOf(network, site)).join(' and ');
}

/** For a table: a hub has a square before its name, as on the map. */
export function SiteName({ network, site }: { readonly network: Network; readonly site: number }): ReactElement {
  const isHub = site >= network.terminals.length;
  return (
    <span title={nameOf(network, site)}>
      {isHub && <span aria-hidden className="mr-1 inline-block size-2 rounded-[1px] bg-muted" />}
      {siteAt(network, site).name}
      {isHub && <span className="sr-only"> hub</span>}
    </span>
  );
}
