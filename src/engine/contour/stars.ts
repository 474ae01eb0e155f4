// Instant plans find the candidates, the days choose among them, and a finished plan has the last word.
import { changeOverDays, isClearSaving, type ChangeOverDays } from '../estimates/changeOverDays';
import { dayCount, REPORTED_DAYS } from '../network/days';
import { greatCircleMiles } from '../network/distance';
import type { Network, Position } from '../network/network';
import { headlineTotal, type Plan } from '../plan/plan';
import { nearestCell } from './grid';
import { overloadsHub, priceAll, type PlacePricer, type PricedPlace } from './placePricing';
import type { Survey } from './survey';

/** A place whose finished plan lowers the total, and whose saving the days bear out. */
export interface Star {
  readonly position: Position;
  /** The headline total of that plan. */
  readonly total: number;
  /** This and `days` are against the network as it stands. */
  readonly change: number;
  readonly days: ChangeOverDays;
  /** How many more terminals are outside the time limits. */
  readonly moreOutside: number;
  /** See `PricedPlace`. */
  readonly replaces: readonly string[];
}

export interface Stars {
  readonly best?: Star;
  /** The best place at which a moved hub keeps at least half its freight. It may be `best` itself. */
  readonly nearby?: Star;
}

/** A network with its assignment, whose dearer figures are worked out when they are asked for. */
export interface Trial {
  readonly network: Network;
  plan(): Promise<Plan>;
  /** On the reported days. */
  dayTotals(): Promise<readonly number[]>;
}

export interface StarSearch {
  readonly survey: Survey;
  readonly pricer: PlacePricer;
  /** Where the hub stands now, for a move. */
  readonly start?: Position;
  readonly present: Trial;
  /** The network as a drop there leaves it. */
  readonly dropAt: (position: Position) => Promise<Trial>;
  /** No more terminals may be outside the time limits than are now. */
  readonly keepLimits: boolean;
  readonly onProgress?: (done: number) => void;
}

/** Terminals' sites that are priced beside the grid: so many of the closest, and so many that promise most. */
const SITES = 16;
/** These counts, for each star, fit 2 s on two cores. */
const SHORTLISTED = 5;
const CHOOSING_DAYS = 6;
const MOST_TRIALS = 3;
/** Not the reported days, which would flatter whichever place they chose. */
const CHOOSING_SEED = REPORTED_DAYS + 1;

/** A place that only replaces another hub gets a star where no other place does. */
export async function findStars(search: StarSearch): Promise<Stars> {
  const { survey, pricer, keepLimits } = search;
  const candidates = [...survey.places, ...(await priceAll(pricer, await promisingSites(search)))]
    .filter((place) => isAllowed(place, keepLimits))
    .sort((first, second) => first.change - second.change);
  const replacing = candidates.filter(({ replaces }) => replaces.length > 0);
  const stars = await starsAmong(
    search,
    candidates.filter(({ replaces }) => replaces.length === 0),
  );
  return stars.best ? stars : starsAmong({ ...search, onProgress: undefined }, replacing);
}

/** The candidates come lowest change first. */
async function starsAmong(search: StarSearch, candidates: readonly PricedPlace[]): Promise<Stars> {
  const { pricer, onProgress } = search;
  const shortlist = [true, false].flatMap((kind) =>
    candidates.filter(({ isNearby }) => isNearby === kind).slice(0, SHORTLISTED),
  );
  if (shortlist.length === 0) return {};
  onProgress?.(0.2);

  const positions = shortlist.map(({ position }) => position);
  const count = Math.min(CHOOSING_DAYS, dayCount(search.present.network));
  const days = await Promise.all(
    Array.from({ length: count }, (_, day) => pricer.priceOnDay(positions, day, CHOOSING_SEED, count)),
  );
  const ranked = shortlist
    .map((place, index) => ({ place, sum: days.reduce((sum, changes) => sum + changes[index], 0) }))
    .filter(({ sum }) => sum < 0)
    .sort((first, second) => first.sum - second.sum)
    .map(({ place }) => place);
  onProgress?.(0.4);

  const nearby = await firstConfirmed(
    search,
    ranked.filter(({ isNearby }) => isNearby),
  );
  onProgress?.(0.7);
  const rivals = ranked.slice(0, nearby && ranked.findIndex(({ position }) => position === nearby.position));
  const far = await firstConfirmed(
    search,
    rivals.filter(({ isNearby }) => !isNearby),
    nearby,
  );
  return { best: far ?? nearby, nearby };
}

