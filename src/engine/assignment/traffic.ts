import type { Assignment } from '../network/assignment';
import { NO_BUILDING } from '../network/buildings';
import type { Model } from '../network/model';
import { truckCapacity } from '../network/parameters';
import { NO_HUB } from '../network/pins';
import { trucksForSpace } from '../plan/trucks';
import { expectedLateness, type ExpectedLateness } from './expectedLateness';
import type { HubChoice } from './rules';

/** The four totals for a terminal and a hub lie together in `Traffic.exchanged`. */
export const SENT = 0;
export const RECEIVED = 1;
export const SENT_TO_SORT = 2;
export const RECEIVED_TO_SORT = 3;
export const TOTALS = 4;

/**
 * An assignment with running totals of its flows, so that a change is priced in O(hubs) and made in O(terminals).
 * The totals are whole numbers: undoing a change restores them exactly. A terminal may be on NO_HUB for now.
 */
export class Traffic {
  readonly outbound: Int32Array;
  readonly inbound: Int32Array;
  /** What a terminal exchanges with a hub's terminals, from `(terminal * hubCount + hub) * TOTALS`. */
  readonly exchanged: Float64Array;
  /** Packages at `from * hubCount + to`. */
  readonly lanes: Float64Array;
  /** The packages that each hub sorts. */
  readonly sorted: Float64Array;
  /** Each terminal's freight less its whole trailers, which are never sorted. */
  readonly sentToSort: Float64Array;
  readonly receivedToSort: Float64Array;
  /** The shuttle trucks that each terminal needs in either direction. */
  readonly trucksOut: Float64Array;
  readonly trucksIn: Float64Array;
  readonly trucksPerPackage: number;
  private readonly everyTerminal: readonly number[];

  /** Without an assignment every terminal starts on NO_HUB. With a `lateness` of null, prices leave that out. */
  constructor(
    readonly model: Model,
    start?: Assignment,
    readonly lateness: ExpectedLateness | null = expectedLateness(model),
  ) {
    const { terminalCount, hubCount, freight } = model;
    const truck = truckCapacity(model.parameters);
    this.outbound = start?.outbound.slice() ?? new Int32Array(terminalCount).fill(NO_HUB);
    this.inbound = start?.inbound.slice() ?? this.outbound.slice();
    this.exchanged = new Float64Array(terminalCount * hubCount * TOTALS);
    this.lanes = new Float64Array(hubCount * hubCount);
    this.sorted = new Float64Array(hubCount);
    this.sentToSort = new Float64Array(terminalCount);
    this.receivedToSort = new Float64Array(terminalCount);
    this.trucksOut = freight.sent.map((packages) => trucksForSpace(packages, truck));
    this.trucksIn = freight.received.map((packages) => trucksForSpace(packages, truck));
    this.trucksPerPackage = 1 / truck;
    this.everyTerminal = [...this.outbound.keys()];
    this.addUpShipments();
    // A building's terminal is on its hub, or soon will be, and its freight is not sorted there.
    model.terminalIn.forEach((terminal, hub) => {
      if (terminal !== NO_BUILDING) this.sorted[hub] -= this.sentToSort[terminal] + this.receivedToSort[terminal];
    });
  }

  /** A copy of the assignment as it stands. */
  assignment(): Assignment {
    return { outbound: this.outbound.slice(), inbound: this.inbound.slice() };
  }

  choiceOf(terminal: number): HubChoice {
    return { outbound: this.outbound[terminal], inbound: this.inbound[terminal] };
  }

  /** The packages that a hub sorts only because the terminal sends through it. */
  sortsForSending(terminal: number, hub: number): number {
    return this.sentToSort[terminal] - this.exchanged[(terminal * this.model.hubCount + hub) * TOTALS + SENT_TO_SORT];
  }

  sortsForReceiving(terminal: number, hub: number): number {
    const cell = (terminal * this.model.hubCount + hub) * TOTALS;
    return this.receivedToSort[terminal] - this.exchanged[cell + RECEIVED_TO_SORT];
  }

  /** What a hub would sort if the terminal took this choice. */
  sortedAfter(terminal: number, { outbound, inbound }: HubChoice, hub: number): number {
    const sending = Number(hub === outbound) - Number(hub === this.outbound[terminal]);
    const receiving = Number(hub === inbound) - Number(hub === this.inbound[terminal]);
    return (
      this.sorted[hub] +
      sending * this.sortsForSending(terminal, hub) +
      receiving * this.sortsForReceiving(terminal, hub)
    );
  }

  /**
   * Moves a terminal. Given `among`, only those terminals' totals follow: until `restore`,
   * no other terminal may be priced or moved.
   */
  assign(terminal: number, { outbound, inbound }: HubChoice, among: readonly number[] = this.everyTerminal): void {
    if (outbound !== this.outbound[terminal]) this.moveSending(terminal, outbound, among);
    if (inbound !== this.inbound[terminal]) this.moveReceiving(terminal, inbound, among);
  }

