import { NEGLIGIBLE } from '../assignment/choose';
import type { Layout } from './layout';
import type { SiteCosts } from './siteCosts';

/** A hub shifts only among its closest sites: longer moves are left to the search's random ones. */
const NEARBY_SITES = 16;
const MOST_ROUNDS = 20;

/** Improves a layout by small moves. It looks only around the hubs that have changed. */
export class Descent {
  /** Each site's closest others. */
  readonly nearby: readonly number[][];
  private readonly volume: Float64Array;
  private changedHubs = new Set<number>();

  /** `penalty` prices the number of terminals that are out of reach. */
  constructor(
    private readonly costs: SiteCosts,
    private readonly penalty: (outside: number) => number,
  ) {
    const { terminalCount, siteCount, flow, transfer } = costs;
    const sites = Array.from({ length: siteCount }, (_, site) => site);
    this.nearby = sites.map((site) =>
      sites
        .filter((other) => other !== site)
        .sort((first, second) => transfer[site * siteCount + first] - transfer[site * siteCount + second])
        .slice(0, NEARBY_SITES),
    );
    this.volume = new Float64Array(terminalCount);
    for (let cell = 0; cell < flow.length; cell++) {
      this.volume[Math.floor(cell / terminalCount)] += flow[cell];
      this.volume[cell % terminalCount] += flow[cell];
    }
  }

  /** Puts terminals on their best hubs after these hubs have moved. */
  reassign(layout: Layout, moved: Iterable<number>): void {
    this.changedHubs = new Set(moved);
    const { hubOf, sites } = layout;
    const everyHub = Array.from(sites.keys());
    const rivals = [...this.changedHubs];
    const isMoved = everyHub.map((hub) => this.changedHubs.has(hub));
    for (let pass = 0, changed = true; changed && pass < MOST_ROUNDS; pass++) {
      changed = false;
      for (let terminal = 0; terminal < hubOf.length; terminal++) {
        const hub = this.bestHub(layout, terminal, isMoved[hubOf[terminal]] ? everyHub : rivals);
        if (hub === hubOf[terminal]) continue;
        this.changedHubs.add(hubOf[terminal]).add(hub);
        layout.assign(terminal, hub);
        changed = true;
      }
    }
  }

  /** After `reassign`: shifts hubs to better sites nearby and reassigns, in turn. The first `locked` hubs stay. */
  settle(layout: Layout, locked: number): void {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const moved = [...this.changedHubs].filter((hub) => hub >= locked && this.shift(layout, hub));
      if (moved.length === 0) return;
      this.reassign(layout, moved);
    }
  }

  private bestHub(layout: Layout, terminal: number, rivals: readonly number[]): number {
    const { terminalCount, outOfReach } = this.costs;
    const { sites, transfer } = layout;
    let best = layout.hubOf[terminal];
    let bestOutside = outOfReach[sites[best] * terminalCount + terminal];
    let bestLocal = layout.localCost(terminal, best);
    let bestTransfer = NaN;
    for (let index = 0; index < rivals.length; index++) {
      const hub = rivals[index];
      const outside = outOfReach[sites[hub] * terminalCount + terminal];
      if (hub === best || outside > bestOutside) continue;
      const local = layout.localCost(terminal, hub);
      if (outside === bestOutside) {
        // Another hub shortens no transfer by more than the way between the two.
        if (local - bestLocal >= this.volume[terminal] * transfer[best * sites.length + hub]) continue;
        if (Number.isNaN(bestTransfer)) bestTransfer = layout.transferCost(terminal, best);
        const transferCost = layout.transferCost(terminal, hub);
        if (local + transferCost >= bestLocal + bestTransfer - NEGLIGIBLE) continue;
        bestTransfer = transferCost;
      } else bestTransfer = NaN;
      best = hub;
      bestOutside = outside;
      bestLocal = local;
    }
    return best;
  }

  /** Moves a hub, with the terminals it has, to the best site nearby. Says whether it moved. */
  private shift(layout: Layout, hub: number): boolean {
    const { terminalCount, access, outOfReach } = this.costs;
    const home = layout.sites[hub];
    const members: number[] = [];
    let outsideElsewhere = layout.outside();
    for (let terminal = 0; terminal < terminalCount; terminal++) {
      if (layout.hubOf[terminal] !== hub) continue;
      members.push(terminal);
      outsideElsewhere -= outOfReach[home * terminalCount + terminal];
    }
    let best = home;
    let lowest = Infinity;
    for (const site of [home, ...this.nearby[home]]) {
      let cost = layout.siteCost(hub, site);
      let outside = outsideElsewhere;
      for (let index = 0; index < members.length; index++) {
        cost += access[site * terminalCount + members[index]];
        outside += outOfReach[site * terminalCount + members[index]];
      }
      cost += this.penalty(outside);
      if (cost >= lowest - NEGLIGIBLE || (site !== home && layout.sites.includes(site))) continue;
      best = site;
      lowest = cost;
    }
    if (best !== home) layout.place(hub, best);
    return best !== home;
  }
}
