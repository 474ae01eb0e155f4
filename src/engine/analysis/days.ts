import { routeEmpties } from '../empties/routeEmpties';
import { InstantPricing } from '../estimates/instantPricing';
import { groupBy } from '../groupBy';
import type { Assignment } from '../network/assignment';
import {
  daysOf,
  freightOn,
  keptDays,
  weekdayOf,
  WEEKDAYS,
  type FreightDay,
  type History,
  type Weekday,
} from '../network/history';
import { fixedCost, withShipments, type Model } from '../network/model';
import { editedDay } from '../network/scaledDays';
import { hubVolumes, type HubVolume } from '../plan/hubVolumes';
import type { LoadPlan } from '../plan/loadPlan';
import { latenessOf } from '../plan/transit';
import { serviceLevel } from './service';
import { mapWithProgress, type WhatIfOptions } from './whatIf';

export interface WeekdayPlan {
  readonly weekday: Weekday;
  readonly packages: number;
  /** With empties, fixed costs and lateness. */
  readonly cost: number;
  /** Departures over all lanes. */
  readonly trucks: number;
  readonly serviceLevel: number;
}

export interface DayPlans {
  /** Those that have freight. */
  readonly weekdays: readonly WeekdayPlan[];
  readonly peak: { readonly date: string; readonly hubs: readonly HubVolume[] };
}

/**
 * Instant plans on one assignment for each weekday's mean freight and for the peak day.
 * `history` is the baseline's, and `order` its terminals by `orderById`.
 */
export function dayPlans(
  model: Model,
  assignment: Assignment,
  history: History,
  order: readonly number[],
  options: WhatIfOptions = {},
): DayPlans {
  const { network, parameters } = model;
  const scaling = network.sampledDays?.scaling;
  const modelOn = (day: string): Model => withShipments(model, editedDay(freightOn(history, day, order), scaling));
  const instantLoads = (day: Model): LoadPlan => new InstantPricing(day, assignment).start.plan().loadPlan();
  const worked = WEEKDAYS.filter((weekday) => daysOf(history, weekday).length > 0);
  const weekdays = mapWithProgress(worked, options, (weekday) => {
    const day = modelOn(weekday);
    const loadPlan = instantLoads(day);
    const empties = routeEmpties(day, loadPlan.lanes, { empties: parameters.empties, effort: 'quick' });
    return {
      weekday,
      packages: day.freight.packages,
      cost: loadPlan.cost.loaded + empties.cost + fixedCost(network) + latenessOf(day, loadPlan),
      trucks: empties.lanes.trucks.subarray(0, empties.lanes.count).reduce((sum, trucks) => sum + trucks, 0),
      serviceLevel: serviceLevel(day, loadPlan),
    };
  });
  const [{ date }] = daysOf(history, 'peak');
  return { weekdays, peak: { date, hubs: hubVolumes(network, instantLoads(modelOn(date))) } };
}

/** With fewer days of a weekday than this, none of them shows what is usual. */
const FEWEST_ALIKE = 3;

/** The kept days with under half or over twice the median freight of their weekday, such as holidays. */
export function oddDays(history: History): FreightDay[] {
  const days = keptDays(history);
  const usual = new Map<Weekday, number>();
  for (const [weekday, alike] of groupBy(days, ({ date }) => weekdayOf(date))) {
    const totals = alike.map(({ packages }) => packages).sort((first, second) => first - second);
    if (totals.length >= FEWEST_ALIKE) usual.set(weekday, totals[totals.length >> 1]);
  }
  return days.filter(({ date, packages }) => {
    const median = usual.get(weekdayOf(date)) ?? packages;
    return packages < median / 2 || packages > 2 * median;
  });
}