  /** Undoes every move made `among` these terminals or some of them, by copying from a twin that has made none and has no NO_HUB. */
  restore(twin: Traffic, among: readonly number[]): void {
    const { hubCount } = this.model;
    const changedHubs = new Set<number>();
    for (const terminal of among) {
      if (this.outbound[terminal] !== twin.outbound[terminal])
        changedHubs.add(this.outbound[terminal]).add(twin.outbound[terminal]);
      if (this.inbound[terminal] !== twin.inbound[terminal])
        changedHubs.add(this.inbound[terminal]).add(twin.inbound[terminal]);
    }
    if (changedHubs.size === 0) return;
    const [own, original] = [this.exchanged, twin.exchanged];
    for (const hub of changedHubs) {
      for (let index = 0; index < among.length; index++) {
        const first = (among[index] * hubCount + hub) * TOTALS;
        for (let cell = first; cell < first + TOTALS; cell++) own[cell] = original[cell];
      }
    }
    for (const table of ['outbound', 'inbound', 'lanes', 'sorted'] as const) this[table].set(twin[table]);
  }

  assignAll({ outbound, inbound }: Assignment): void {
    outbound.forEach((hub, terminal) => this.assign(terminal, { outbound: hub, inbound: inbound[terminal] }));
  }

  private moveSending(terminal: number, to: number, among: readonly number[]): void {
    const { terminalCount, hubCount } = this.model;
    const { exchanged, lanes } = this;
    const from = this.outbound[terminal];
    for (let hub = 0; hub < hubCount; hub++) {
      const packages = exchanged[(terminal * hubCount + hub) * TOTALS + SENT];
      if (from !== NO_HUB) lanes[from * hubCount + hub] -= packages;
      lanes[to * hubCount + hub] += packages;
    }
    if (from !== NO_HUB) this.sorted[from] -= this.sortsForSending(terminal, from);
    this.sorted[to] += this.sortsForSending(terminal, to);
    this.outbound[terminal] = to;
    this.tellPartners(among, terminal * terminalCount, 1, RECEIVED, from, to);
  }

  private moveReceiving(terminal: number, to: number, among: readonly number[]): void {
    const { terminalCount, hubCount } = this.model;
    const { exchanged, lanes } = this;
    const from = this.inbound[terminal];
    for (let hub = 0; hub < hubCount; hub++) {
      const packages = exchanged[(terminal * hubCount + hub) * TOTALS + RECEIVED];
      if (from !== NO_HUB) lanes[hub * hubCount + from] -= packages;
      lanes[hub * hubCount + to] += packages;
    }
    if (from !== NO_HUB) this.sorted[from] -= this.sortsForReceiving(terminal, from);
    this.sorted[to] += this.sortsForReceiving(terminal, to);
    this.inbound[terminal] = to;
    this.tellPartners(among, terminal, terminalCount, SENT, from, to);
  }

  /** Shifts one row or column of the freight matrix, `first + partner * step`, between two hubs in partners' totals. */
  private tellPartners(
    among: readonly number[],
    first: number,
    step: number,
    total: number,
    from: number,
    to: number,
  ): void {
    const { hubCount, freight, parameters } = this.model;
    const { exchanged } = this;
    const { matrix } = freight;
    const trailer = parameters.trailer_capacity;
    for (let index = 0; index < among.length; index++) {
      const packages = matrix[first + among[index] * step];
      if (packages === 0) continue;
      const toSort = packages < trailer ? packages : packages % trailer;
      const row = among[index] * hubCount * TOTALS + total;
      exchanged[row + to * TOTALS] += packages;
      exchanged[row + to * TOTALS + SENT_TO_SORT] += toSort;
      if (from === NO_HUB) continue;
      exchanged[row + from * TOTALS] -= packages;
      exchanged[row + from * TOTALS + SENT_TO_SORT] -= toSort;
    }
  }

  private addUpShipments(): void {
    const { hubCount, network, parameters } = this.model;
    const { origin, destination, packages } = network.shipments;
    const { outbound, inbound, exchanged, lanes, sorted, sentToSort, receivedToSort } = this;
    const trailer = parameters.trailer_capacity;
    for (let shipment = 0; shipment < packages.length; shipment++) {
      const sender = origin[shipment];
      const receiver = destination[shipment];
      const count = packages[shipment];
      const toSort = count < trailer ? count : count % trailer;
      const first = outbound[sender];
      const second = inbound[receiver];
      sentToSort[sender] += toSort;
      receivedToSort[receiver] += toSort;
      if (first !== NO_HUB) {
        exchanged[(receiver * hubCount + first) * TOTALS + RECEIVED] += count;
        exchanged[(receiver * hubCount + first) * TOTALS + RECEIVED_TO_SORT] += toSort;
        sorted[first] += toSort;
      }
      if (second === NO_HUB) continue;
      exchanged[(sender * hubCount + second) * TOTALS + SENT] += count;
      exchanged[(sender * hubCount + second) * TOTALS + SENT_TO_SORT] += toSort;
      if (second !== first) sorted[second] += toSort;
      if (first !== NO_HUB) lanes[first * hubCount + second] += count;
    }
  }
}
