import { InstantPricing } from '../estimates/instantPricing';
import type { Assignment } from '../network/assignment';
import { withHubs, type Model } from '../network/model';

/** What each hub sorts in the finished plan of an assignment. */
export interface FinishedSorting {
  readonly assignment: Assignment;
  readonly sorted: ArrayLike<number>;
}

/** The gap between the two plans changes with the hub's terminals, so a capacity that was missed is set a little lower. */
const HEADROOM = 0.99;

/**
 * A search holds instant plans to the capacities, and finished plans sort a few percent more or less. Where that decides
 * whether a hub fits, this model has the capacity at which the instant plan gives the finished plan's verdict.
 */
export function withCapacitiesAsFinished(model: Model, finished: readonly FinishedSorting[]): Model {
  const { hubs } = model.network;
  if (hubs.every(({ sortCapacity }) => sortCapacity === undefined)) return model;
  const instant = finished.map(({ assignment }) => new InstantPricing(model, assignment).start.plan().sorted);
  return withHubs(
    model,
    hubs.map((site, hub) => {
      const { sortCapacity: capacity } = site;
      if (capacity === undefined) return site;
      const corrected = finished.flatMap(({ sorted }, plan) => {
        const [exact, estimate] = [sorted[hub], instant[plan][hub]];
        if (exact > capacity) return capacity * HEADROOM * Math.min(1, estimate / exact);
        return estimate > capacity ? estimate : [];
      });
      return corrected.length > 0 ? { ...site, sortCapacity: Math.min(...corrected) } : site;
    }),
  );
}
