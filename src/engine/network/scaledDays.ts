import { fingerprint } from '../fingerprint';
import { perObject } from '../memoise';
import { RecentlyUsed } from '../recentlyUsed';
import type { History } from './history';
import {
  MOST_PACKAGES,
  SHIPMENT_MEASURES,
  shipmentsFromMatrix,
  withMeasure,
  type Network,
  type Shipments,
} from './network';
import { FlowRounding } from './rounding';
import { MOST_SAMPLED_DAYS, sampleOf, spreadOfDays, type FreightScaling } from './sampledDays';

const remembered = perObject((_day: Shipments) => new RecentlyUsed<string, Shipments>(6));

/**
 * A day of the baseline's freight under a scenario. The same edits give the same object, and none give the day itself.
 * A shipment is scaled by both its ends, and rounded so that every terminal's sending and receiving are kept.
 */
export function editedDay(shipments: Shipments, scaling: FreightScaling | undefined): Shipments {
  if (!scaling) return shipments;
  const known = remembered(shipments);
  const key = fingerprint(scaling);
  return known.get(key) ?? known.set(key, scaledShipments(shipments, scaling));
}

/**
 * Up to `most` real days of equal weight, for the network's own terminals, spread over weekdays and volumes so that their
 * mean is close to the mean day. None for undated freight, or where all days are planned as one.
 */
export function representativeDays(
  { history, sampledDays }: Network,
  most = MOST_SAMPLED_DAYS,
  list: 'days' | 'searchDays' | 'allDays' | 'spareDays' = 'days',
): Shipments[] {
  const days = (history ? sampleOf(history) : sampledDays)?.[list] ?? [];
  return spreadOfDays(days, most).map(({ shipments }) => editedDay(shipments, sampledDays?.scaling));
}

/** Every day of the baseline's history for `network`, which is a scenario of it applied. */
export function editedHistory(history: History, { sampledDays }: Network): History {
  const scaling = sampledDays?.scaling;
  if (!scaling) return history;
  const days = history.days.map(({ date, shipments: given }) => {
    const shipments = scaledShipments(given, scaling);
    return { date, shipments, packages: shipments.packages.reduce((sum, packages) => sum + packages, 0) };
  });
  return { ...history, days };
}

function scaledShipments(
  shipments: Shipments,
  { baselineCount, sources, scales, overall, groups = [], added = [], order }: FreightScaling,
): Shipments {
  const matrix = new Int32Array(baselineCount ** 2);
  shipments.packages.forEach(
    (given, at) => (matrix[shipments.origin[at] * baselineCount + shipments.destination[at]] = given),
  );
  const count = sources.length;
  const flows = new Float64Array(count * count);
  for (let origin = 0; origin < count; origin++) {
    if (sources[origin] < 0) continue;
    for (let destination = 0; destination < count; destination++) {
      if (sources[destination] < 0) continue;
      const given = matrix[sources[origin] * baselineCount + sources[destination]];
      let exact = given * overall * scales[origin] * scales[destination];
      for (const { isMember, ends, scale } of groups)
        if ((ends !== 'to' && isMember[origin]) || (ends !== 'from' && isMember[destination])) exact *= scale;
      flows[origin * count + destination] = Math.min(exact, MOST_PACKAGES);
    }
  }
  const extra = addedCells(added, count);
  const addedShare = new Map<number, number>();
  for (const [cell, { packages }] of extra) {
    addedShare.set(cell, packages / (flows[cell] + packages));
    flows[cell] = Math.min(flows[cell] + packages, MOST_PACKAGES);
  }
  if (order) new FlowRounding(order).round(flows);
  else roundByRunningRemainder(flows);
  return SHIPMENT_MEASURES.reduce(
    (scaled, measure) => {
      const amounts = shipments[measure];
      if (!amounts) return scaled;
      const perPackage = new Float64Array(matrix.length);
      amounts.forEach((amount, at) => {
        perPackage[shipments.origin[at] * baselineCount + shipments.destination[at]] = amount / shipments.packages[at];
      });
      return withMeasure(scaled, measure, (from, to) => {
        const own = sources[from] < 0 || sources[to] < 0 ? 0 : perPackage[sources[from] * baselineCount + sources[to]];
        // Added freight brings its own cube, and varies from day to day as its pair does.
        const more = measure === 'cube' ? extra.get(from * count + to) : undefined;
        return more ? own + addedShare.get(from * count + to)! * (more.cube / more.packages - own) : own;
      });
    },
    shipmentsFromMatrix(flows, count),
  );
}

/** A day's added freight, at `origin * count + destination`. That of a terminal which has been removed goes with it. */
function addedCells(
  added: NonNullable<FreightScaling['added']>,
  count: number,
): Map<number, { packages: number; cube: number }> {
  const cells = new Map<number, { packages: number; cube: number }>();
  for (const { freight, rows } of added) {
    const terminalOf = new Map(rows.map((row, terminal) => [row, terminal]));
    freight.packages.forEach((amount, at) => {
      const [from, to] = [terminalOf.get(freight.origin[at]), terminalOf.get(freight.destination[at])];
      if (from === undefined || to === undefined) return;
      const { packages = 0, cube = 0 } = cells.get(from * count + to) ?? {};
      cells.set(from * count + to, {
        packages: packages + amount / freight.days,
        cube: cube + (freight.cube?.[at] ?? 0) / freight.days,
      });
    });
  }
  return cells;
}

/** Keeps each terminal's sending, but not its receiving. Only scenarios with an `earlierScaling` depend on it. */
function roundByRunningRemainder(flows: Float64Array): void {
  for (let cell = 0, carried = 0.5; cell < flows.length; cell++) {
    const whole = Math.floor(flows[cell]);
    carried += flows[cell] - whole;
    flows[cell] = whole + Math.floor(carried);
    carried -= Math.floor(carried);
  }
}
