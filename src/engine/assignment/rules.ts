import type { Model } from '../network/model';
import type { Hub } from '../network/network';
import { NO_HUB, pinnedHubs, type Pin } from '../network/pins';
import { standardOffset } from '../network/timezone';
import { blockedLanes } from './blockedLanes';
import { hoursAheadOf, hoursInReach, type LongestDrives } from './timeLimits';

/** How many of its closest hubs a terminal falls back on. */
const CLOSEST_HUBS = 6;

/** The hubs that one terminal might take. They are one hub except under dual assignment. */
export interface HubChoice {
  readonly outbound: number;
  readonly inbound: number;
}

/** Which hubs each terminal may use: the time limits, open lanes, the sort capacities, the policies and the pins. */
export class Rules {
  readonly pinned: Int32Array;
  /** Infinity for a hub that has none, and for all while capacities are ignored. */
  readonly capacity: Float64Array;
  readonly keepsToCapacities: boolean;
  /** For `withRealRoom`: the share of the rough count that each hub is taken to sort, and whether any was found full. */
  readonly shareSorted: Float64Array;
  hasTurnedAway = false;
  /** See `blockedLanes`. */
  readonly blocked?: Uint8Array;
  private readonly reach: Uint8Array;
  private readonly closed: Uint8Array;
  /** Laid out as `reach`: the drive is longer than `longestDrives` allows. */
  private readonly tooFar: Uint8Array;
  /** Under the policy `closest`, each terminal's closest hub at the outset. */
  private readonly closest?: Int32Array;
  private readonly terminalOffsets: Float64Array;

  constructor(
    private readonly model: Model,
    pins: readonly Pin[] = [],
    private readonly longestDrives?: LongestDrives,
  ) {
    const { terminals, hubs } = model.network;
    this.pinned = pinnedHubs(model.network, pins);
    this.keepsToCapacities =
      model.parameters.sort_capacity_policy !== 'ignore' && hubs.some(({ sortCapacity }) => sortCapacity !== undefined);
    this.blocked = blockedLanes(model);
    this.capacity = new Float64Array(hubs.length);
    this.shareSorted = new Float64Array(hubs.length).fill(1);
    this.reach = new Uint8Array(terminals.length * hubs.length);
    this.closed = new Uint8Array(this.reach.length);
    this.tooFar = new Uint8Array(this.reach.length);
    this.terminalOffsets = Float64Array.from(terminals, standardOffset);
    const everyTerminal = [...terminals.keys()];
    hubs.forEach((site, hub) => this.readHub(hub, site, everyTerminal));
    if (model.parameters.no_feasible_hub_policy === 'closest')
      this.closest = Int32Array.from(everyTerminal, (terminal) => this.closestHub(terminal));
  }

  /** Takes in a hub whose distances to these terminals have changed in the model. */
  readHub(hub: number, site: Hub, terminals: readonly number[]): void {
    const { network, hubCount, milesToHub, parameters, rates } = this.model;
    const offset = standardOffset(site);
    this.capacity[hub] = this.keepsToCapacities ? (site.sortCapacity ?? Infinity) : Infinity;
    for (const terminal of terminals) {
      const cell = terminal * hubCount + hub;
      const hours = rates.driveHours(network.terminals[terminal], site, milesToHub[cell]);
      const inTime = hours <= hoursInReach(parameters, hoursAheadOf(this.terminalOffsets[terminal], offset));
      this.closed[cell] = rates.isOpenBothWays(network.terminals[terminal], site) ? 0 : 1;
      this.reach[cell] = inTime && this.closed[cell] === 0 ? 1 : 0;
      if (this.longestDrives) this.tooFar[cell] = Number(hours > this.longestDrives[terminal]);
    }
  }

  inReach(terminal: number, hub: number): boolean {
    return this.reach[terminal * this.model.hubCount + hub] === 1;
  }

  /** Whether the shuttle between them may run, both ways. */
  isOpen(terminal: number, hub: number): boolean {
    return this.closed[terminal * this.model.hubCount + hub] === 0;
  }

  /** The trip is outside the limits, and longer than the terminal may be given. */
  isTooFar(terminal: number, hub: number): boolean {
    return this.tooFar[terminal * this.model.hubCount + hub] === 1 && !this.inReach(terminal, hub);
  }

  /** 1 outside the time limits, and 2 where the policy would then have the terminal on a closer hub. */
  breaches(terminal: number, outbound: number, inbound: number): number {
    if (this.inReach(terminal, outbound) && this.inReach(terminal, inbound)) return 0;
    const closest = this.closest?.[terminal];
    return closest === undefined || (outbound === closest && inbound === closest) ? 1 : 2;
  }

  /** Its feasible hubs or, with none, those that the policy leaves it. Closest first, so that ties go to the closest. */
  candidates(terminal: number): number[] {
    if (this.pinned[terminal] !== NO_HUB) return [this.pinned[terminal]];
    const feasible = this.byDistance(terminal, true, Infinity);
    if (feasible.length > 0) return feasible;
    const count = this.model.parameters.no_feasible_hub_policy === 'closest' ? 1 : CLOSEST_HUBS;
    return this.fallbacks(terminal, count);
  }

  /** Its candidates and the other hubs that it may take when those are full or cut off, which outranks the time limits. */
  candidatesWhenFull(terminal: number): number[] {
    const candidates = this.candidates(terminal);
    if (!(this.keepsToCapacities || this.blocked) || this.pinned[terminal] === candidates[0]) return candidates;
    return [...new Set([...candidates, ...this.fallbacks(terminal, CLOSEST_HUBS)])];
  }

  closestHub(terminal: number): number {
    return this.byDistance(terminal, false, 1)[0];
  }

  /** Each hub alone and, under dual assignment, each two of the first few. */
  choicesAmong(hubs: readonly number[]): HubChoice[] {
    const choices = hubs.map((hub) => ({ outbound: hub, inbound: hub }));
    if (!this.model.parameters.dual_assignment) return choices;
    const closest = hubs.slice(0, CLOSEST_HUBS);
    for (const outbound of closest) {
      for (const inbound of closest) if (outbound !== inbound) choices.push({ outbound, inbound });
    }
    return choices;
  }

  /** Its closest hubs, less those too far for a drive that is late already. Where all are, the closest. */
  private fallbacks(terminal: number, count: number): number[] {
    const closest = this.byDistance(terminal, false, count);
    const nearEnough = closest.filter((hub) => !this.isTooFar(terminal, hub));
    return nearEnough.length > 0 ? nearEnough : closest.slice(0, 1);
  }

  /** Hubs with a closed shuttle count only for a terminal that has no other. */
  private byDistance(terminal: number, feasibleOnly: boolean, most: number, openOnly = true): number[] {
    const { hubCount, milesToHub } = this.model;
    const row = terminal * hubCount;
    const hubs: number[] = [];
    for (let hub = 0; hub < hubCount; hub++) {
      if (feasibleOnly && this.reach[row + hub] === 0) continue;
      if (openOnly && this.closed[row + hub] === 1) continue;
      let place = hubs.length;
      for (; place > 0 && milesToHub[row + hubs[place - 1]] > milesToHub[row + hub]; place--) {
        if (place < most) hubs[place] = hubs[place - 1];
      }
      if (place < most) hubs[place] = hub;
    }
    return hubs.length === 0 && openOnly && !feasibleOnly ? this.byDistance(terminal, false, most, false) : hubs;
  }
}
