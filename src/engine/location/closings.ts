import { dayTotal } from '../estimates/days';
import { InstantPricing } from '../estimates/instantPricing';
import { meanOf, pricingsFor, SearchDays } from '../estimates/searchDays';
import { dayCount, onDay } from '../network/days';
import { withShipments } from '../network/model';
import type { Pin } from '../network/pins';
import { objectionsTo, type Assigned, type Objection } from './advisable';
import { Rehoming } from './rehoming';

export interface Closing {
  readonly hub: number;
  /** Why it is not advised, whatever it saves. */
  readonly objection?: Objection;
  /** The instant total without the hub, on each of the days on which a change is reported. */
  readonly dayTotals: readonly number[];
}

export interface ClosingOptions {
  readonly pins: readonly Pin[];
  readonly keepLimits: boolean;
  readonly seed: number;
  readonly onProgress?: (done: number) => void;
}

/** A very large network lists no more than these, since each takes a pricing for every reported day. */
const FEWEST_LISTED = 5;

/**
 * What closing each of these hubs would do, where that leaves a plan. Those that can be advised come first, and among
 * them the cheapest on a search's days.
 */
export function closings(
  start: Assigned,
  hubs: readonly number[],
  { pins, keepLimits, seed, onProgress }: ClosingOptions,
): Closing[] {
  const { model, assignment } = start;
  const rehoming = new Rehoming(model, assignment, pins);
  const objectionTo = objectionsTo(start, keepLimits);
  const days = new SearchDays(model, pricingsFor(model) / hubs.length, seed);
  const listedCount = Math.max(FEWEST_LISTED, Math.floor((2 * pricingsFor(model)) / dayCount(model.network)));
  const searchShare = days.count / (days.count + dayCount(model.network) * Math.min(1, listedCount / hubs.length));
  // Priced first, the start is what each closing is quickly priced against.
  days.totals(model, assignment);
  const listed = hubs
    .map((hub, index) => {
      onProgress?.((searchShare * index) / hubs.length);
      const after = rehoming.close(hub);
      return { hub, after, objection: objectionTo(after), total: meanOf(days.totals(after.model, after.assignment)) };
    })
    .filter(({ total }) => Number.isFinite(total))
    .sort((first, second) => Number(!!first.objection) - Number(!!second.objection) || first.total - second.total)
    .slice(0, listedCount);
  const byDay = Array.from({ length: dayCount(model.network) }, (_, day) => {
    onProgress?.(searchShare + ((1 - searchShare) * day) / dayCount(model.network));
    // With relays, only a plan made afresh is sure to be the headline's.
    if (model.parameters.relays !== 'none')
      return listed.map(({ after }) => dayTotal(after.model, after.assignment, day));
    const thatDay = onDay(model, day);
    const pricing = new InstantPricing(thatDay, assignment);
    return listed.map(
      ({ after }) => pricing.after(withShipments(after.model, thatDay.network.shipments), after.assignment).total,
    );
  });
  return listed.map(({ hub, objection }, row) => ({ hub, objection, dayTotals: byDay.map((totals) => totals[row]) }));
}
