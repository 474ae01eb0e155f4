// Holds each row of a load plan to the rules of a standing plan.
import { buildingsOf, placeOf, type Buildings } from '../../engine/network/buildings';
import { LaneRates } from '../../engine/network/laneRates';
import { MOST_HUBS_PASSED } from '../../engine/network/loadTable';
import { sitesOf, type Hub, type Network } from '../../engine/network/network';
import { listed, quote } from '../../wording/text';
import { describeCell, LoadPlanFaults, type PlanCell } from './loadPlanFaults';
import { hubOf, type LoadPlanRows, type NamedSite } from './loadPlanRows';
import { suggestSite } from './resolveEnds';
import type { SiteDraft } from './siteRows';
import type { SiteIndex } from './tableRows';

const NONE = -1;

/** A `Transfer` row is at fault for a terminal that is no hub. That may yet become one, so its loops are looked for too. */
export const State = { Out: 0, Sound: 1, Transfer: 2 } as const;

/** The rows of all tables in one series, by site index. A building is its hub, except as a destination. */
export class PlanCheck {
  readonly at: Uint16Array;
  readonly destination: Uint16Array;
  readonly next: Uint16Array;
  readonly locked: Uint8Array;
  readonly states: Uint8Array;
  /** By load, as `from * siteCount + to`: the hubs that it passes, and the row that first said so. */
  readonly vias = new Map<number, { readonly hubs: number[]; readonly row: number }>();
  readonly faults = new LoadPlanFaults();
  /** Destinations of a matrix to which no freight can go. */
  readonly hubsAsDestinations = new Set<string>();
  private readonly all: readonly Hub[];
  private readonly buildings: Buildings;

  constructor(
    private readonly plans: readonly LoadPlanRows[],
    private readonly network: Network,
    private readonly sites: SiteIndex,
  ) {
    const count = plans.reduce((sum, { pairs }) => sum + pairs.count, 0);
    [this.at, this.destination, this.next] = [0, 1, 2].map(() => new Uint16Array(count));
    [this.locked, this.states] = [new Uint8Array(count), new Uint8Array(count)];
    this.all = sitesOf(network);
    this.buildings = buildingsOf(network);
    let row = 0;
    for (const plan of plans) for (let pair = 0; pair < plan.pairs.count; pair++) this.enter(plan, pair, row++);
    this.checkLanes();
    this.checkDestinations();
  }

  loadOf(row: number): number {
    return this.at[row] * this.all.length + this.next[row];
  }

  private cellOf(row: number): PlanCell {
    let [plan, pair] = [0, row];
    while (pair >= this.plans[plan].pairs.count) pair -= this.plans[plan++].pairs.count;
    const { table, row: rows, column } = this.plans[plan].pairs;
    return { table, row: rows[pair], column: column[pair] };
  }

  private nameOf(site: number): string {
    return quote(this.all[site].terminal ?? this.all[site].id);
  }

  private drop(row: number, key: string, describe: () => string): void {
    if (this.states[row] !== State.Transfer) this.faults.add(key, this.cellOf(row), describe);
    this.states[row] = State.Out;
  }

  private indexOf(draft: SiteDraft | undefined): number {
    return (draft && this.sites.indexOf.get(draft)) ?? NONE;
  }

  private placeOf(first: SiteDraft | undefined, second?: SiteDraft): number {
    const site = this.indexOf(first) === NONE ? this.indexOf(second) : this.indexOf(first);
    return site === NONE ? NONE : placeOf(this.buildings, site);
  }

  private isUnknown(site: NamedSite, row: number): boolean {
    if (this.placeOf(site.terminal, site.hub) !== NONE) return false;
    this.drop(row, `unknown ${site.label}`, () =>
      (site.terminal ?? site.hub)
        ? `${quote(site.label)} was left out of the network.`
        : `unknown site ${quote(site.label)}.${suggestSite(this.sites, site.label)}`,
    );
    return true;
  }

