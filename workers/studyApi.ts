import { serviceLevel } from '../src/engine/analysis/service';
import type { Assignment } from '../src/engine/assignment/assignment';
import { networkCost, type NetworkCost } from '../src/engine/assignment/networkCost';
import type { Pin } from '../src/engine/assignment/pins';
import { newHub } from '../src/engine/location/newHub';
import { Rehoming, type Rehomed } from '../src/engine/location/rehoming';
import { buildModel, type Model } from '../src/engine/network/model';
import type { Hub, Network, Position } from '../src/engine/network/network';
import { incrementalPlan, type IncrementalPlan } from '../src/engine/routing/instant';
import type { LoadPlan } from '../src/engine/routing/loadPlan';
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

export type HubChange =
  | { readonly kind: 'move'; readonly hub: number; readonly position: Position }
  | { readonly kind: 'add'; readonly id: string; readonly position: Position }
  | { readonly kind: 'close'; readonly hub: number }
  | { readonly kind: 'reopen'; readonly site: Hub; readonly served?: readonly number[] };

export interface HubOutcome extends Omit<Rehomed, 'model'> {
  readonly hubs: readonly Hub[];
}

export interface Estimate {
  readonly instant: LoadPlan;
  readonly networkCost: NetworkCost;
}

interface Held extends Layout {
  readonly model: Model;
  rehoming?: Rehoming;
  instant?: IncrementalPlan;
  latest?: Rehomed;
}

const instantOf = (layout: Held): IncrementalPlan =>
  (layout.instant ??= incrementalPlan(layout.model, layout.assignment));

const rehomingOf = (layout: Held): Rehoming =>
  (layout.rehoming ??= new Rehoming(layout.model, layout.assignment, layout.pins));

function rehomed(layout: Held, change: HubChange): Rehomed {
  const rehoming = rehomingOf(layout);
  switch (change.kind) {
    case 'move':
      return rehoming.move(change.hub, change.position);
    case 'add':
      return rehoming.add(newHub(layout.network, change.position, change.id, change.id));
    case 'close':
      return rehoming.close(change.hub);
    case 'reopen':
      return rehoming.reopen(change.site, change.served);
  }
}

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
    return { instant: instantOf(start).start, networkCost: networkCost(start.model, start.assignment) };
  }

  changeHub(layout: LayoutMessage | string, change: HubChange): HubOutcome {
    const start = this.hold(layout);
    this.stepBegan = performance.now();
    start.latest = rehomed(start, change);
    measureSince('drag step', this.stepBegan);
    const { model, ...outcome } = start.latest;
    return { ...outcome, hubs: model.network.hubs };
  }

  prepare(layout: LayoutMessage | string): void {
    const start = this.hold(layout);
    rehomingOf(start);
    instantOf(start);
  }

  /** The instant plan after the last `changeHub`. */
  planChange(layout: LayoutMessage | string): LoadPlan {
    const start = this.hold(layout);
    if (!start.latest) return instantOf(start).start;
    const plan = instantOf(start).after(start.latest.model, start.latest.assignment);
    measureSince('drag step with its plan', this.stepBegan);
    return plan;
  }

  serviceLevel(network: NetworkMessage, loadPlan: LoadPlan): number {
    return serviceLevel(buildModel(this.receive(network)), loadPlan);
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
