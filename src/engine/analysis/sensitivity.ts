import { InstantPricing } from '../estimates/instantPricing';
import { changedTerminals, type Assignment } from '../network/assignment';
import { withParameters, type Model } from '../network/model';
import { hubsOverCapacity } from '../plan/hubVolumes';
import { networkCost } from '../plan/networkCost';
import { serviceLevel } from './service';
import { mapWithProgress, reassign, type WhatIfOptions } from './whatIf';

const PRICE_MULTIPLES = [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2];
const SORT_PENALTIES = [1, 3, 10, 30, 100];

export interface Repriced {
  readonly cost: number;
  /** Against the network cost at today's prices. */
  readonly change: number;
  /** Those that would take another hub than they would at today's prices. */
  readonly changedTerminals: number;
}

export interface PriceStep {
  readonly multiple: number;
  readonly sorting: Repriced;
  readonly miles: Repriced;
}

function withDearerSorts(model: Model, multiple: number): Model {
  return { ...model, sortCost: model.sortCost.map((cost) => cost * multiple) };
}

/** The network cost with sorts, and then miles, at other prices, and the terminals on their present hubs. */
export function priceSensitivity(model: Model, present: Assignment, options: WhatIfOptions = {}): PriceStep[] {
  const settled = reassign(model, present, options);
  const costToday = networkCost(model, present).total;
  const price = (repriced: Model): Repriced => {
    const cost = networkCost(repriced, present).total;
    return {
      cost,
      change: costToday > 0 ? cost / costToday - 1 : 0,
      changedTerminals: changedTerminals(settled, reassign(repriced, settled, options)).length,
    };
  };
  return mapWithProgress(PRICE_MULTIPLES, options, (multiple) => ({
    multiple,
    sorting: price(withDearerSorts(model, multiple)),
    miles: price(withParameters(model, { cost_per_mile: model.parameters.cost_per_mile * multiple })),
  }));
}

export interface SpeedNetwork {
  /** The multiple of the sort costs at which it was designed; none for the network as it stands. */
  readonly penalty?: number;
  readonly assignment: Assignment;
  /** The terminals on another hub than in the network as it stands. */
  readonly changed: readonly number[];
  readonly hubsInUse: number;
  /** In its instant load plan. */
  readonly hubsOverCapacity: number;
  /** The share of packages whose two ends share a hub, and so need one sort at the most. */
  readonly oneHubShare: number;
  /** Of its instant load plan. */
  readonly serviceLevel: number;
  /** Its network cost at the real prices. */
  readonly cost: number;
}

/** The present network, then one for each higher sort cost, which trades longer shuttles for fewer second sorts. */
export function speedNetworks(model: Model, present: Assignment, options: WhatIfOptions = {}): SpeedNetwork[] {
  const { origin, destination, packages } = model.network.shipments;
  let assignment = present;
  return mapWithProgress([undefined, ...SORT_PENALTIES], options, (penalty) => {
    if (penalty) assignment = reassign(withDearerSorts(model, penalty), assignment, options);
    const { outbound, inbound } = assignment;
    const throughOneHub = packages.reduce(
      (sum, size, shipment) => (outbound[origin[shipment]] === inbound[destination[shipment]] ? sum + size : sum),
      0,
    );
    const loadPlan = new InstantPricing(model, assignment).start.plan().loadPlan();
    return {
      penalty,
      assignment,
      changed: changedTerminals(present, assignment),
      hubsInUse: new Set([...outbound, ...inbound]).size,
      hubsOverCapacity: hubsOverCapacity(model.network, loadPlan).length,
      oneHubShare: throughOneHub / Math.max(1, model.freight.packages),
      serviceLevel: serviceLevel(model, loadPlan),
      cost: networkCost(model, assignment).total,
    };
  });
}
