// A few real days that stand for a whole history. Unlike the history, they are small enough to send to a worker.
import { perObject } from '../memoise';
import { daysOf, keptDays, weekdayOf, WEEKDAYS, type FreightDay, type History } from './history';
import type { Shipments } from './network';

export const MOST_SAMPLED_DAYS = 20;
/** A quarter of a year's working days. */
const MOST_STANDING_DAYS = 66;
const MOST_SPARE_DAYS = 40;

/** Which of some terminals' shipments are meant: those that they send, those that they receive, or both. */
export const FREIGHT_ENDS = ['both', 'from', 'to'] as const;
export type FreightEnds = (typeof FREIGHT_ENDS)[number];

/** Freight beyond the baseline's: totals over some days, by index into a list of terminals. */
export interface ExtraFreight {
  readonly origin: Uint16Array;
  readonly destination: Uint16Array;
  readonly packages: Float64Array;
  readonly cube?: Float64Array;
  /** Every day gets the totals divided by this. */
  readonly days: number;
}

/** How a scenario makes its freight from the baseline's. The lists run over the scenario's terminals. */
export interface FreightScaling {
  readonly baselineCount: number;
  /** The baseline terminal whose freight each has, or -1. */
  readonly sources: readonly number[];
  readonly scales: readonly number[];
  readonly overall: number;
  /** Each scales a shipment once, whether one of its ends is a member or both are. Absent where there are none, as is `added`. */
  readonly groups?: readonly {
    readonly isMember: readonly boolean[];
    readonly ends: FreightEnds;
    readonly scale: number;
  }[];
  /** No scale applies to these. `rows` gives each terminal's index in the freight's own list, or -1. */
  readonly added?: readonly { readonly freight: ExtraFreight; readonly rows: readonly number[] }[];
  /** The terminals by `orderById`. Absent where nothing needs rounding, or the scenario keeps its `earlierScaling`. */
  readonly order?: readonly number[];
}

interface DaySample {
  /** Those on which every change is reported. */
  readonly days: readonly FreightDay[];
  /** As many others for searches to choose on, so that they cannot fit the reported ones. In a short history, the same. */
  readonly searchDays: readonly FreightDay[];
  /** Those over which a standing plan is priced: all, or in a long history an even sample. */
  readonly allDays: readonly FreightDay[];
  /** Those on which a table is chosen: others, where the history has enough of them, and otherwise `allDays` itself. */
  readonly spareDays: readonly FreightDay[];
  /** The busiest of the whole history. */
  readonly peakDay: FreightDay;
}

export interface SampledDays extends DaySample {
  /** The history's, which the network's `shipments` stand for. */
  readonly planningDay: string;
  /** Absent where that is the planning day. */
  readonly meanDay?: Shipments;
  /** Absent where the scenario leaves the freight as it is. */
  readonly scaling?: FreightScaling;
}

/**
 * Up to `most` days of equal weight. The days are ranked by weekday and then by volume, and cut into equal runs. Each run
 * gives the day that keeps the sample's freight closest to the mean of the runs so far.
 */
export function spreadOfDays(days: readonly FreightDay[], most: number): readonly FreightDay[] {
  if (days.length <= most) return days;
  const weekday = ({ date }: FreightDay): number => WEEKDAYS.indexOf(weekdayOf(date));
  const ranked = days.toSorted((first, second) => weekday(first) - weekday(second) || first.packages - second.packages);
  const chosen = new Set<FreightDay>();
  let owed = 0;
  for (let run = 0; run < most; run++) {
    const [start, end] = [run, run + 1].map((edge) => (edge * days.length) / most);
    // A day that two runs share counts towards each by its part.
    for (let day = Math.floor(start); day < end; day++)
      owed += (ranked[day].packages * (Math.min(end, day + 1) - Math.max(start, day))) / (end - start);
    // Where a run spans two weekdays, that of its middle is taken, so that each weekday gets its share of the sample.
    const middle = weekday(ranked[Math.floor((start + end) / 2)]);
    const [best] = ranked
      .slice(Math.round(start), Math.round(end))
      .filter((day) => weekday(day) === middle)
      .sort((first, second) => Math.abs(first.packages - owed) - Math.abs(second.packages - owed));
    chosen.add(best);
    owed -= best.packages;
  }
  return days.filter((day) => chosen.has(day));
}

/** The same lists each time for one history. They are empty where all its rows are planned as one day. */
export const sampleOf = perObject((history: History): DaySample => {
  const kept = history.planningDay === 'sum' ? [] : keptDays(history);
  const days = spreadOfDays(kept, MOST_SAMPLED_DAYS);
  const others = kept.filter((day) => !days.includes(day));
  const searchDays = others.length < days.length ? days : spreadOfDays(others, days.length);
  const allDays = spreadOfDays(kept, MOST_STANDING_DAYS);
  const spare = kept.filter((day) => !allDays.includes(day));
  const spareDays = spare.length < MOST_SAMPLED_DAYS ? allDays : spreadOfDays(spare, MOST_SPARE_DAYS);
  return { days, searchDays, allDays, spareDays, peakDay: daysOf(history, 'peak')[0] };
});
