import { InstantPricing } from '../estimates/instantPricing';
import { perObject } from '../memoise';
import { sameChoice } from './choose';
import { ownSortingCost, shuttleCost, smoothLonghaulCost } from './prices';
import { Rules, type HubChoice } from './rules';
import { tripToHub, type Trip } from './timeLimits';
import { RECEIVED_TO_SORT, SENT_TO_SORT, TOTALS, type Traffic } from './traffic';

/** Which of a terminal's hubs is in question. Under dual assignment the other one stays as it is. */
export type Direction = 'both' | 'outbound' | 'inbound';

export type RuledOut = 'closed' | 'drive' | 'sort-time' | 'full';

/** What all of one terminal's freight would cost a day on a hub, with longhaul in fractions of trucks. */
export interface HubOption extends Trip {
  readonly hub: number;
  readonly choice: HubChoice;
  readonly isOwn: boolean;
  readonly shuttle: number;
  readonly longhaul: number;
  readonly sorting: number;
  /** At the price of lateness, if the freight goes the usual way. */
  readonly lateness: number;
  readonly total: number;
  /**
   * The change in the headline total, by instant plans, if the terminal alone moved there: Infinity where closed lanes
   * would leave no plan. Only the first `MOST_PRICED` options have it, and only if there is a plan now.
   */
  readonly change?: number;
  /** Why no method would choose it, pins aside. With no hub in reach, its closest hubs are not ruled out. */
  readonly ruledOut?: RuledOut;
}

/** Each move takes an instant plan. */
const MOST_PRICED = 12;

/** Every hub: the terminal's own first, then its other candidates by cost, then the rest by distance. */
export function whyThisHub(traffic: Traffic, terminal: number, direction: Direction = 'both'): HubOption[] {
  const { model, exchanged } = traffic;
  const rules = new Rules(model);
  const candidates = rules.candidates(terminal);
  const own = traffic.choiceOf(terminal);
  const sortingAtPartners = model.sortCost.reduce((sum, rate, hub) => {
    const cell = (terminal * model.hubCount + hub) * TOTALS;
    return sum + rate * (exchanged[cell + SENT_TO_SORT] + exchanged[cell + RECEIVED_TO_SORT]);
  }, 0);

  const pricing = new InstantPricing(model, traffic.assignment(), 'careful');
  const pricedOn = perObject((choice: HubChoice) => {
    if (sameChoice(choice, own)) return pricing.start;
    const moved = traffic.assignment();
    [moved.outbound[terminal], moved.inbound[terminal]] = [choice.outbound, choice.inbound];
    return pricing.after(model, moved);
  });
  // The rough count errs on the full side, so it only says when to look at the plan.
  const isFull = (choice: HubChoice, hub: number): boolean =>
    traffic.sortedAfter(terminal, choice, hub) > rules.capacity[hub] &&
    (pricedOn(choice).total === Infinity || pricedOn(choice).plan().sorted[hub] > rules.capacity[hub]);

  const options = model.network.hubs.map((_, hub): HubOption => {
    const choice = {
      outbound: direction === 'inbound' ? own.outbound : hub,
      inbound: direction === 'outbound' ? own.inbound : hub,
    };
    const trip = tripToHub(model, terminal, hub);
    const shuttle = shuttleCost(traffic, terminal, choice.outbound, choice.inbound);
    const longhaul = smoothLonghaulCost(traffic, terminal, choice.outbound, choice.inbound);
    const sorting = ownSortingCost(traffic, terminal, choice.outbound, choice.inbound) + sortingAtPartners;
    const lateness = traffic.lateness?.of(terminal, choice.outbound, choice.inbound) ?? 0;
    const limit = !rules.isOpen(terminal, hub) ? 'closed' : trip.tooLongADrive ? 'drive' : 'sort-time';

    return {
      ...trip,
      hub,
      choice,
      isOwn: sameChoice(choice, own),
      shuttle,
      longhaul,
      sorting,
      lateness,
      total: shuttle + longhaul + sorting + lateness,
      ruledOut: !candidates.includes(hub) ? limit : isFull(choice, hub) ? 'full' : undefined,
    };
  });
  const group = (option: HubOption): number => (option.isOwn ? 0 : option.ruledOut ? 2 : 1);
  options.sort(
    (first, second) =>
      group(first) - group(second) || (first.ruledOut ? first.miles - second.miles : first.total - second.total),
  );
  return options.map((option, rank) =>
    rank >= MOST_PRICED || pricing.start.total === Infinity
      ? option
      : { ...option, change: pricedOn(option.choice).total - pricing.start.total },
  );
}
