import type { Assignment } from '../network/assignment';
import { dayCount, onDay, REPORTED_DAYS } from '../network/days';
import { withShipments, type Model } from '../network/model';
import { isStanding } from '../network/usedParameters';
import { mobility } from './dailyPricing';
import { InstantPricing } from './instantPricing';

/** What one pricing takes whatever the network, in shipments' worth: a small network's instant plan searches for longer. */
const WORK_PER_PRICING = 100_000;
/** A shipment that fills a trailer is a direct load to weigh. `WORK_PER_PRICING` allows for some; each further one takes this. */
const FILLERS_WITHIN_PRICING = 500;
const WORK_PER_FILLER = 200;
/** The pricings of one search, in the same unit: about five seconds. */
const WORK = 7e7;
/** A pricing with relays, or one that mends a standing plan, takes about this many times as long. */
const WITH_RELAYS = 1.5;
const WITH_A_TABLE = 3;
const FEWEST_DAYS = 2;
const MOST_DAYS = 10;

/** How many pricings of this network a search may make. */
export function pricingsFor({ network: { shipments }, parameters }: Model): number {
  const fillers = shipments.packages.filter((packages) => packages >= parameters.trailer_capacity).length;
  const work =
    WORK_PER_PRICING + shipments.packages.length + WORK_PER_FILLER * Math.max(0, fillers - FILLERS_WITHIN_PRICING);
  return WORK / work / (isStanding({ parameters }) ? WITH_A_TABLE : parameters.relays === 'none' ? 1 : WITH_RELAYS);
}

/**
 * The days on which a search chooses. Except in a short history they are not those on which its result is reported, so
 * that the reported saving owes nothing to the search's luck.
 */
export class SearchDays {
  readonly count: number;
  /** The pricings made so far, by which a search bounds its work. */
  pricings = 0;
  private readonly days: Model[] = [];
  private readonly pricers: InstantPricing[] = [];

  /** What is priced must have the freight and parameters of `model`. `count` is held within bounds. */
  constructor(
    private readonly model: Model,
    count: number,
    private readonly seed: number,
  ) {
    this.count = Math.max(FEWEST_DAYS, Math.min(MOST_DAYS, dayCount(model.network), Math.floor(count)));
  }

  /** The model with the freight of one of the days. */
  day(day: number): Model {
    return (this.days[day] ??= onDay(this.model, day, REPORTED_DAYS + 1 + Math.abs(this.seed), this.count));
  }

  /** A day's instant total. It is quickest for what is like the first thing priced since `startAfresh`. */
  total(model: Model, assignment: Assignment, day: number): number {
    const onThatDay = withShipments(model, this.day(day).network.shipments);
    this.pricings++;
    const pricer = this.pricers[day];
    // Among a few hubs a search for relays is quick, and tells more than any share of the spare room.
    const isAfresh = model.parameters.relays !== 'none' && mobility(model) < 0.5;
    if (pricer && !isAfresh) return pricer.after(onThatDay, assignment).total;
    return (this.pricers[day] = new InstantPricing(onThatDay, assignment)).start.total;
  }

  totals(model: Model, assignment: Assignment): number[] {
    return Array.from({ length: this.count }, (_, day) => this.total(model, assignment, day));
  }

  startAfresh(): void {
    this.pricers.length = 0;
  }
}

export const meanOf = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;
