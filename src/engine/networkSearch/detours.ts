import { CLOSED } from '../network/laneRates';
import { hubAtSite, isClosedBetween, siteOfHub, type Model } from '../network/model';

/** A way from one hub to another through one or two more. */
export interface Detour {
  /** The hubs between its ends, as site indexes. */
  readonly via: readonly number[];
  /** Of one truck on each of its lanes. */
  readonly cost: number;
}

export interface DetourLimits {
  /** A way's trucks may cost this many times those of the way that it replaces. */
  readonly longest: number;
  readonly throughOneHub: number;
  readonly throughTwoHubs: number;
}

/** The cheapest ways round each lane between two hubs. */
export class Detours {
  private readonly costs: Float64Array;
  private readonly known: (readonly Detour[] | undefined)[];

  constructor(
    private readonly model: Model,
    private readonly limits: DetourLimits,
  ) {
    const { hubCount } = model;
    this.costs = model.costBetweenHubs.map((cost, lane) =>
      isClosedBetween(model, siteOfHub(model, Math.floor(lane / hubCount)), siteOfHub(model, lane % hubCount))
        ? CLOSED
        : cost,
    );
    this.known = Array.from({ length: hubCount ** 2 });
  }

  /** Between two site indexes: those through one hub first, the cheapest first. Round a closed lane they may be of any length. */
  between(fromSite: number, toSite: number): readonly Detour[] {
    const from = hubAtSite(this.model, fromSite);
    const to = hubAtSite(this.model, toSite);
    return (this.known[from * this.model.hubCount + to] ??= this.find(from, to));
  }

  private find(from: number, to: number): Detour[] {
    const { model, costs } = this;
    const { hubCount } = model;
    const { longest, throughOneHub, throughTwoHubs } = this.limits;
    const [throughOne, throughTwo]: Detour[][] = [[], []];
    const limit = costs[from * hubCount + to] === CLOSED ? CLOSED : longest * costs[from * hubCount + to];
    let limitOfOne = limit;
    let limitOfTwo = limit;
    for (let first = 0; first < hubCount; first++) {
      if (first === from || first === to) continue;
      const out = costs[from * hubCount + first];
      const on = costs[first * hubCount + to];
      if (out + on < limitOfOne) {
        const detour = { via: [siteOfHub(model, first)], cost: out + on };
        limitOfOne = Math.min(limitOfOne, keepCheapest(throughOne, detour, throughOneHub));
      }
      // A second hub is looked for only from a first that is on the way, or that has no lane onward.
      if (out + on >= limit && on !== CLOSED) continue;
      for (let second = 0; second < hubCount; second++) {
        const cost = out + costs[first * hubCount + second] + costs[second * hubCount + to];
        if (cost >= limitOfTwo || second === from || second === first || second === to) continue;
        const detour = { via: [siteOfHub(model, first), siteOfHub(model, second)], cost };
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
  let place = Math.min(cheapest.length, most - 1);
  for (; place > 0 && cheapest[place - 1].cost > item.cost; place--) cheapest[place] = cheapest[place - 1];
  cheapest[place] = item;
  return cheapest.length === most ? cheapest[most - 1].cost : Infinity;
}
