import type { SiteCosts } from './siteCosts';

const SENT = 0;
const RECEIVED = 1;
const SORTED = 2;
const TOTALS = 3;

/** Hubs on sites and terminals on hubs, with running totals of the flows between them. */
export class Layout {
  /** Each hub's site. */
  readonly sites: Int32Array;
  readonly hubOf: Int32Array;
  private readonly hubCount: number;
  private readonly idleFlow: number;
  /** What a terminal exchanges with a hub's terminals, from `(terminal * hubCount + hub) * TOTALS`. */
  private readonly exchanged: Float64Array;
  private readonly lanes: Float64Array;
  /** The flow within each hub that is spared a second sort. */
  private readonly sortedOnce: Float64Array;
  /** The transfer cost between hubs, at `from * hubCount + to`. */
  readonly transfer: Float64Array;

  /** Starts with each terminal on the hub that costs it least to reach. */
  constructor(
    readonly costs: SiteCosts,
    sites: readonly number[],
  ) {
    const { terminalCount, access } = costs;
    this.hubCount = sites.length;
    this.idleFlow = costs.idleFlow(sites.length);
    this.sites = Int32Array.from(sites);
    this.hubOf = new Int32Array(terminalCount).fill(-1);
    this.exchanged = new Float64Array(terminalCount * sites.length * TOTALS);
    this.lanes = new Float64Array(sites.length ** 2);
    this.sortedOnce = new Float64Array(sites.length);
    this.transfer = new Float64Array(sites.length ** 2);
    sites.forEach((site, hub) => this.place(hub, site));
    for (let terminal = 0; terminal < terminalCount; terminal++) {
      const accessCosts = sites.map((site) => access[site * terminalCount + terminal]);
      this.assign(terminal, accessCosts.indexOf(Math.min(...accessCosts)));
    }
  }

  /** Becomes the same as another layout of as many hubs. */
  copy(other: Layout): void {
    for (const table of ['sites', 'hubOf', 'exchanged', 'lanes', 'sortedOnce', 'transfer'] as const) {
      this[table].set(other[table]);
    }
  }

  cost(): number {
    const { terminalCount, access, opening, sortSaving } = this.costs;
    const { sites, hubOf, lanes, transfer } = this;
    let cost = 0;
    for (let terminal = 0; terminal < terminalCount; terminal++)
      cost += access[sites[hubOf[terminal]] * terminalCount + terminal];
    for (let lane = 0; lane < lanes.length; lane++) cost += (lanes[lane] + this.idleFlow) * transfer[lane];
    for (let hub = 0; hub < sites.length; hub++)
      cost += opening[sites[hub]] - this.sortedOnce[hub] * sortSaving[sites[hub]];
    return cost;
  }

  /** The terminals whose hub is out of their reach. */
  outside(): number {
    const { terminalCount, outOfReach } = this.costs;
    let count = 0;
    for (let terminal = 0; terminal < terminalCount; terminal++) {
      count += outOfReach[this.sites[this.hubOf[terminal]] * terminalCount + terminal];
    }
    return count;
  }

  /** The part of a terminal's cost on a hub that needs no look at the other hubs. */
  localCost(terminal: number, hub: number): number {
    const { terminalCount, access, sortSaving } = this.costs;
    const site = this.sites[hub];
    const sortedOnce = this.exchanged[(terminal * this.hubCount + hub) * TOTALS + SORTED];
    return access[site * terminalCount + terminal] - sortedOnce * sortSaving[site];
  }

  /** The rest of it: its flows to and from the other hubs. */
  transferCost(terminal: number, hub: number): number {
    const { hubCount, exchanged, transfer } = this;
    let cost = 0;
    for (let other = 0, cell = terminal * hubCount * TOTALS; other < hubCount; other++, cell += TOTALS) {
      cost +=
        exchanged[cell + SENT] * transfer[hub * hubCount + other] +
        exchanged[cell + RECEIVED] * transfer[other * hubCount + hub];
    }
    return cost;
  }

  /** What a hub would cost at a site, its terminals' access aside. */
  siteCost(hub: number, site: number): number {
    const { siteCount, transfer, opening, sortSaving } = this.costs;
    const { hubCount, sites, lanes, idleFlow } = this;
    let cost = opening[site] - this.sortedOnce[hub] * sortSaving[site];
    for (let other = 0; other < hubCount; other++) {
      if (other === hub) continue;
      cost +=
        (lanes[hub * hubCount + other] + idleFlow) * transfer[site * siteCount + sites[other]] +
        (lanes[other * hubCount + hub] + idleFlow) * transfer[sites[other] * siteCount + site];
    }
    return cost;
  }

  /** Moves a hub, which keeps its terminals. */
  place(hub: number, site: number): void {
    const { siteCount, transfer } = this.costs;
    const { hubCount, sites } = this;
    sites[hub] = site;
    for (let other = 0; other < hubCount; other++) {
      this.transfer[hub * hubCount + other] = transfer[site * siteCount + sites[other]];
      this.transfer[other * hubCount + hub] = transfer[sites[other] * siteCount + site];
    }
  }

  assign(terminal: number, hub: number): void {
    const { terminalCount, flow, sortedFlow } = this.costs;
    const { hubCount, exchanged } = this;
    const was = this.hubOf[terminal];
    if (was >= 0) this.addToLanes(terminal, was, -1);
    this.addToLanes(terminal, hub, 1);
    this.hubOf[terminal] = hub;
    for (let partner = 0; partner < terminalCount; partner++) {
      if (partner === terminal) continue;
      const sent = flow[partner * terminalCount + terminal];
      const received = flow[terminal * terminalCount + partner];
      const sorted = sortedFlow(sent) + sortedFlow(received);
      const to = (partner * hubCount + hub) * TOTALS;
      exchanged[to + SENT] += sent;
      exchanged[to + RECEIVED] += received;
      exchanged[to + SORTED] += sorted;
      if (was < 0) continue;
      const from = (partner * hubCount + was) * TOTALS;
      exchanged[from + SENT] -= sent;
      exchanged[from + RECEIVED] -= received;
      exchanged[from + SORTED] -= sorted;
    }
  }

  private addToLanes(terminal: number, hub: number, sign: number): void {
    const { hubCount, exchanged, lanes } = this;
    for (let other = 0, cell = terminal * hubCount * TOTALS; other < hubCount; other++, cell += TOTALS) {
      lanes[hub * hubCount + other] += sign * exchanged[cell + SENT];
      lanes[other * hubCount + hub] += sign * exchanged[cell + RECEIVED];
    }
    this.sortedOnce[hub] += sign * exchanged[(terminal * hubCount + hub) * TOTALS + SORTED];
  }
}
