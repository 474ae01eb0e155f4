import { fingerprint } from '../fingerprint';
import type { Network, Shipments, Terminal } from '../network/network';
import { orderById } from '../network/rounding';
import type { FreightScaling } from '../network/sampledDays';
import { editedDay } from '../network/scaledDays';
import type { Scenario } from './scenario';

/** Stands for a scenario's scales of freight; null where it has none, and so nothing to round. */
export function scalingKey({
  freightScale,
  terminalFreight,
}: Pick<Scenario, 'freightScale' | 'terminalFreight'>): string | null {
  const scales = terminalFreight.flatMap(({ terminal, scale }) => (scale === 1 ? [] : [terminal, scale]));
  return freightScale === 1 && scales.length === 0 ? null : fingerprint([freightScale, scales]);
}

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
  const scaling = { baselineCount, sources, scales, overall: scenario.freightScale };
  const groups = scenario.growth?.map(({ terminals: ids, ends, scale }) => {
    const members = new Set(ids);
    return { isMember: terminals.map(({ id }) => members.has(id)), ends, scale };
  });
  const added = scenario.addedFreight?.map(({ ids, name: _name, notes: _notes, ...freight }) => {
    const rowOf = new Map(ids.map((id, row) => [id, row]));
    return { freight, rows: terminals.map(({ id }) => rowOf.get(id) ?? -1) };
  });
  if (groups || added) return { ...scaling, groups, added, order: orderById(terminals) };
  const untouched =
    scenario.freightScale === 1 &&
    terminals.length === baselineCount &&
    sources.every((source, terminal) => source === terminal && scales[terminal] === 1);
  if (untouched) return undefined;
  const key = scalingKey(scenario);
  const { earlierScaling = key } = scenario;
  return key === null || key === earlierScaling ? scaling : { ...scaling, order: orderById(terminals) };
}

/** The planning day's freight between `terminals` under a scenario. */
export function editedShipments(baseline: Network, scenario: Scenario, terminals: readonly Terminal[]): Shipments {
  return editedDay(baseline.shipments, freightScalingOf(baseline, scenario, terminals));
}
