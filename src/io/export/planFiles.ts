import { actualCost } from '../../engine/analysis/books';
import { relaySummary } from '../../engine/analysis/relays';
import type { Service } from '../../engine/analysis/service';
import type { Network } from '../../engine/network/network';
import { usedParameters } from '../../engine/network/usedParameters';
import { cashTotal, headlineTotal, type Plan } from '../../engine/plan/plan';
import { csvFiles, type CsvOptions } from './csv';
import { planTables, toTwoDecimals } from './planTables';

export interface PlanFigures extends Service {
  /** The plan itself knows how long its routing and its empties took. */
  readonly seconds?: { readonly read: number; readonly assignment: number };
  /** More fields for `summary.json`, such as the assignment method. */
  readonly more?: Record<string, unknown>;
}

function mapValues(figures: object, change: (value: number) => number): Record<string, number> {
  return Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, change(value)]));
}

function relayFigures(plan: Plan): object | undefined {
  const summary = relaySummary(plan);
  if (!summary) return undefined;
  const { packages, trailers, longhaulBefore, longhaulAfter, totalWithoutRelays: total } = summary;
  return {
    packages,
    trailers,
    longhaul_lanes: { before: longhaulBefore.lanes, after: longhaulAfter.lanes },
    longhaul_trucks: { before: longhaulBefore.trucks, after: longhaulAfter.trucks },
    total_without_relays: total && toTwoDecimals(total),
  };
}

function overDaysFigures(plan: Plan): object | undefined {
  const { overDays, cost } = plan;
  if (!overDays) return undefined;
  const means = {
    total: cost.total,
    lateness: cost.lateness,
    sorting: cost.sorting,
    loaded: cost.loaded,
    headline: headlineTotal(plan),
  };
  return { count: overDays.costs.length, ...mapValues(means, toTwoDecimals), service_level: overDays.serviceLevel };
}

function summaryOf(network: Network, plan: Plan, { serviceLevel, transitDays, seconds, more }: PlanFigures): object {
  const parameters = { ...network.parameters, ...plan.parameters };
  // The files show the planning day, and `cost` is theirs.
  const day = { cost: plan.overDays?.planningDay ?? plan.cost };
  return {
    parameters: { ...parameters, trailer_capacity: usedParameters({ ...network, parameters }).trailer_capacity },
    settings: plan.settings,
    ...more,
    cost: mapValues({ ...day.cost, total_with_fixed: cashTotal(day), headline: headlineTotal(day) }, toTwoDecimals),
    over_days: overDaysFigures(plan),
    lower_bound: plan.lowerBound === undefined ? undefined : Math.floor(100 * plan.lowerBound) / 100,
    service_level: serviceLevel,
    transit_days: Object.fromEntries(transitDays.flatMap((part, at) => (part > 0 ? [[at + 1, part]] : []))),
    actuals:
      network.actuals &&
      mapValues({ cost: actualCost(network)!, modelled: plan.cost.total - plan.cost.sorting }, toTwoDecimals),
    relays: relayFigures(plan),
    time_limit_reached: plan.report.timeLimitReached ?? false,
    seconds: mapValues({ ...plan.report.seconds, ...seconds }, (value) => Math.round(1000 * value) / 1000),
  };
}

/** The files of a plan, as file name and text. */
export function planFiles(
  network: Network,
  plan: Plan,
  figures: PlanFigures,
  options: CsvOptions = { exactIds: true },
): Record<string, string> {
  const summary = `${JSON.stringify(summaryOf(network, plan, figures), null, 2)}\n`;
  return { ...csvFiles(planTables(network, plan), options), 'summary.json': summary };
}
