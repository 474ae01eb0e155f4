import type { Network } from '../engine/network/network';
import { PARAMETER_RULES } from '../engine/network/parameterRules';
import type { ParameterName, Parameters } from '../engine/network/parameters';
import { withParameterEdits } from '../engine/scenario/edits';
import { fingerprint } from '../engine/scenario/fingerprint';
import type { Scenario } from '../engine/scenario/scenario';
import { labelOfParameter, shownParameter } from './parameterDisplay';
import {
  activeScenario,
  BASELINE_ID,
  currentWorkspace,
  editWorkspace,
  networkOf,
  type StepOptions,
  type Workspace,
} from './workspace';

export interface EditOptions extends StepOptions {
  /** Edits even the baseline where it stands: for what changes no result, such as locking a hub. */
  readonly inPlace?: boolean;
}

/**
 * Edits the active scenario, as one step that can be undone. The baseline stays there to compare with: an edit of it
 * starts a what-if scenario, unless it has no hubs yet and so no cost to compare.
 */
export function edit(
  label: string,
  change: (scenario: Scenario, baseline: Network) => Scenario,
  options: EditOptions = {},
): void {
  editWorkspace(
    label,
    (workspace) => {
      const { id, scenario: before } = activeScenario(workspace);
      const scenario = change(before, workspace.baseline);
      if (fingerprint(scenario) === fingerprint(before)) return workspace;
      const comparable = id === BASELINE_ID && networkOf(workspace.baseline, before).hubs.length > 0;
      if (comparable && !options.inPlace) return withNewScenario(workspace, scenario);
      const scenarios = workspace.scenarios.map((named) => (named.id === id ? { ...named, scenario } : named));
      return { ...workspace, scenarios };
    },
    options,
  );
}

/** Adds a scenario and makes it the active one. Without a name it is the next "What-if". */
export function withNewScenario(workspace: Workspace, scenario: Scenario, name?: string): Workspace {
  const { scenarios } = workspace;
  const firstFree = (prefix: string, field: 'id' | 'name'): string => {
    let number = 1;
    while (scenarios.some((named) => named[field] === prefix + number)) number++;
    return prefix + number;
  };
  const id = firstFree('scenario-', 'id');
  const added = { id, name: name ?? firstFree('What-if ', 'name'), scenario };
  return { ...workspace, scenarios: [...scenarios, added], activeId: id };
}

/** Units and other matters of display hold for the whole workspace; any other parameter is an edit of the scenario. */
export function setParameter<Name extends ParameterName>(name: Name, value: Parameters[Name]): void {
  const { stage } = PARAMETER_RULES[name];
  const parameters = { ...currentWorkspace().baseline.parameters, [name]: value };
  const label = labelOfParameter(name, parameters);
  const step = `Set ${label[0].toLowerCase()}${label.slice(1)} to ${shownParameter(name, parameters)}`;
  const options = { subject: name, merge: true };
  if (stage !== 'display') {
    return edit(step, (scenario, baseline) => withParameterEdits(scenario, baseline, { [name]: value }), options);
  }
  editWorkspace(
    step,
    ({ baseline, ...rest }) => ({
      ...rest,
      baseline: { ...baseline, parameters: { ...baseline.parameters, [name]: value } },
    }),
    options,
  );
}
