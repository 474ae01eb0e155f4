import type { ParameterName, Parameters } from '../network/parameters';
import { isClearSaving, type ChangeOverDays } from './changeOverDays';

export const ONE_OFF_COSTS: readonly ParameterName[] = ['hub_opening_cost', 'hub_moving_cost', 'hub_closing_cost'];

export interface HubCounts {
  readonly opened: number;
  readonly moved: number;
  readonly closed: number;
}

export interface BusinessCase extends HubCounts {
  readonly oneOff: number;
  /** What the change of hubs does by itself, in cash. */
  readonly days: ChangeOverDays;
  /** Only for a clear saving. `soonest` and `latest` are at the two ends of the saving's 95% interval over the days. */
  readonly paybackMonths?: { readonly expected: number; readonly soonest: number; readonly latest: number };
}

export function businessCase(counts: HubCounts, days: ChangeOverDays, parameters: Parameters): BusinessCase {
  const oneOff =
    counts.opened * parameters.hub_opening_cost +
    counts.moved * parameters.hub_moving_cost +
    counts.closed * parameters.hub_closing_cost;
  if (!isClearSaving(days)) return { ...counts, oneOff, days };
  const monthsAt = (change: number): number => (12 * oneOff) / (-change * parameters.operating_days);
  return {
    ...counts,
    oneOff,
    days,
    paybackMonths: {
      expected: monthsAt(days.mean),
      soonest: monthsAt(days.mean - days.margin),
      latest: monthsAt(days.mean + days.margin),
    },
  };
}
