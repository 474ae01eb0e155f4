import type { History } from '../network/history';
import { MOST_PACKAGES, shipmentsFromMatrix, type Network, type Shipments, type Terminal } from '../network/network';
import { MOST_SAMPLED_DAYS, sampleOf, spreadOfDays, type FreightScaling } from '../network/sampledDays';
import { RecentlyUsed } from '../recentlyUsed';
import { fingerprint } from './fingerprint';
import type { Scenario } from './scenario';

const remembered = new WeakMap<Shipments, RecentlyUsed<string, Shipments>>();

/** What a scenario does to the freight between `terminals`; nothing if it leaves the baseline's as it is. */
export function freightScalingOf(
  baseline: Network,
  scenario: Scenario,
  terminals: readonly Terminal[],
): FreightScaling | undefined {
  const baselineIndex = new Map(baseline.terminals.map(({ id }, index) => [id, index]));
  const edits = new Map(scenario.terminalFreight.map((edit) => [edit.terminal, edit]));
  const sources = terminals.map(({ id }) => baselineIndex.get(edits.get(id)?.like ?? id) ?? -1);
  const scales = terminals.map(({ id }) => edits.get(id)?.scale ?? 1);
  const baselineCount = baseline.terminals.length;
  const untouched =
    scenario.freightScale === 1 &&
    terminals.length === baselineCount &&
    sources.every((source, terminal) => source === terminal && scales[terminal] === 1);
  return untouched ? undefined : { baselineCount, sources, scales, overall: scenario.freightScale };
}

/** The planning day's freight between `terminals` under a scenario. */
export function editedShipments(baseline: Network, scenario: Scenario, terminals: readonly Terminal[]): Shipments {
  return editedDay(baseline.shipments, freightScalingOf(baseline, scenario, terminals));
}

/**
 * A day of the baseline's freight under a scenario. The same edits give the same object, and none give the day itself.
 * A shipment is scaled by both its ends, and rounded so that the total is kept.
 */
export function editedDay(shipments: Shipments, scaling: FreightScaling | undefined): Shipments {
  if (!scaling) return shipments;
  const known = remembered.get(shipments) ?? new RecentlyUsed(6);
  remembered.set(shipments, known);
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
  list: 'days' | 'searchDays' = 'days',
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

function scaledShipments(shipments: Shipments, { baselineCount, sources, scales, overall }: FreightScaling): Shipments {
  const matrix = new Int32Array(baselineCount ** 2);
  shipments.packages.forEach(
    (given, at) => (matrix[shipments.origin[at] * baselineCount + shipments.destination[at]] = given),
  );
  const count = sources.length;
  const packages = new Int32Array(count * count);
  let carried = 0.5;
  for (let origin = 0; origin < count; origin++) {
    if (sources[origin] < 0) continue;
    for (let destination = 0; destination < count; destination++) {
      if (sources[destination] < 0) continue;
      const given = matrix[sources[origin] * baselineCount + sources[destination]];
      const exact = given * overall * scales[origin] * scales[destination];
      let whole = Math.floor(exact);
      carried += exact - whole;
      if (carried >= 1) {
        whole++;
        carried--;
      }
      packages[origin * count + destination] = Math.min(whole, MOST_PACKAGES);
    }
  }
  return shipmentsFromMatrix(packages, count);
}
