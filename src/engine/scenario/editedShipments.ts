import { freightOf } from '../network/freight';
import { MOST_PACKAGES, shipmentsFromMatrix, type Network, type Shipments, type Terminal } from '../network/network';
import { RecentlyUsed } from '../recentlyUsed';
import type { Scenario } from './scenario';

const remembered = new WeakMap<Shipments, RecentlyUsed<string, Shipments>>();

/**
 * The freight between `terminals` under a scenario. The same edits give the same object, and none give the baseline's.
 * A shipment is scaled by both its ends, and rounded so that the total is kept.
 */
export function editedShipments(baseline: Network, scenario: Scenario, terminals: readonly Terminal[]): Shipments {
  const baselineIndex = new Map(baseline.terminals.map(({ id }, index) => [id, index]));
  const edits = new Map(scenario.terminalFreight.map((edit) => [edit.terminal, edit]));
  const sources = terminals.map(({ id }) => baselineIndex.get(edits.get(id)?.like ?? id) ?? -1);
  const scales = terminals.map(({ id }) => edits.get(id)?.scale ?? 1);
  const untouched =
    scenario.freightScale === 1 &&
    terminals.length === baseline.terminals.length &&
    sources.every((source, terminal) => source === terminal && scales[terminal] === 1);
  if (untouched) return baseline.shipments;

  const known = remembered.get(baseline.shipments) ?? new RecentlyUsed(6);
  remembered.set(baseline.shipments, known);
  const key = JSON.stringify([scenario.freightScale, sources, scales]);
  return known.get(key) ?? known.set(key, scaledShipments(baseline, sources, scales, scenario.freightScale));
}

function scaledShipments(baseline: Network, sources: number[], scales: number[], overall: number): Shipments {
  const baselineCount = baseline.terminals.length;
  const { matrix } = freightOf(baseline.shipments, baselineCount);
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
