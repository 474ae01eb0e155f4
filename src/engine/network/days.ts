// One day's whole trucks are partly luck, so a change is also measured over many days.
import { mixBits, seededRandom, type Random } from '../random';
import { perObject } from '../memoise';
import { exponential, logarithm } from './exponential';
import { withShipments, type Model } from './model';
import { MOST_PACKAGES, type Network, type Shipments } from './network';
import { sampleOf, type SampledDays } from './sampledDays';
import { representativeDays } from './scaledDays';
import { isStanding } from './usedParameters';

const MOST_DAYS = 20;
/** The standard deviation of what a terminal sends, and of what it receives, on a seeded day. */
export const DAY_SPREAD = 0.1;
/** The seed of the days on which every change is reported. A search uses others, so that it cannot fit these. */
export const REPORTED_DAYS = 0;

/** Twelve uniform numbers less six are close to normal, and need no logarithm, which browsers round differently. */
function nearlyNormal(random: Random): number {
  let sum = -6;
  for (let draw = 0; draw < 12; draw++) sum += random();
  return sum;
}

const dayFactor = (random: Random): number => 1 + DAY_SPREAD * nearlyNormal(random);

/** For a shipment with a deviation of its own: log-normal, with a mean of 1 and this standard deviation. */
function ownFactor(spread: number, random: Random): number {
  const variance = logarithm(1 + spread * spread);
  return exponential(Math.sqrt(variance) * nearlyNormal(random) - variance / 2);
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
  const [cube, spread] = [shipments.cube?.slice(), shipments.deviation];
  let count = 0;
  for (let shipment = 0; shipment < packages.length; shipment++) {
    const from = (origin[count] = origin[shipment]);
    const to = (destination[count] = destination[shipment]);
    const chance = mixBits(seeds[from] + Math.imul(3, seeds[to]));
    const given = packages[shipment];
    const expected = spread?.[shipment]
      ? given * ownFactor(spread[shipment] / given, seededRandom(chance))
      : given * sending[from] * receiving[to];
    const varied = expected + chance / 2 ** 32;
    packages[count] = Math.min(MOST_PACKAGES, varied);
    if (cube) cube[count] = (cube[shipment] * packages[count]) / given;
    if (varied >= 1) count++;
  }
  return {
    origin: origin.subarray(0, count),
    destination: destination.subarray(0, count),
    packages: packages.subarray(0, count),
    ...(cube && { cube: cube.subarray(0, count) }),
  };
}

const sampleIn = ({ history, sampledDays }: Network): SampledDays | ReturnType<typeof sampleOf> | undefined =>
  history ? sampleOf(history) : sampledDays;

/** One date alone says nothing of how days differ. */
export const hasRealDays = (network: Network): boolean => (sampleIn(network)?.days.length ?? 0) > 1;

/**
 * How many days a change is measured on: real ones where the freight has dates, and otherwise seeded ones. A standing
 * plan takes more of a long history.
 */
export const dayCount = (network: Network): number =>
  hasRealDays(network) ? sampleIn(network)![isStanding(network) ? 'allDays' : 'days'].length : MOST_DAYS;

/**
 * The freight of one of `count` days, at most a standing plan's `dayCount`. However few real days are asked for, they are
 * spread over weekdays and volumes; every seed but `REPORTED_DAYS` gives those kept for searches.
 */
export function freightOfDay(
  network: Network,
  day: number,
  seed = REPORTED_DAYS,
  count = dayCount(network),
): Shipments {
  if (!hasRealDays(network)) return seededDay(network, day, seed);
  const list = count > MOST_DAYS ? 'allDays' : seed === REPORTED_DAYS ? 'days' : 'searchDays';
  return representativeDays(network, count, list)[day];
}

export const onDay = (model: Model, day: number, seed?: number, count?: number): Model =>
  withShipments(model, freightOfDay(model.network, day, seed, count));

/** All the days on which a change is measured. */
export const reportedDays = (network: Network): Shipments[] =>
  Array.from({ length: dayCount(network) }, (_, day) => freightOfDay(network, day));

/** The freight a day that a change is measured on: the mean of the real days, or that about which the seeded ones vary. */
export const meanFreight = perObject((network: Network): number => {
  const days = hasRealDays(network) ? reportedDays(network) : [network.shipments];
  return days.reduce((sum, { packages }) => packages.reduce((total, amount) => total + amount, sum), 0) / days.length;
});
