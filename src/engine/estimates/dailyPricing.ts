import { EmptiesEstimate } from '../empties/emptiesEstimate';
import { once } from '../memoise';
import type { Assignment } from '../network/assignment';
import { closedLanesFault } from '../network/closedLanes';
import { costIfOpenBetween, fixedCost, type Model } from '../network/model';
import { truckCapacity } from '../network/parameters';
import { keptRelays, quickRelays } from '../networkSearch/anneal';
import { directPlacements, type Placement, type SearchStart } from '../networkSearch/searchSpace';
import { incrementalPlan, type Care, type IncrementalPlan, type InstantPlan } from '../pairs/instant';
import { runsClosedLane } from '../plan/evaluate';
import { trucksForSpace } from '../plan/trucks';
import type { InstantCost, Pricing } from './pricing';

/** A finished plan's relays save about this many times what the quick search's do. */
const FINISHED_OVER_QUICK = 1.25;
/** Empties are balanced in whole numbers, so fractions of a truck are counted in these parts. */
const PARTS_OF_A_TRUCK = 64;

/** How freely spare room can be used, from 0 to 1. Among a few hubs a lane has few ways round, and its trucks stay whole. */
export const mobility = ({ hubCount }: Model): number => Math.max(0, Math.min(1, (hubCount - 4) / 6));

export class DailyPricing implements Pricing {
  readonly start: InstantCost;
  private readonly plans: IncrementalPlan;
  private readonly empties = new EmptiesEstimate();
  /** With relays: those of the start, the share of the trucks' spare room that they save, and what that leaves unexplained. */
  private readonly relaying?: () => { relays: readonly Placement[]; share: number; rest: number };

  constructor(
    private readonly model: Model,
    assignment: Assignment,
    care: Care,
  ) {
    const { start } = (this.plans = incrementalPlan(model, assignment, care));
    const plain = (this.start = this.priced(model, assignment, start, 0));
    if (model.parameters.relays === 'none') return;
    const search = plain.total < Infinity ? quickRelays(model, searchStart(start)) : undefined;
    const relayed = search?.draft();
    if (search && relayed) {
      const { lateness } = search;
      const empties = this.empties.cost(model, () => relayed.lanes);
      const total = relayed.cost.loaded + empties + lateness + fixedCost(model.network);
      // The search does not count the empties exactly, and so its relays may turn out not to pay.
      if (total <= plain.total || runsClosedLane(model, start.draft().lanes))
        this.start = { plan: () => relayed, empties, lateness, total };
    }
    this.relaying = once(() => {
      if (!search) return { relays: [], share: 0, rest: 0 };
      const spareRoom = plain.total - this.priced(model, assignment, start, 1).total;
      const saved = FINISHED_OVER_QUICK * (plain.total - this.start.total);
      const share = spareRoom > 0 ? Math.max(0, Math.min(1, saved / spareRoom)) * mobility(model) : 0;
      const rest = this.start.total - this.priced(model, assignment, start, share).total;
      return { relays: this.start === plain ? [] : search.relays(), share, rest };
    });
  }

  /**
   * Without relays it equals the `start` of a new DailyPricing, but is quicker: the more so the more hubs
   * are the very objects that they were.
   *
   * Searches for relays differ by chance as much as a short move is worth. So with relays the total comes from no
   * search: it lets off the same share of every truck's spare room as at the start. The plan keeps the start's relays.
   */
  after(model: Model, assignment: Assignment): InstantCost {
    const instant = this.plans.after(model, assignment);
    if (!this.relaying) return this.priced(model, assignment, instant, 0);
    const { relays, share, rest } = this.relaying();
    const { empties, lateness, total } = this.priced(model, assignment, instant, share);
    const hasSameSites = this.model.network.hubs.every(({ id }, hub) => id === model.network.hubs[hub]?.id);
    const plan = once(() => {
      if (total === Infinity) return instant.draft();
      if (!hasSameSites) return quickRelays(model, searchStart(instant)).draft();
      const placements = [...relays, ...directPlacements(model, instant.draft())];
      return keptRelays(model, { ...searchStart(instant), placements }, true).draft();
    });
    const relaysLateness = this.start.lateness - this.plans.start.pairs.lateness;
    return { plan, empties, lateness: Math.max(0, lateness + relaysLateness), total: total + rest };
  }

  /** The seven routes, with this share let off the spare room of every truck but the shuttles. */
  private priced(model: Model, assignment: Assignment, { pairs, draft }: InstantPlan, share: number): InstantCost {
    if (closedLanesFault(model, assignment)) return { plan: draft, empties: 0, lateness: 0, total: Infinity };
    const [truck, parts] = [truckCapacity(model.parameters), share > 0 ? PARTS_OF_A_TRUCK : 1];
    const surplus = new Float64Array(model.terminalCount + model.hubCount);
    let letOff = 0;
    pairs.forEachLane(assignment, (from, to, space, isShuttle) => {
      const trucks = trucksForSpace(space, truck);
      const fewer = isShuttle ? 0 : share * (trucks - space / truck);
      if (fewer > 0) letOff += fewer * costIfOpenBetween(model, from, to);
      surplus[from] -= Math.round(parts * (trucks - fewer));
      surplus[to] += Math.round(parts * (trucks - fewer));
    });
    const empties = this.empties.cost(model, () => draft().lanes, { surplus, parts });
    const total = pairs.cost - letOff + empties + fixedCost(model.network);
    return { plan: draft, empties, lateness: pairs.lateness, total };
  }
}

const searchStart = ({ pairs: { problems, loads }, draft }: InstantPlan): SearchStart => ({
  problems,
  loads,
  plan: draft(),
});
