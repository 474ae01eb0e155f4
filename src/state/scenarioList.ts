import { InputError } from '../engine/inputError';
import { withNewScenario } from './edit';
import { activeScenario, BASELINE_ID, currentWorkspace, editWorkspace } from './workspace';

const LONGEST_NAME = 60;

export function checkedName(text: string): string {
  const name = text.replace(/\s+/g, ' ').trim();
  if (name === '' || name.length > LONGEST_NAME) throw new InputError(`A name needs 1 to ${LONGEST_NAME} characters.`);
  return name;
}

// Each of these acts on the active scenario, as one step that can be undone.

export function duplicateScenario(): void {
  const { scenarios } = currentWorkspace();
  const { id, name, scenario } = activeScenario(currentWorkspace());
  const stem = `${name.replace(/ copy( \d+)?$/, '').slice(0, LONGEST_NAME - 9)} copy`;
  let copy = stem;
  for (let number = 2; scenarios.some((other) => other.name === copy); number++) copy = `${stem} ${number}`;
  editWorkspace(`Duplicate ${name}`, (workspace) =>
    withNewScenario(workspace, scenario, id === BASELINE_ID ? undefined : copy),
  );
}

/** Throws an InputError for a name that is empty, too long or taken. */
export function renameScenario(text: string): void {
  const name = checkedName(text);
  const { scenarios } = currentWorkspace();
  const active = activeScenario(currentWorkspace());
  if (scenarios.some((other) => other !== active && other.name === name))
    throw new InputError(`Another scenario is called “${name}”.`);
  editWorkspace(`Rename ${active.name}`, (workspace) => ({
    ...workspace,
    scenarios: scenarios.map((one) => (one === active ? { ...one, name } : one)),
  }));
}

/** The baseline cannot be deleted. */
export function deleteScenario(): void {
  const active = activeScenario(currentWorkspace());
  if (active.id === BASELINE_ID) return;
  editWorkspace(`Delete ${active.name}`, (workspace) => ({
    ...workspace,
    scenarios: workspace.scenarios.filter((one) => one !== active),
    activeId: BASELINE_ID,
  }));
}

/** For edits that correct today's network and are no what-if: the others are compared with it from then on. */
export function adoptAsBaseline(): void {
  const active = activeScenario(currentWorkspace());
  if (active.id === BASELINE_ID) return;
  editWorkspace(`Make ${active.name} the baseline`, ({ scenarios: [baseline, ...others], ...rest }) => ({
    ...rest,
    scenarios: [{ ...baseline, scenario: active.scenario }, ...others.filter((one) => one !== active)],
    activeId: BASELINE_ID,
  }));
}

export function renameNetwork(text: string): void {
  const name = checkedName(text);
  editWorkspace('Rename the network', (workspace) => ({ ...workspace, baseline: { ...workspace.baseline, name } }));
}
