// One day's whole trucks are partly luck, so a change is also measured over many days.
import type { Assignment } from '../network/assignment';
import { withShipments, type Model } from '../network/model';
import { MOST_PACKAGES, type Network, type Shipments } from '../network/network';
import { sampleOf } from '../network/sampledDays';
import { representativeDays } from '../network/scaledDays';
import { mixBits, seededRandom, type Random } from '../random';
import { InstantPricing } from './instantPricing';

const MOST_DAYS = 20;
/** The standard deviation of what a terminal sends, and of what it receives, on a seeded day. */
export const DAY_SPREAD = 0.1;
/** The seed of the days on which every change is reported. A search uses others, so that it cannot fit these. */
export const REPORTED_DAYS = 0;

/** Twelve uniform numbers less six are close to normal, and need no logarithm, which browsers round differently. */
function dayFactor(random: Random): number {
  let sum = -6;
  for (let draw = 0; draw < 12; draw++) sum += random();
  return 1 + DAY_SPREAD * sum;
}

/**
 * The freight of one seeded day. Its chances go by terminal id, so that two networks with terminals in common have the
 * same busy and quiet ones. Rounding is unbiased.
 */
export function seededDay({ terminals, shipments }: Network, day: number, seed: number): Shipments {
  const hashOf = (text: string): number =>
    [...text].reduce((hash, letter) => mixBits(hash + letter.codePointAt(0)!), 1);
  const seeds = Int32Array.from(terminals, ({ id }) => hashOf(`${seed} ${day} ${id}`));
  const chances = Array.from(seeds, seededRandom);
  const [sending, receiving] = [0, 1].map(() => Float64Array.from(chances, dayFactor));
  const [origin, destination, packages] = [
    shipments.origin.slice(),
    shipments.destination.slice(),
    shipments.packages.slice(),
  ];
  let count = 0;
  for (let shipment = 0; shipment < packages.length; shipment++) {
    const from = (origin[count] = origin[shipment]);
    const to = (destination[count] = destination[shipment]);
    const varied =
      packages[shipment] * sending[from] * receiving[to] + mixBits(seeds[from] + Math.imul(3, seeds[to])) / 2 ** 32;
    packages[count] = Math.min(MOST_PACKAGES, varied);
    if (varied >= 1) count++;
  }
  return {
    origin: origin.subarray(0, count),
    destination: destination.subarray(0, count),
    packages: packages.subarray(0, count),
  };
}

/** One date alone says nothing of how days differ. */
export const hasRealDays = ({ history, sampledDays }: Network): boolean => realDayCount({ history, sampledDays }) > 1;

const realDayCount = ({ history, sampledDays }: Pick<Network, 'history' | 'sampledDays'>): number =>
  (history ? sampleOf(history) : sampledDays)?.days.length ?? 0;

/** How many days a change is measured on: real ones where the freight has dates, and otherwise seeded ones. */
export const dayCount = (network: Network): number => (hasRealDays(network) ? realDayCount(network) : MOST_DAYS);

/**
 * The model with the freight of one of `count` days, at most `dayCount`. However few real days are asked for, they are
 * spread over weekdays and volumes; every seed but `REPORTED_DAYS` gives those kept for searches.
 */
export function onDay(model: Model, day: number, seed: number = REPORTED_DAYS, count: number = MOST_DAYS): Model {
  const { network } = model;
  const list = seed === REPORTED_DAYS ? 'days' : 'searchDays';
  return withShipments(
    model,
    hasRealDays(network) ? representativeDays(network, count, list)[day] : seededDay(network, day, seed),
  );
}

/** A day's instant total, with the hubs and the assignment kept. */
export function dayTotal(model: Model, assignment: Assignment, day: number, seed: number = REPORTED_DAYS): number {
  return new InstantPricing(onDay(model, day, seed), assignment).start.total;
}

export function dayTotals(model: Model, assignment: Assignment, seed: number = REPORTED_DAYS): number[] {
  return Array.from({ length: dayCount(model.network) }, (_, day) => dayTotal(model, assignment, day, seed));
}
