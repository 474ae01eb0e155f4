import { asItsTerminal, givenMilesFor, isOneBuilding, roadMilesFor, type Endpoint, type RoadMiles } from './distance';
import type { Network, Position } from './network';
import { largestOf, pairFinder, pairReader, type PairReader } from './pairValues';
import type { LaneTermEdit, LaneTerms } from './terms';

/** The truck cost of a lane that no truck may use, loaded or empty. */
export const CLOSED = Infinity;

/** The given cost and hours of a shorter lane are mostly for hooking up, and say little of what a further mile takes. */
const SHORT_LANE_MILES = 10;
/** The most that `costInMiles` makes of a given cost or the cost per trip, so that sums of them stay exact. */
const DEAREST_IN_MILES = 1e7;
/** Where miles are free they count for this little, and so only break ties. */
const FREE_MILE = 1e-3;

/** What a truck on a directed lane costs, how long it takes, and whether the lane is open. Nothing else decides these. */
export class LaneRates {
  /** False where no lane is closed, which spares looking. */
  readonly mayBeClosed: boolean;
  readonly hasGivenCosts: boolean;
  private readonly hasGivenHours: boolean;
  private readonly costPerMile: number;
  private readonly costPerTrip: number;
  /** What a mile of `costInMiles` stands for. */
  readonly moneyPerMile: number;
  private readonly speed: number;
  private readonly inTable: Record<keyof LaneTerms, PairReader>;
  private readonly editOf: (from: string, to: string) => LaneTermEdit | undefined;
  private readonly roadMiles: RoadMiles;
  /** Only where a lane that is not listed is closed. */
  private readonly listedMiles?: RoadMiles;
  private readonly hubIds: ReadonlySet<string>;

  constructor(
    { parameters, laneTerms, distances, hubs }: Network,
    roadMiles = roadMilesFor(distances, parameters.road_factor),
  ) {
    const { table = {}, edits = [] } = laneTerms ?? {};
    this.costPerMile = parameters.cost_per_mile;
    this.costPerTrip = parameters.cost_per_trip;
    const inTable = table.truckCost ? largestOf(table.truckCost) : 0;
    const dearest = edits.reduce((most, { truckCost = 0 }) => Math.max(most, truckCost), inTable);
    this.moneyPerMile = Math.max(this.costPerMile, Math.max(dearest, this.costPerTrip) / DEAREST_IN_MILES);
    this.speed = parameters.speed;
    this.listedMiles = parameters.unlisted_lanes === 'closed' ? givenMilesFor(distances) : undefined;
    this.mayBeClosed = !!this.listedMiles || !!table.closed || edits.some(({ closed }) => closed);
    this.hasGivenCosts = !!table.truckCost || edits.some(({ truckCost }) => truckCost !== undefined);
    this.hasGivenHours = !!table.hours || edits.some(({ hours }) => hours !== undefined);
    this.inTable = {
      truckCost: pairReader(table.truckCost),
      hours: pairReader(table.hours),
      closed: pairReader(table.closed),
    };
    this.editOf = pairFinder(edits);
    this.roadMiles = roadMiles;
    this.hubIds = new Set(edits.length > 0 ? hubs.map(({ id }) => id) : []);
  }

  /** For one truck, full or empty; CLOSED where none may run. */
  truckCost(from: Endpoint, to: Endpoint, miles: number): number {
    return this.isClosed(from, to) ? CLOSED : this.costIfOpen(from, to, miles);
  }

  costIfOpen(from: Endpoint, to: Endpoint, miles: number): number {
    if (isOneBuilding(from, to)) return 0;
    return (this.hasGivenCosts ? this.given('truckCost', from, to, miles) : undefined) ?? this.usualCost(miles);
  }

  /** For one truck on a lane without terms. */
  usualCost(miles: number): number {
    return this.costPerMile * miles + this.costPerTrip;
  }

  driveHours(from: Endpoint, to: Endpoint, miles: number): number {
    return (this.hasGivenHours ? this.given('hours', from, to, miles) : undefined) ?? miles / this.speed;
  }