  private enter({ pairs, ends, stops }: LoadPlanRows, pair: number, row: number): void {
    const [start, end, stop] = [ends[pairs.from[pair]], ends[pairs.to[pair]], stops[pairs.amount[pair]]];
    if (this.isUnknown(start, row) || this.isUnknown(end, row)) return;
    const [at, last] = [this.placeOf(start.terminal, start.hub), this.placeOf(end.terminal, end.hub)];
    if (at === last) return;
    const destination = this.indexOf(end.terminal);
    if (destination === NONE) {
      if (pairs.table.matrix) return void this.hubsAsDestinations.add(end.label);
      return this.drop(row, `hub ${last}`, () => `${quote(end.label)} is a hub, and freight is bound for terminals.`);
    }
    if ((stop.next && this.isUnknown(stop.next, row)) || stop.via.some((site) => this.isUnknown(site, row))) return;
    const isLast = !stop.next || stop.next.terminal === end.terminal;
    const next = isLast ? last : this.placeOf(hubOf(stop.next), stop.next.terminal);
    // From a building's terminal to its hub is no step.
    if (next === at && stop.next?.label !== start.label && stop.next?.label === this.all[at].id) return;
    if (next === at)
      return this.drop(row, `self ${at}`, () => `${this.nameOf(at)} loads freight to itself, which is a loop.`);

    [this.at[row], this.destination[row], this.next[row]] = [at, destination, next];
    this.locked[row] = Number(stop.locked);
    this.states[row] = State.Sound;
    const via = stop.via.map((site) => this.placeOf(hubOf(site), site.terminal));
    const transfer = (isLast ? via : [...via, next]).find((site) => site < this.network.terminals.length);
    if (transfer !== undefined) {
      const describe = (): string =>
        `${this.nameOf(transfer)} is a terminal and no hub, but freight for other terminals goes through it.`;
      this.faults.addTransfer(`transfer ${transfer}`, this.cellOf(row), describe);
      this.states[row] = pairs.table.setting('unknown') ? State.Out : State.Transfer;
    } else if (via.length > 0) this.enterVia(row, via);
  }

  private enterVia(row: number, hubs: number[]): void {
    const [load, path] = [this.loadOf(row), [this.at[row], ...hubs, this.next[row]]];
    const earlier = this.vias.get(load);
    const fault = (cause: () => string): void =>
      this.drop(
        row,
        `via ${path}`,
        () => `the load from ${this.nameOf(path[0])} to ${this.nameOf(this.next[row])} ${cause()}.`,
      );
    if (hubs.length > MOST_HUBS_PASSED) fault(() => `passes ${hubs.length} hubs, and the limit is ${MOST_HUBS_PASSED}`);
    else if (new Set(path).size < path.length) fault(() => 'comes to one site twice');
    else if (!earlier) this.vias.set(load, { hubs, row });
    else if (earlier.hubs.join() !== hubs.join())
      fault(
        () =>
          `passes other hubs in ${describeCell(this.cellOf(earlier.row), this.cellOf(row).table)}, and all its trailers go one way`,
      );
  }

  private checkLanes(): void {
    const rates = new LaneRates(this.network);
    if (!rates.mayBeClosed) return;
    const closedOn = new Map<number, number[] | undefined>();
    for (let row = 0; row < this.states.length; row++) {
      if (this.states[row] !== State.Sound) continue;
      const load = this.loadOf(row);
      if (!closedOn.has(load)) {
        const path = [this.at[row], ...(this.vias.get(load)?.hubs ?? []), this.next[row]];
        const leg = path.slice(1).findIndex((site, before) => rates.isClosed(this.all[path[before]], this.all[site]));
        closedOn.set(load, leg < 0 ? undefined : path.slice(leg, leg + 2));
      }
      const lane = closedOn.get(load);
      if (lane)
        this.drop(
          row,
          `closed ${lane}`,
          () => `the lane from ${this.nameOf(lane[0])} to ${this.nameOf(lane[1])} is closed.`,
        );
    }
  }

