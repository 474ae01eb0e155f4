import { expose } from 'comlink';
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
import { openParcel, type NetworkParcel } from './networkParcel';
import { measureSince } from './timing';

/** A network with its assignment, and a key that stands for both and the pins. */
export interface Layout {
  readonly key: string;
  readonly network: Network;
  readonly assignment: Assignment;
  readonly pins: readonly Pin[];
}

export interface SentLayout extends Omit<Layout, 'network'> {
  readonly parcel: NetworkParcel;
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
  planner?: IncrementalPlan;
  latest?: Rehomed;
}

let held: Held | undefined;
let stepBegan = 0;

function layoutFor(layout: SentLayout | string): Held {
  if (typeof layout !== 'string') {
    const { parcel, ...rest } = layout;
    const network = openParcel(parcel);
    held = { ...rest, network, model: buildModel(network) };
  }
  if (!held) throw new Error('The worker holds no network.');
  return held;
}

const plannerOf = (layout: Held): IncrementalPlan =>
  (layout.planner ??= incrementalPlan(layout.model, layout.assignment));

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
const study = {
  assign: (parcel: NetworkParcel, scenario: Scenario, onProgress?: (done: number) => void): Assignment =>
    assignScenario(buildModel(openParcel(parcel)), scenario, onProgress),

  estimate(layout: SentLayout | string): Estimate {
    const start = layoutFor(layout);
    return { instant: plannerOf(start).start, networkCost: networkCost(start.model, start.assignment) };
  },

  changeHub(layout: SentLayout | string, change: HubChange): HubOutcome {
    const start = layoutFor(layout);
    stepBegan = performance.now();
    start.latest = rehomed(start, change);
    measureSince('drag step', stepBegan);
    const { model, ...outcome } = start.latest;
    return { ...outcome, hubs: model.network.hubs };
  },

  prepare(layout: SentLayout | string): void {
    const start = layoutFor(layout);
    rehomingOf(start);
    plannerOf(start);
  },

  /** The instant plan after the last `changeHub`. */
  planChange(layout: SentLayout | string): LoadPlan {
    const start = layoutFor(layout);
    const planner = plannerOf(start);
    if (!start.latest) return planner.start;
    const plan = planner.after(start.latest.model, start.latest.assignment);
    measureSince('drag step with its plan', stepBegan);
    return plan;
  },

  serviceLevel: (parcel: NetworkParcel, loadPlan: LoadPlan): number =>
    serviceLevel(buildModel(openParcel(parcel)), loadPlan),
};

export type StudyApi = typeof study;

expose(study);
