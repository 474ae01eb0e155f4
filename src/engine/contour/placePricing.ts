import { idleHubs } from '../assignment/idleHubs';
import { terminalsOutsideLimits } from '../assignment/timeLimits';
import { InstantPricing } from '../estimates/instantPricing';
import { isInputError } from '../inputError';
import { objectionsTo } from '../location/advisable';
import { changeHub, type HubChange } from '../location/hubChange';
import { Rehoming, type PricedPositions, type Rehomed } from '../location/rehoming';
import { once } from '../memoise';
import type { Assignment } from '../network/assignment';
import { onDay } from '../network/days';
import { withHubs, type Model } from '../network/model';
import type { Network, Position } from '../network/network';
import type { Pin } from '../network/pins';
import { hubsOverCapacity } from '../plan/hubVolumes';
import type { LoadPlan } from '../plan/loadPlan';

/** The hub to move, by index, or the id for a new one. */
export type PlacedHub = number | string;

export const changeAt = (hub: PlacedHub, position: Position): HubChange =>
  typeof hub === 'string' ? { kind: 'add', id: hub, position } : { kind: 'move', hub, position };

/** What a drop at one place shows at the pointer. */
export interface PricedPlace {
  readonly position: Position;
  /** In the headline total, by instant plans. Infinity where no plan can run. */
  readonly change: number;
  readonly servesNobody: boolean;
  /** The hub keeps at least half its freight. */
  readonly isNearby: boolean;
  /** It saves, and nothing but perhaps the time limits speaks against advising it. */
  readonly isCandidate: boolean;
  /** How many more terminals are outside the time limits. */
  readonly moreOutside: number;
  /** The hubs, by name, that it leaves idle by taking their terminals from afar: it is one of them moved, in effect. */
  readonly replaces: readonly string[];
}

interface Sorting {
  readonly network: Network;
  readonly loadPlan: Pick<LoadPlan, 'sorted'>;
}

/** Whether capacities are kept, and a hub ends over its own and sorting more than it did. */
export function overloadsHub(before: Sorting, after: Sorting): boolean {
  const { hubs, parameters } = after.network;
  if (parameters.sort_capacity_policy === 'ignore' || hubs.every((hub) => hub.sortCapacity === undefined)) return false;
  const sortedBefore = new Map(before.network.hubs.map(({ id }, hub) => [id, before.loadPlan.sorted[hub]]));
  return hubsOverCapacity(after.network, after.loadPlan).some(
    ({ hub, sorted }) => sorted > (sortedBefore.get(hubs[hub].id) ?? 0),
  );
}

/** Prices one hub at place after place. No answer depends on what was asked before, so any worker may give it. */
export class PlacePricing {
  private readonly rehoming: Rehoming;
  private readonly instant = once(() => new InstantPricing(this.model, this.assignment, 'careful'));
  private readonly objection = once(() => objectionsTo({ model: this.model, assignment: this.assignment }, false));
  private readonly outside = once(() => terminalsOutsideLimits(this.model, this.assignment).length);

  constructor(
    private readonly model: Model,
    private readonly assignment: Assignment,
    pins: readonly Pin[],
  ) {
    this.rehoming = new Rehoming(model, assignment, pins, this.instant);
  }

  /** By the network cost in whole trucks: some thirty times as quick as `price`, and good for the lie of the land alone. */
  sketch(hub: PlacedHub, positions: readonly Position[]): PricedPositions {
    return this.rehoming.price(typeof hub === 'string' ? 'new' : hub, positions, 'whole-trucks');
  }