  /** Takes one destination at a time, so that it needs one entry for each site and not one for each pair. */
  private checkDestinations(): void {
    const { terminals } = this.network;
    const siteOf = new Map(this.all.map(({ id }, site) => [id, site]));
    const hubOfTerminal = terminals.map(({ currentHub = '' }) => siteOf.get(currentHub) ?? NONE);
    const [firstRow, laterRow] = [new Int32Array(terminals.length).fill(NONE), new Int32Array(this.states.length)];
    for (let row = this.states.length - 1; row >= 0; row--) {
      if (this.states[row] === State.Out) continue;
      laterRow[row] = firstRow[this.destination[row]];
      firstRow[this.destination[row]] = row;
    }
    const rowAt = new Int32Array(this.all.length).fill(NONE);
    const reachedBy = new Float64Array(this.all.length);
    let walk = 0;
    for (const destination of terminals.keys()) {
      const starts: number[] = [];
      for (let row = firstRow[destination]; row !== NONE; row = laterRow[row]) {
        if (rowAt[this.at[row]] !== NONE) this.checkRepeat(row, rowAt[this.at[row]]);
        else {
          rowAt[this.at[row]] = row;
          starts.push(this.at[row]);
        }
      }
      const [last, lastHub] = [placeOf(this.buildings, destination), hubOfTerminal[destination]];
      const after = (site: number): number =>
        rowAt[site] !== NONE
          ? this.next[rowAt[site]]
          : site < terminals.length
            ? hubOfTerminal[site]
            : site === lastHub
              ? last
              : lastHub;
      // Without a loop's rows its freight goes the usual way, which may close another loop.
      for (let start = 0, firstWalk = walk + 1; start < starts.length; start++) {
        let site = starts[start];
        for (walk++; site !== NONE && site !== last && reachedBy[site] < firstWalk; site = after(site))
          reachedBy[site] = walk;
        if (site === NONE || reachedBy[site] !== walk) continue;
        const loop = [site];
        while (after(loop.at(-1)!) !== site) loop.push(after(loop.at(-1)!));
        this.dropLoop(loop, destination, rowAt);
        [start, firstWalk] = [-1, walk + 1];
      }
      for (const site of starts) rowAt[site] = NONE;
    }
  }

  private checkRepeat(row: number, first: number): void {
    if (this.next[row] === this.next[first]) {
      this.locked[first] |= this.locked[row];
      this.states[row] = State.Out;
      return;
    }
    const [at, destination, next, other] = [this.at[row], this.destination[row], this.next[row], this.next[first]].map(
      (site) => this.nameOf(site),
    );
    const where = describeCell(this.cellOf(first), this.cellOf(row).table);
    this.drop(
      row,
      `twice ${row}`,
      () => `freight at ${at} for ${destination} goes to ${next}, but to ${other} in ${where}. It cannot split.`,
    );
  }

  private dropLoop(loop: readonly number[], destination: number, rowAt: Int32Array): void {
    const usual = loop.filter((site) => rowAt[site] === NONE).map((site) => this.nameOf(site));
    const remark = usual.length > 0 ? ` With no row at ${listed(usual)}, it goes on from there the usual way.` : '';
    const way = [...loop, loop[0]].map((site) => this.nameOf(site)).join(' → ');
    for (const site of loop.filter((one) => rowAt[one] !== NONE)) {
      // Unlike other faults, a loop is told even of a row that is at fault already.
      this.states[rowAt[site]] = State.Sound;
      this.drop(
        rowAt[site],
        `loop ${destination} ${loop}`,
        () => `freight for ${this.nameOf(destination)} goes round in a loop: ${way}.${remark}`,
      );
      rowAt[site] = NONE;
    }
  }
}
