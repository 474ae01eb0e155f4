/** A change in the total a day, as the days bear it out. */
export interface ChangeOverDays {
  readonly count: number;
  readonly mean: number;
  /** Half the width of the 95% interval of the mean. */
  readonly margin: number;
  readonly least: number;
  readonly most: number;
  /** The mean lies outside its margin, and has the sign of the finished change. Nothing else is called a saving. */
  readonly clear: boolean;
}

/** Student's t at 97.5%, by degrees of freedom from 1. */
// prettier-ignore
const STUDENT_T = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201, 2.179, 2.16, 2.145, 2.131, 2.12, 2.11, 2.101, 2.093];

/** `before` and `after` are the totals of the same days, at least two. `finished` is the change between the finished plans. */
export function changeOverDays(before: readonly number[], after: readonly number[], finished: number): ChangeOverDays {
  const changes = after.map((total, day) => total - before[day]);
  const count = changes.length;
  const mean = changes.reduce((sum, change) => sum + change, 0) / count;
  const variance = changes.reduce((sum, change) => sum + (change - mean) ** 2, 0) / (count - 1);
  const margin = STUDENT_T[Math.min(count - 1, STUDENT_T.length) - 1] * Math.sqrt(variance / count);
  // Under half a unit of money a figure is written as 0, and may be no more than the rounding of a sum.
  const clear = Math.abs(mean) > Math.max(margin, 0.5) && Math.sign(mean) === Math.sign(Math.round(finished));
  return { count, mean, margin, least: Math.min(...changes), most: Math.max(...changes), clear };
}

export const isClearSaving = ({ clear, mean }: ChangeOverDays): boolean => clear && mean < 0;