  price(hub: PlacedHub, positions: readonly Position[]): PricedPlace[] {
    const { model } = this;
    const { start } = this.instant();
    const idle = idleHubs(model.network, this.assignment);
    return positions.map((position) => {
      const place: PricedPlace = {
        position,
        change: Infinity,
        servesNobody: false,
        isNearby: false,
        isCandidate: false,
        moreOutside: 0,
        replaces: [],
      };
      return unlessUnrunnable(place, () => {
        const outcome = this.after(changeAt(hub, position));
        const after = this.instant().after(outcome.model, outcome.assignment);
        const change = after.total - start.total;
        if (!Number.isFinite(change)) return place;
        const isNearby = typeof hub === 'number' && this.keepsHalf(hub, outcome.assignment);
        const replaces = idleHubs(outcome.model.network, outcome.assignment)
          .filter((other) => !isNearby && !outcome.servesNobody && !idle.includes(other))
          .map((other) => outcome.model.network.hubs[other].name);
        const isObjectedTo = (): boolean => {
          const objection = this.objection()(outcome);
          return !!objection && !(objection === 'twin-of-idle-hub' && replaces.length > 0);
        };
        const isCandidate =
          change < 0 &&
          !outcome.servesNobody &&
          !isObjectedTo() &&
          !overloadsHub(
            { network: model.network, loadPlan: start.plan() },
            { network: outcome.model.network, loadPlan: after.plan() },
          );
        const moreOutside = isCandidate
          ? terminalsOutsideLimits(outcome.model, outcome.assignment).length - this.outside()
          : 0;
        return { position, change, servesNobody: outcome.servesNobody, isNearby, isCandidate, replaces, moreOutside };
      });
    });
  }

  /** The change in the instant total on one of the days, with the terminals re-homed as on the planning day. */
  priceOnDay(hub: PlacedHub, positions: readonly Position[], day: number, seed: number, count: number): number[] {
    const model = onDay(this.model, day, seed, count);
    const instant = new InstantPricing(model, this.assignment);
    return positions.map((position) =>
      unlessUnrunnable(Infinity, () => {
        const outcome = this.after(changeAt(hub, position));
        return (
          instant.after(withHubs(model, outcome.model.network.hubs), outcome.assignment).total - instant.start.total
        );
      }),
    );
  }

  after(change: HubChange): Rehomed {
    return changeHub(this.rehoming, this.model.network, change);
  }

  /** Of what its present terminals send and receive through it. An idle hub has nothing to keep. */
  private keepsHalf(hub: number, after: Assignment): boolean {
    const { sent, received } = this.model.freight;
    let [had, kept] = [0, 0];
    for (const [side, packages] of [
      ['outbound', sent],
      ['inbound', received],
    ] as const) {
      this.assignment[side].forEach((was, terminal) => {
        if (was === hub) had += packages[terminal];
        if (was === hub && after[side][terminal] === hub) kept += packages[terminal];
      });
    }
    return had > 0 && 2 * kept >= had;
  }
}

/** Closed lanes may leave some freight or truck no way, which the engine reports as bad input. */
function unlessUnrunnable<Result>(otherwise: Result, price: () => Result): Result {
  try {
    return price();
  } catch (error) {
    if (isInputError(error)) return otherwise;
    throw error;
  }
}

/** One hub's `PlacePricing` on a pool of workers. Each call is one job, and many are made at once. */
export interface PlacePricer {
  sketch(positions: readonly Position[]): Promise<PricedPositions>;
  price(positions: readonly Position[]): Promise<PricedPlace[]>;
  priceOnDay(positions: readonly Position[], day: number, seed: number, count: number): Promise<number[]>;
}

/** Few enough that a job is soon over, and its worker free for something more urgent. */
const PLACES_IN_A_JOB = 8;

export function inBatches<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, batch) =>
    items.slice(batch * size, (batch + 1) * size),
  );
}

export async function priceAll(
  pricer: PlacePricer,
  positions: readonly Position[],
  onPriced?: (count: number) => void,
): Promise<PricedPlace[]> {
  const price = async (batch: readonly Position[]): Promise<PricedPlace[]> => {
    const places = await pricer.price(batch);
    onPriced?.(batch.length);
    return places;
  };
  return (await Promise.all(inBatches(positions, PLACES_IN_A_JOB).map(price))).flat();
}
