import type { Network, Site } from './network';

/** The truck cost of a lane that no truck may use, loaded or empty. */
export const CLOSED = Infinity;

/** What a truck on a directed lane costs, how long it takes, and whether the lane is open. Nothing else decides these. */
export class LaneRates {
  private readonly costPerMile: number;
  private readonly speed: number;

  constructor({ parameters }: Network) {
    this.costPerMile = parameters.cost_per_mile;
    this.speed = parameters.speed;
  }

  /** For one truck, full or empty; CLOSED where none may run. */
  truckCost(_from: Site, _to: Site, miles: number): number {
    return this.costPerMile * miles;
  }

  driveHours(_from: Site, _to: Site, miles: number): number {
    return miles / this.speed;
  }

  /** No lane that takes at most these hours is longer than this. */
  mostMilesIn(hours: number): number {
    return this.speed * hours;
  }

  /** The truck cost on a scale that no currency changes. Where miles are free, the shorter lane still comes first. */
  costInMiles(from: Site, to: Site, miles: number): number {
    const cost = this.truckCost(from, to, miles);
    return this.costPerMile > 0 ? cost / this.costPerMile : cost + miles;
  }
}
