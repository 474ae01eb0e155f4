import type { Model } from '../network/model';
import { distanceBand } from '../network/promises';
import { terminalMiles } from '../network/terminalMiles';
import type { LoadPlan } from '../plan/loadPlan';
import { forEachRoute } from '../plan/routes';
import { transitTimer } from '../plan/transit';

export interface Service {
  /** The share of packages on time, from 0 to 1. With no packages none is late, so it is 1. */
  readonly serviceLevel: number;
  /** The shares of packages that take 1 day, 2 days and so on, up to the slowest. */
  readonly transitDays: readonly number[];
}

export function serviceOf(model: Model, loadPlan: LoadPlan): Service {
  const time = transitTimer(model, loadPlan.loads);
  const byDays: number[] = [];
  let late = 0;
  forEachRoute(model.network, loadPlan, (_origin, _destination, packages, chain) => {
    const { onTime, days } = time(chain);
    if (!onTime) late += packages;
    while (byDays.length < days) byDays.push(0);
    byDays[days - 1] += packages;
  });
  const { packages } = model.freight;
  return { serviceLevel: late > 0 ? 1 - late / packages : 1, transitDays: byDays.map((amount) => amount / packages) };
}

export const serviceLevel = (model: Model, loadPlan: LoadPlan): number => serviceOf(model, loadPlan).serviceLevel;

export interface ServiceBand {
  /** The band runs from just over `fromMiles` up to and including `toMiles`, origin to destination. */
  readonly fromMiles: number;
  readonly toMiles: number;
  /** The mean over its freight, where that has promises of its own. */
  readonly promisedHours: number;
  readonly packages: number;
  readonly late: number;
  readonly meanHours: number;
}

export interface TerminalService {
  readonly terminal: number;
  readonly packages: number;
  readonly late: number;
}

export interface ServiceDetail {
  readonly packages: number;
  readonly late: number;
  /** The distance bands that hold freight, shortest first. */
  readonly bands: readonly ServiceBand[];
  /** The terminals that send freight, and those that receive it, each with the most late packages first. */
  readonly origins: readonly TerminalService[];
  readonly destinations: readonly TerminalService[];
}

export function serviceDetail(model: Model, loadPlan: LoadPlan): ServiceDetail {
  const { parameters, terminalCount } = model;
  const time = transitTimer(model, loadPlan.loads);
  const direct = terminalMiles(model);
  const lateFrom = new Float64Array(terminalCount);
  const lateTo = new Float64Array(terminalCount);
  const sums = new Map<number, { packages: number; late: number; hours: number; promised: number }>();
  forEachRoute(model.network, loadPlan, (origin, destination, packages, chain) => {
    const { onTime, meanHours, promisedHours } = time(chain);
    const band = distanceBand(direct[origin * terminalCount + destination], parameters.promise_miles);
    let sum = sums.get(band);
    if (!sum) sums.set(band, (sum = { packages: 0, late: 0, hours: 0, promised: 0 }));
    sum.packages += packages;
    sum.hours += packages * meanHours;
    sum.promised += packages * promisedHours;
    if (onTime) return;
    sum.late += packages;
    lateFrom[origin] += packages;
    lateTo[destination] += packages;
  });
  const bands = [...sums]
    .sort(([first], [second]) => first - second)
    .map(([band, { packages, late, hours, promised }]) => ({
      fromMiles: band * parameters.promise_miles,
      toMiles: (band + 1) * parameters.promise_miles,
      promisedHours: promised / packages,
      packages,
      late,
      meanHours: hours / packages,
    }));
  const late = bands.reduce((sum, band) => sum + band.late, 0);
  const { packages, sent, received } = model.freight;
  return { packages, late, bands, origins: latestFirst(sent, lateFrom), destinations: latestFirst(received, lateTo) };
}

function latestFirst(volumes: Float64Array, late: Float64Array): TerminalService[] {
  return Array.from(volumes, (packages, terminal) => ({ terminal, packages, late: late[terminal] }))
    .filter(({ packages }) => packages > 0)
    .sort((first, second) => second.late - first.late);
}