  isClosed(start: Endpoint, end: Endpoint): boolean {
    if (!this.mayBeClosed || isOneBuilding(start, end)) return false;
    const [{ id: from }, { id: to }] = this.asListed(start, end);
    const edit = this.editOf(from, to);
    if (edit) return !!edit.closed;
    if (this.inTable.closed(from, to) !== undefined) return true;
    if (!this.listedMiles || from === to || this.hasTerms(from, to)) return false;
    return Number.isNaN(this.listedMiles(asItsTerminal(start), asItsTerminal(end)));
  }

  /** What a shuttle needs, since it runs round trips. */
  isOpenBothWays(site: Endpoint, other: Endpoint): boolean {
    return !this.isClosed(site, other) && !this.isClosed(other, site);
  }

  /** The lane's own terms as they are in force, with its ends where they stand now. */
  termsOf(from: Endpoint, to: Endpoint): LaneTerms {
    return {
      truckCost: this.given('truckCost', from, to),
      hours: this.given('hours', from, to),
      closed: this.isClosed(from, to) || undefined,
    };
  }

  /** No lane that takes at most these hours is longer than this. */
  mostMilesIn(hours: number): number {
    return this.hasGivenHours ? Infinity : this.speed * hours;
  }

  /** The truck cost on a scale that no currency changes. Where miles are free, the shorter lane still comes first. */
  costInMiles(from: Endpoint, to: Endpoint, miles: number): number {
    const cost = this.truckCost(from, to, miles);
    if (this.moneyPerMile === 0) return cost + miles;
    return cost / this.moneyPerMile + (this.costPerMile > 0 ? 0 : FREE_MILE * miles);
  }

  private hasTerms(from: string, to: string): boolean {
    const { truckCost, hours, closed } = this.inTable;
    return (truckCost(from, to) ?? hours(from, to) ?? closed(from, to)) !== undefined;
  }

  /** The lane's ends as its terms name them: a building may go by its hub or by its terminal. */
  private asListed(from: Endpoint, to: Endpoint): readonly [Endpoint, Endpoint] {
    if (from.terminal === undefined && to.terminal === undefined) return [from, to];
    const [start, end] = [asItsTerminal(from), asItsTerminal(to)];
    const lanes: [Endpoint, Endpoint][] = [
      [from, to],
      [from, end],
      [start, to],
      [start, end],
    ];
    return (
      lanes.find(([one, other]) => this.editOf(one.id, other.id)) ??
      lanes.findLast(([one, other]) => this.hasTerms(one.id, other.id)) ??
      lanes[0]
    );
  }

  private given(term: 'truckCost' | 'hours', start: Endpoint, end: Endpoint, miles?: number): number | undefined {
    if (isOneBuilding(start, end)) return undefined;
    const [from, to] = this.asListed(start, end);
    const edit = this.editOf(from.id, to.id);
    const value = edit ? edit[term] : this.inTable[term](from.id, to.id);
    if (value === undefined) return undefined;
    const [fromThen, toThen] = [this.asItStood(from, edit?.setAt?.[0]), this.asItStood(to, edit?.setAt?.[1])];
    if (fromThen === from && toThen === to) return value;
    const usualPerMile = term === 'hours' ? 1 / this.speed : this.costPerMile;
    return inStep(value, this.roadMiles(fromThen, toThen), miles ?? this.roadMiles(from, to), usualPerMile);
  }

  /** Only a hub moves: a terminal whose position is corrected keeps its terms. */
  private asItStood(site: Endpoint, setAt: Position | undefined): Endpoint {
    const then = setAt && this.hubIds.has(site.id) ? setAt : site.measuredAt;
    return !then || (then.latitude === site.latitude && then.longitude === site.longitude)
      ? site
      : { ...site, latitude: then.latitude, longitude: then.longitude };
  }
}

/** In proportion to the miles. On a short lane the rate blends into the usual one, which alone holds at 0 miles. */
function inStep(given: number, milesThen: number, milesNow: number, usualPerMile: number): number {
  if (milesThen >= SHORT_LANE_MILES) return (given * milesNow) / milesThen;
  const ownShare = milesThen / SHORT_LANE_MILES;
  const perMile = (ownShare * given) / SHORT_LANE_MILES + (1 - ownShare) * usualPerMile;
  return Math.max(0, given + perMile * (milesNow - milesThen));
}
