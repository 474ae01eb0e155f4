import type { Network, Terminal } from '../../../engine/network/network';
import { allHubs } from '../../../engine/scenario/applyScenario';
import { withHub, withTerminal } from '../../../engine/scenario/edits';
import type { Scenario } from '../../../engine/scenario/scenario';

const SHARED = ['name', 'latitude', 'longitude', 'timezone'] as const;

/** Replaces a terminal. A hub in its building takes any change to its name, position or time zone. */
export function withBuilding(scenario: Scenario, baseline: Network, was: Terminal, terminal: Terminal): Scenario {
  const edited = withTerminal(scenario, baseline, terminal);
  const hub = allHubs(baseline, scenario).find((each) => each.terminal === terminal.id);
  const changes = SHARED.filter((field) => was[field] !== terminal[field]).map((field) => [field, terminal[field]]);
  return hub && changes.length > 0 ? withHub(edited, baseline, { ...hub, ...Object.fromEntries(changes) }) : edited;
}
