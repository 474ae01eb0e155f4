import type { Assignment } from '../network/assignment';
import { dayCount, onDay, REPORTED_DAYS } from '../network/days';
import type { Model } from '../network/model';
import { InstantPricing } from './instantPricing';

/** A day's instant total, with the hubs and the assignment kept. */
export function dayTotal(model: Model, assignment: Assignment, day: number, seed: number = REPORTED_DAYS): number {
  return new InstantPricing(onDay(model, day, seed), assignment).start.total;
}

export function dayTotals(model: Model, assignment: Assignment, seed: number = REPORTED_DAYS): number[] {
  return Array.from({ length: dayCount(model.network) }, (_, day) => dayTotal(model, assignment, day, seed));
}
