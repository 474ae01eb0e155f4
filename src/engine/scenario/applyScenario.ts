import { perObject } from '../memoise';
import { withDayChoice } from '../network/history';
import { withTableEdits } from '../network/loadTable';
import type { Hub, Network, Site } from '../network/network';
import { sampleOf } from '../network/sampledDays';
import { editedDay } from '../network/scaledDays';
import { freightScalingOf } from './editedShipments';
import type { Scenario } from './scenario';
import { tableEditsOf } from './tableEdits';

const meanDayOf = perObject((baseline: Network) =>
  baseline.history?.planningDay === 'mean' ? undefined : withDayChoice(baseline, { planningDay: 'mean' }).shipments,
);

/** The network that a scenario stands for. Whatever the edits leave alone is the baseline's own object. */
export function applyScenario(baseline: Network, scenario: Scenario): Network {
  const terminals = without(overlaid(baseline.terminals, scenario.terminals), scenario.removedTerminals);
  const scaling = freightScalingOf(baseline, scenario, terminals);
  const { history, ...rest } = baseline;
  const rows = tableEditsOf(scenario);
  const { outage } = scenario;
  const down = outage ? closedHubs(baseline, scenario).filter(({ id }) => outage.hubs.includes(id)) : [];
  return {
    ...rest,
    ...(history && {
      sampledDays: { ...sampleOf(history), planningDay: history.planningDay, meanDay: meanDayOf(baseline), scaling },
    }),
    terminals,
    hubs: without(allHubs(baseline, scenario), scenario.closedHubs),
    ...(outage && down.length > 0 && { outage: { hubs: down, days: outage.days } }),
    shipments: editedDay(baseline.shipments, scaling),
    ...(scenario.laneTerms && { laneTerms: withEdits(baseline.laneTerms, scenario.laneTerms) }),
    ...(scenario.promises && { promises: withEdits(baseline.promises, scenario.promises) }),
    ...(rows && { loadPlan: withTableEdits(baseline.loadPlan, rows) }),
    parameters: { ...baseline.parameters, ...scenario.parameters },
  };
}

/** The scenario's hubs, open and closed: the baseline's in their order, then the added ones. */
export function allHubs(baseline: Network, scenario: Scenario): readonly Hub[] {
  return overlaid(baseline.hubs, scenario.hubs);
}

export function closedHubs(baseline: Network, scenario: Scenario): Hub[] {
  return allHubs(baseline, scenario).filter(({ id }) => scenario.closedHubs.includes(id));
}

function withEdits<Table, Edit>(
  given: { readonly table?: Table; readonly edits?: readonly Edit[] } | undefined,
  edits: readonly Edit[],
): { table?: Table; edits: readonly Edit[] } {
  return { table: given?.table, edits: given?.edits ? [...given.edits, ...edits] : edits };
}

function overlaid<Kind extends Site>(sites: readonly Kind[], edited: readonly Kind[]): readonly Kind[] {
  if (edited.length === 0) return sites;
  return [...new Map([...sites, ...edited].map((site) => [site.id, site])).values()];
}

function without<Kind extends Site>(sites: readonly Kind[], ids: readonly string[]): readonly Kind[] {
  return ids.length === 0 ? sites : sites.filter(({ id }) => !ids.includes(id));
}