const terminalSites = ({ terminals }: Network): Position[] => [
  ...new Map(
    terminals.map(({ latitude, longitude }) => [`${latitude} ${longitude}`, { latitude, longitude }]),
  ).values(),
];

function least(sites: readonly Position[], measure: (site: Position, index: number) => number): Position[] {
  return sites
    .map((site, index) => ({ site, size: measure(site, index) }))
    .filter(({ size }) => Number.isFinite(size))
    .sort((first, second) => first.size - second.size)
    .slice(0, SITES)
    .map(({ site }) => site);
}

/**
 * A quick guide to which hub is worth a contour: the lowest change among the terminals' sites closest to it, and those
 * anywhere at which the network cost is lowest.
 */
export async function promiseOfMove(
  network: Network,
  start: Position,
  pricer: PlacePricer,
  keepLimits: boolean,
): Promise<number> {
  const sites = terminalSites(network);
  const lowest = await lowestSketched(sites, pricer);
  const closest = least(sites, (site) => greatCircleMiles(site, start));
  const places = await priceAll(pricer, [...new Set([...lowest, ...closest])]);
  const allowed = places.filter((place) => isAllowed(place, keepLimits) && place.replaces.length === 0);
  return Math.min(0, ...allowed.map((place) => place.change));
}

const isAllowed = ({ isCandidate, moreOutside }: PricedPlace, keepLimits: boolean): boolean =>
  isCandidate && !(keepLimits && moreOutside > 0);

async function lowestSketched(sites: readonly Position[], pricer: PlacePricer): Promise<Position[]> {
  if (sites.length === 0) return [];
  const { change, servesNobody } = await pricer.sketch(sites);
  return least(sites, (_, site) => (servesNobody[site] ? NaN : change[site]));
}

/** The contour's points are in no building, so it cannot see what a large terminal saves by having the hub in its own. */
async function promisingSites({
  survey: { grid, change, idle },
  start,
  present,
  pricer,
}: StarSearch): Promise<Position[]> {
  const sites = terminalSites(present.network);
  const lowest = least(sites, (site) => {
    const cell = nearestCell(grid, site);
    // A site on the coast may have its cell at sea. Nothing is known against it.
    return idle[cell] === 1 ? NaN : change[cell] || 0;
  });
  const closest = start ? least(sites, (site) => greatCircleMiles(site, start)) : [];
  const asBuildings = await lowestSketched(sites, pricer);
  return [...new Set([...lowest.slice(0, SITES / 2), ...asBuildings.slice(0, SITES / 2), ...closest])];
}

async function firstConfirmed(
  { present, dropAt }: StarSearch,
  places: readonly PricedPlace[],
  toBeat?: Star,
): Promise<Star | undefined> {
  for (const { position, moreOutside, replaces } of places.slice(0, MOST_TRIALS)) {
    const trial = await dropAt(position);
    const [before, plan] = [await present.plan(), await trial.plan()];
    const total = headlineTotal(plan);
    const change = total - headlineTotal(before);
    const overloads = overloadsHub(
      { network: present.network, loadPlan: before.loadPlan },
      { network: trial.network, loadPlan: plan.loadPlan },
    );
    if (change >= 0 || total >= (toBeat?.total ?? Infinity) || overloads) continue;
    const days = changeOverDays(await present.dayTotals(), await trial.dayTotals(), change);
    // The mean over the days is the figure that a star shows.
    if (isClearSaving(days) && days.mean < (toBeat?.days.mean ?? 0))
      return { position, total, change, days, moreOutside, replaces };
  }
  return undefined;
}
