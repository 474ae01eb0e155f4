import type { Assignment } from '../network/assignment';
import { dayCount, onDay, REPORTED_DAYS } from '../network/days';
import type { Model } from '../network/model';
import { sumOfParts, type Plan } from '../plan/plan';
import { InstantPricing } from './instantPricing';

/** A day's instant total, with the hubs and the assignment kept. */
export function dayTotal(model: Model, assignment: Assignment, day: number, seed: number = REPORTED_DAYS): number {
  return new InstantPricing(onDay(model, day, seed), assignment).start.total;
}

export function dayTotals(model: Model, assignment: Assignment, seed: number = REPORTED_DAYS): number[] {
  return Array.from({ length: dayCount(model.network) }, (_, day) => dayTotal(model, assignment, day, seed));
}

/** The totals of the days on which a change is measured. A standing plan has priced them itself. */
export const dayTotalsOf = (model: Model, { overDays, loadPlan }: Plan): number[] =>
  overDays?.costs.map(sumOfParts) ?? dayTotals(model, loadPlan.assignment);
