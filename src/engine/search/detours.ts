import type { LaneTerms } from './relayLanes';

export const NO_HUB = -1;

/** A way from one hub to another through one or two more. Hubs are indexes into the network's hubs. */
export interface Detour {
  readonly first: number;
  /** NO_HUB where it goes through one. */
  readonly second: number;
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

/** The cheapest ways round each lane between two hubs. */
export class Detours {
  private readonly known: (readonly Detour[] | undefined)[];

  constructor(
    private readonly lanes: LaneTerms,
    private readonly hubCount: number,
    private readonly limits: DetourLimits,
  ) {
    this.known = Array.from({ length: hubCount ** 2 });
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
    const limit = longest * costs[from * hubCount + to];
    let limitOfOne = limit;
    let limitOfTwo = limit;
    for (let first = 0; first < hubCount; first++) {
      if (first === from || first === to) continue;
      const out = from * hubCount + first;
      const on = first * hubCount + to;
      if (costs[out] + costs[on] < limitOfOne) {
        const detour = { first, second: NO_HUB, cost: costs[out] + costs[on], driveHours: hours[out] + hours[on] };
        limitOfOne = Math.min(limitOfOne, keepCheapest(throughOne, detour, throughOneHub));
      }
      // A second hub is looked for only from a first that is on the way, or that has no lane onward.
      if (costs[out] + costs[on] >= limit && costs[on] !== Infinity) continue;
      for (let second = 0; second < hubCount; second++) {
        const across = first * hubCount + second;
        const last = second * hubCount + to;
        const cost = costs[out] + costs[across] + costs[last];
        if (cost >= limitOfTwo || second === from || second === first || second === to) continue;
        const detour = { first, second, cost, driveHours: hours[out] + hours[across] + hours[last] };
        limitOfTwo = Math.min(limitOfTwo, keepCheapest(throughTwo, detour, throughTwoHubs));
      }
    }
    for (const detour of throughTwo) throughOne.push(detour);
    return throughOne;
  }
}

/** Adds to a list of at most `most`, cheapest first. Gives the cost that the next must go under to join it. */
export function keepCheapest<Item extends { readonly cost: number }>(
  cheapest: Item[],
  item: Item,
  most: number,
): number {
  let place = Math.min(cheapest.length, most - 1);
  for (; place > 0 && cheapest[place - 1].cost > item.cost; place--) cheapest[place] = cheapest[place - 1];
  cheapest[place] = item;
  return cheapest.length === most ? cheapest[most - 1].cost : Infinity;
}
