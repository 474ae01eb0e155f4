import { serviceOf, type Service } from '../src/engine/analysis/service';
import { ShipmentDays, slowerAndFaster, type SlowerAndFaster } from '../src/engine/analysis/transitDays';
import { terminalsOutsideLimits } from '../src/engine/assignment/timeLimits';
import { instantCosts, InstantPricing } from '../src/engine/estimates/instantPricing';
import type { InstantCost } from '../src/engine/estimates/pricing';
import { changeHub, type HubChange } from '../src/engine/location/hubChange';
import { Rehoming, type Rehomed } from '../src/engine/location/rehoming';
import type { Assignment } from '../src/engine/network/assignment';
import { requireOpenLanes } from '../src/engine/network/closedLanes';
import { onDay, REPORTED_DAYS } from '../src/engine/network/days';
import { buildModel, type Model } from '../src/engine/network/model';
import type { Hub, Network } from '../src/engine/network/network';
import type { Pin } from '../src/engine/network/pins';
import { hubsOverCapacity, type HubVolume } from '../src/engine/plan/hubVolumes';
import type { LoadPlan } from '../src/engine/plan/loadPlan';
import { networkCost, type NetworkCost } from '../src/engine/plan/networkCost';
import type { CostsByPart } from '../src/engine/plan/plan';
import { assignScenario } from '../src/engine/scenario/assignScenario';
import type { Scenario } from '../src/engine/scenario/scenario';
import { networkReceiver, type NetworkMessage } from './networkMessage';
import { measureSince } from './timing';

/** A network with its assignment, and a key that stands for both and the pins. */
export interface Layout {
  readonly key: string;
  readonly network: Network;
  readonly assignment: Assignment;
  readonly pins: readonly Pin[];
}

export interface LayoutMessage extends Omit<Layout, 'network'> {
  readonly network: NetworkMessage;
}

export interface HubOutcome extends Omit<Rehomed, 'model'> {
  readonly hubs: readonly Hub[];
}

/** An `InstantCost` as it crosses from a worker. */
export interface InstantResult {
  readonly total: number;
  readonly loadPlan: LoadPlan;
}

export interface Estimate {
  readonly instant: InstantResult;
  readonly networkCost: NetworkCost;
}

/** What a change to one hub would do, by its instant plan against that of the start. */
export interface PricedChange {
  readonly total: number;
  /** As much of the instant plan as the map and the figures show. */
  readonly loadPlan: Pick<LoadPlan, 'lanes' | 'sorted' | 'cost'>;
  readonly change: number;
  /** The hubs that it puts over their capacity, or further over. */
  readonly overCapacity: readonly HubVolume[];
  /** The terminals that it puts outside the time limits. */
  readonly outOfReach: readonly number[];
}

/** What a change does to service, by the instant plans before and after it. */
export interface ServiceEffect extends SlowerAndFaster {
  readonly before: Service;
  readonly after: Service;
}

interface Timed {
  readonly service: Service;
  readonly days: ShipmentDays;
}

const timed = (model: Model, plan: LoadPlan): Timed => ({
  service: serviceOf(model, plan),
  days: new ShipmentDays(model, plan),
});

interface Held extends Layout {
  readonly model: Model;
  rehoming?: Rehoming;
  instant?: InstantPricing;
  timed?: Timed;
  latest?: Rehomed;
  latestCost?: InstantCost;
}

const instantOf = (layout: Held): InstantPricing =>
  (layout.instant ??= new InstantPricing(layout.model, layout.assignment, 'careful'));

const rehomingOf = (layout: Held): Rehoming =>
  (layout.rehoming ??= new Rehoming(layout.model, layout.assignment, layout.pins, () => instantOf(layout)));

/** The quick answers. The worker holds the last layout sent, so that each step of a drag need send only its key. */
export class StudyApi {
  private readonly receive = networkReceiver();
  private held?: Held;
  private stepBegan = 0;

  assign(network: NetworkMessage, scenario: Scenario, onProgress?: (done: number) => void): Assignment {
    return assignScenario(buildModel(this.receive(network)), scenario, onProgress);
  }

  estimate(layout: LayoutMessage | string): Estimate {
    const start = this.hold(layout);
    requireOpenLanes(start.model, start.assignment);
    const { total, plan } = instantOf(start).start;
    return { instant: { total, loadPlan: plan().loadPlan() }, networkCost: networkCost(start.model, start.assignment) };
  }

  changeHub(layout: LayoutMessage | string, change: HubChange): HubOutcome {
    const start = this.hold(layout);
    this.stepBegan = performance.now();
    start.latest = changeHub(rehomingOf(start), start.network, change);
    measureSince('drag step', this.stepBegan);
    const { model, ...outcome } = start.latest;
    return { ...outcome, hubs: model.network.hubs };
  }

  prepare(layout: LayoutMessage | string): void {
    const start = this.hold(layout);
    rehomingOf(start);
    instantOf(start);
  }

  /** Prices the last `changeHub`. */
  priceChange(layout: LayoutMessage | string): PricedChange {
    const start = this.hold(layout);
    const { model, assignment } = start.latest ?? start;
    const before = instantOf(start).start;
    const after = (start.latestCost = instantOf(start).after(model, assignment));
    const { lanes, sorted, cost } = after.plan();
    measureSince('drag step with its plan', this.stepBegan);
    const sortedBefore = new Map(start.network.hubs.map(({ id }, hub) => [id, before.plan().sorted[hub]]));
    const outsideBefore = new Set(
      terminalsOutsideLimits(start.model, start.assignment).map(({ terminal }) => terminal),
    );
    return {
      total: after.total,
      loadPlan: { lanes, sorted, cost },
      change: after.total - before.total,
      overCapacity: hubsOverCapacity(model.network, { sorted }).filter(
        (over) => over.sorted > (sortedBefore.get(model.network.hubs[over.hub].id) ?? 0),
      ),
      outOfReach: terminalsOutsideLimits(model, assignment).flatMap(({ terminal }) =>
        outsideBefore.has(terminal) ? [] : [terminal],
      ),
    };
  }

  /** What the change last priced does to service. It takes longer than the price, and so is asked apart. */
  serviceChange(layout: LayoutMessage | string): ServiceEffect | undefined {
    const start = this.hold(layout);
    if (!start.latest || !start.latestCost) return undefined;
    const before = (start.timed ??= timed(start.model, instantOf(start).start.plan().loadPlan()));
    const after = timed(start.latest.model, start.latestCost.plan().loadPlan());
    return { before: before.service, after: after.service, ...slowerAndFaster(before.days, after.days) };
  }

  /** The instant plan's costs on one of the days on which a change is measured, or else on the planning day. */
  dayCosts(layout: LayoutMessage | string, day?: number, count?: number): CostsByPart {
    const { model, assignment } = this.hold(layout);
    return instantCosts(day === undefined ? model : onDay(model, day, REPORTED_DAYS, count), assignment);
  }

  service(network: NetworkMessage, loadPlan: LoadPlan): Service {
    return serviceOf(buildModel(this.receive(network)), loadPlan);
  }

  private hold(layout: LayoutMessage | string): Held {
    if (typeof layout !== 'string') {
      const network = this.receive(layout.network);
      this.held = { ...layout, network, model: buildModel(network) };
    }
    if (!this.held) throw new Error('The worker holds no network.');
    return this.held;
  }
}
