import { CLOSED } from '../network/laneRates';
import { isClosedBetween, milesBetween, siteOfHub, type Model } from '../network/model';
import { siteAt } from '../network/network';

/** A way from one hub to another through one or two more. Hubs are indexes into the network's hubs. */
export interface Detour {
  readonly via: readonly number[];
  /** Of one truck on each of its lanes. */
  readonly cost: number;
  readonly driveHours: number;
}

export interface DetourLimits {
  /** A way's trucks may cost this many times those of the way that it replaces. */
  readonly longest: number;
  readonly throughOneHub: number;
  readonly throughTwoHubs: number;
}

/** At `from * hubCount + to`. */
export interface HubLanes {
  /** CLOSED where no truck may run. */
  readonly truckCost: Float64Array;
  readonly driveHours: Float64Array;
}

export function laneHours(model: Model, from: number, to: number, miles = milesBetween(model, from, to)): number {
  return model.rates.driveHours(siteAt(model.network, from), siteAt(model.network, to), miles);
}

export function hubLanes(model: Model): HubLanes {
  const { hubCount } = model;
  const truckCost = model.costBetweenHubs.slice();
  const driveHours = new Float64Array(truckCost.length);
  for (let lane = 0; lane < truckCost.length; lane++) {
    const from = siteOfHub(model, Math.floor(lane / hubCount));
    const to = siteOfHub(model, lane % hubCount);
    if (from === to) continue;
    if (isClosedBetween(model, from, to)) truckCost[lane] = CLOSED;
    driveHours[lane] = laneHours(model, from, to);
  }
  return { truckCost, driveHours };
}

/** The cheapest ways round each lane between two hubs. */
export class Detours {
  readonly lanes: HubLanes;
  private readonly hubCount: number;
  private readonly known: (readonly Detour[] | undefined)[];

  constructor(
    model: Model,
    private readonly limits: DetourLimits,
  ) {
    this.lanes = hubLanes(model);
    this.hubCount = model.hubCount;
    this.known = new Array(model.hubCount ** 2);
  }

  /** Those through one hub first, the cheapest first. Round a closed lane they may be of any length. */
  between(from: number, to: number): readonly Detour[] {
    return (this.known[from * this.hubCount + to] ??= this.find(from, to));
  }

  private find(from: number, to: number): Detour[] {
    const { hubCount } = this;
    const { truckCost: costs, driveHours: hours } = this.lanes;
    const { longest, throughOneHub, throughTwoHubs } = this.limits;
    const throughOne: Detour[] = [];
    const throughTwo: Detour[] = [];
    let limitOfOne = longest * costs[from * hubCount + to];
    let limitOfTwo = limitOfOne;
    for (let first = 0; first < hubCount; first++) {
      if (first === from || first === to) continue;
      const out = from * hubCount + first;
      const on = first * hubCount + to;
      if (costs[out] + costs[on] < limitOfOne) {
        const detour = { via: [first], cost: costs[out] + costs[on], driveHours: hours[out] + hours[on] };
        limitOfOne = Math.min(limitOfOne, keepCheapest(throughOne, detour, throughOneHub));
      }
      for (let second = 0; second < hubCount && costs[out] < limitOfTwo; second++) {
        const across = first * hubCount + second;
        const last = second * hubCount + to;
        const cost = costs[out] + costs[across] + costs[last];
        if (cost >= limitOfTwo || second === from || second === first || second === to) continue;
        const detour = { via: [first, second], cost, driveHours: hours[out] + hours[across] + hours[last] };
        limitOfTwo = Math.min(limitOfTwo, keepCheapest(throughTwo, detour, throughTwoHubs));
      }
    }
    return throughOne.concat(throughTwo);
  }
}

/** Adds to a list of at most `most`, cheapest first. Gives the cost that the next must go under to join it. */
export function keepCheapest<Item extends { readonly cost: number }>(
  cheapest: Item[],
  item: Item,
  most: number,
): number {
  let place = cheapest.length;
  for (; place > 0 && cheapest[place - 1].cost > item.cost; place--) cheapest[place] = cheapest[place - 1];
  cheapest[place] = item;
  if (cheapest.length > most) cheapest.pop();
  return cheapest.length === most ? cheapest[most - 1].cost : Infinity;
}
