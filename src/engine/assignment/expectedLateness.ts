import type { Assignment } from '../network/assignment';
import { isIndoors } from '../network/buildings';
import { daysOver } from '../network/clock';
import { driveHoursBetween, siteOfHub, sortHoursAt, type Model } from '../network/model';
import type { Hub } from '../network/network';
import { minimumDirectLoad } from '../network/parameters';
import { promiseTable } from '../network/promises';
import { marginHours } from '../plan/transit';

/**
 * What the lateness of one terminal's freight would cost on a hub, for screening. The freight goes the usual way, and
 * the terminals at its other ends stay on their `partners` hubs, so that each answer is worked out only once.
 * A shipment that could have a truck of its own costs no more than that.
 */
export class ExpectedLateness {
  /** For sending and then for receiving, at `2 * (terminal * hubCount + hub)`; NaN until it is asked for. */
  private readonly known: Float64Array;
  /** The hours from each terminal to its hub and back, at `2 * terminal`, in the model as it was given. */
  private readonly shuttles: Float64Array;
  private moved?: { readonly hub: number; readonly model: Model; readonly shuttles: Float64Array };

  constructor(
    private readonly model: Model,
    private readonly partners: Assignment,
  ) {
    this.known = new Float64Array(2 * model.terminalCount * model.hubCount).fill(NaN);
    this.shuttles = this.shuttleHours(model);
  }

  of(terminal: number, outbound: number, inbound: number): number {
    return this.oneWay(terminal, outbound, 0) + this.oneWay(terminal, inbound, 1);
  }

  /** From now on this one hub stands at `site`, to which `measured` must have measured it from its terminals. */
  moveHub(hub: number, measured: Model, site: Hub): void {
    const model = { ...measured, network: { ...measured.network, hubs: measured.network.hubs.with(hub, site) } };
    this.moved = { hub, model, shuttles: this.shuttleHours(model) };
    for (let cell = 2 * hub; cell < this.known.length; cell += 2 * model.hubCount) this.known.fill(NaN, cell, cell + 2);
  }

  private shuttleHours(model: Model): Float64Array {
    const { outbound, inbound } = this.partners;
    const hours = new Float64Array(2 * model.terminalCount);
    for (let terminal = 0; terminal < model.terminalCount; terminal++) {
      hours[2 * terminal] = driveHoursBetween(model, terminal, siteOfHub(model, outbound[terminal]));
      hours[2 * terminal + 1] = driveHoursBetween(model, siteOfHub(model, inbound[terminal]), terminal);
      // Its freight is spared the sort in its own building.
      const own = siteOfHub(model, outbound[terminal]);
      if (isIndoors(model, terminal, own)) hours.fill(-sortHoursAt(model, own), 2 * terminal, 2 * terminal + 2);
    }
    return hours;
  }

  private oneWay(terminal: number, hub: number, receives: 0 | 1): number {
    const cell = 2 * (terminal * this.model.hubCount + hub) + receives;
    if (Number.isNaN(this.known[cell])) this.known[cell] = this.workOut(terminal, hub, receives);
    return this.known[cell];
  }

  private workOut(terminal: number, hub: number, receives: 0 | 1): number {
    const { model, shuttles } = hub === this.moved?.hub ? this.moved : { model: this.model, shuttles: this.shuttles };
    const { terminalCount, hubCount, parameters, freight, costToHub, costBetweenHubs } = model;
    const site = siteOfHub(model, hub);
    const drive = (near: number, far: number): number =>
      receives ? driveHoursBetween(model, far, near) : driveHoursBetween(model, near, far);
    const hubOf = receives ? this.partners.outbound : this.partners.inbound;
    const atOwnHub = isIndoors(model, terminal, site) ? 0 : drive(terminal, site) + sortHoursAt(model, site);
    const byHub = new Float64Array(hubCount).fill(NaN);
    const hoursTo = (other: number): number => {
      if (other === hub) return atOwnHub + marginHours(parameters, 1, 0);
      const far = siteOfHub(model, other);
      return atOwnHub + drive(site, far) + sortHoursAt(model, far) + marginHours(parameters, 2, 0);
    };
    const [promised, minimumLoad] = [promiseTable(model), minimumDirectLoad(parameters)];
    const [first, step] = receives ? [terminal, terminalCount] : [terminal * terminalCount, 1];
    let cost = 0;
    for (let partner = 0, pair = first; partner < terminalCount; partner++, pair += step) {
      const packages = freight.matrix[pair];
      if (packages === 0) continue;
      const other = hubOf[partner];
      if (Number.isNaN(byHub[other])) byHub[other] = hoursTo(other);
      const hours = byHub[other] + shuttles[2 * partner + 1 - receives];
      if (hours <= promised[pair]) continue;
      const late = parameters.late_cost * packages * daysOver(hours, promised[pair]);
      const ownTruck =
        costToHub[terminal * hubCount + hub] +
        costBetweenHubs[hub * hubCount + other] +
        costToHub[partner * hubCount + other];
      cost += packages < minimumLoad ? late : Math.min(late, ownTruck);
    }
    return cost;
  }
}

const byModel = new WeakMap<Model, ExpectedLateness>();

/** By default the partners are on their closest hubs, so that all assignments of one model are screened alike. Null without a price. */
export function expectedLateness(model: Model, partners?: Assignment): ExpectedLateness | null {
  if (model.parameters.late_cost === 0 || model.hubCount === 0) return null;
  if (partners) return new ExpectedLateness(model, partners);
  if (!byModel.has(model)) {
    const { terminalCount, hubCount, milesToHub } = model;
    const closest = Int32Array.from({ length: terminalCount }, (_, terminal) => {
      const miles = milesToHub.subarray(terminal * hubCount, (terminal + 1) * hubCount);
      return miles.indexOf(miles.reduce((least, each) => Math.min(least, each)));
    });
    byModel.set(model, new ExpectedLateness(model, { outbound: closest, inbound: closest }));
  }
  return byModel.get(model)!;
}
