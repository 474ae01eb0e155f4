import { milesBetween, type Model } from '../network/model';
import { CLOSED } from '../network/laneRates';
import { siteAt } from '../network/network';

/** A relay's trucks may cost this many times those of the lane that it avoids. Longer ways seldom find a use. */
export const LONGEST_DETOUR = +(process.env.DET ?? 1.35);

/** A way from one hub to another through one or two more. Hubs are indexes into the network's hubs. */
export interface Detour {
  readonly via: readonly number[];
  /** Of one truck on each of its lanes. */
  readonly cost: number;
  readonly driveHours: number;
}

export interface DetourLimits {
  readonly throughOneHub: number;
  readonly throughTwoHubs: number;
}

export function laneHours(model: Model, from: number, to: number): number {
  const { network, rates } = model;
  return rates.driveHours(siteAt(network, from), siteAt(network, to), milesBetween(model, from, to));
}

/** The cheapest ways round each lane between two hubs. */
export class Detours {
  /** At `from * hubCount + to`. */
  readonly driveHours: Float64Array;
  private readonly known: (readonly Detour[] | undefined)[];

  constructor(
    private readonly model: Model,
    private readonly limits: DetourLimits,
  ) {
    const { hubCount, terminalCount } = model;
    this.known = new Array(hubCount * hubCount);
    this.driveHours = model.costBetweenHubs.map((_, pair) =>
      laneHours(model, terminalCount + Math.floor(pair / hubCount), terminalCount + (pair % hubCount)),
    );
  }

  /** Those through one hub first, the cheapest first. Round a closed lane they may be of any length. */
  between(from: number, to: number): readonly Detour[] {
    return (this.known[from * this.model.hubCount + to] ??= this.find(from, to));
  }

  private find(from: number, to: number): Detour[] {
    const { hubCount, costBetweenHubs: costs } = this.model;
    const hours = this.driveHours;
    const limit = LONGEST_DETOUR * costs[from * hubCount + to];
    const throughOne: Detour[] = [];
    const throughTwo: Detour[] = [];
    const { throughOneHub, throughTwoHubs } = this.limits;
    let limitOfTwo = limit;
    for (let first = 0; first < hubCount; first++) {
      const [out, on] = [from * hubCount + first, first * hubCount + to];
      if (first === from || first === to || costs[out] >= limit) continue;
      const cost = costs[out] + costs[on];
      if (cost < limit) insert(throughOne, { via: [first], cost, driveHours: hours[out] + hours[on] }, throughOneHub);
      // Only round a closed lane can a second hub help where the first alone is out of the way.
      if (cost >= limit && cost !== CLOSED) continue;
      for (let second = 0; second < hubCount; second++) {
        const across = first * hubCount + second;
        const last = second * hubCount + to;
        const longer = costs[out] + costs[across] + costs[last];
        if (longer >= limitOfTwo || second === from || second === first || second === to) continue;
        const driveHours = hours[out] + hours[across] + hours[last];
        insert(throughTwo, { via: [first, second], cost: longer, driveHours }, throughTwoHubs);
        if (throughTwo.length === throughTwoHubs) limitOfTwo = throughTwo[throughTwoHubs - 1].cost;
      }
    }
    return throughOne.concat(throughTwo);
  }
}

function insert(cheapest: Detour[], detour: Detour, most: number): void {
  let place = cheapest.length;
  for (; place > 0 && cheapest[place - 1].cost > detour.cost; place--) cheapest[place] = cheapest[place - 1];
  cheapest[place] = detour;
  if (cheapest.length > most) cheapest.pop();
}
