import { InputError } from '../../engine/inputError';
import type { Work } from './work';
import { activeScenario, BASELINE_ID, withNewScenario } from './workspace';

const LONGEST_NAME = 60;

export function checkedName(text: string): string {
  const name = text.replace(/\s+/g, ' ').trim();
  if (name === '' || name.length > LONGEST_NAME) throw new InputError(`A name needs 1 to ${LONGEST_NAME} characters.`);
  return name;
}

// Each of these acts on the active scenario, as one step that can be undone.

export function duplicateScenario(work: Work): void {
  const { scenarios } = work.workspace;
  const { id, name, scenario } = activeScenario(work.workspace);
  const stem = `${name.replace(/ copy( \d+)?$/, '').slice(0, LONGEST_NAME - 9)} copy`;
  let copy = stem;
  for (let number = 2; scenarios.some((other) => other.name === copy); number++) copy = `${stem} ${number}`;
  work.change(`Duplicate ${name}`, (workspace) =>
    withNewScenario(workspace, scenario, id === BASELINE_ID ? undefined : copy),
  );
}

/** Throws an InputError for a name that is empty, too long or taken. */
export function renameScenario(work: Work, text: string): void {
  const name = checkedName(text);
  const { scenarios } = work.workspace;
  const active = activeScenario(work.workspace);
  if (scenarios.some((other) => other !== active && other.name === name))
    throw new InputError(`Another scenario is called “${name}”.`);
  work.change(`Rename ${active.name}`, (workspace) => ({
    ...workspace,
    scenarios: scenarios.map((one) => (one === active ? { ...one, name } : one)),
  }));
}

/** The baseline cannot be deleted. */
export function deleteScenario(work: Work): void {
  const active = activeScenario(work.workspace);
  if (active.id === BASELINE_ID) return;
  work.change(`Delete ${active.name}`, (workspace) => ({
    ...workspace,
    scenarios: workspace.scenarios.filter((one) => one !== active),
    activeId: BASELINE_ID,
  }));
}

/** For edits that correct today's network and are no what-if: the others are compared with it from then on. */
export function adoptAsBaseline(work: Work): void {
  const active = activeScenario(work.workspace);
  if (active.id === BASELINE_ID) return;
  work.change(`Make ${active.name} the baseline`, ({ scenarios: [baseline, ...others], ...rest }) => ({
    ...rest,
    scenarios: [{ ...baseline, scenario: active.scenario }, ...others.filter((one) => one !== active)],
    activeId: BASELINE_ID,
  }));
}

export function renameNetwork(work: Work, text: string): void {
  const name = checkedName(text);
  work.change('Rename the network', (workspace) => ({ ...workspace, baseline: { ...workspace.baseline, name } }));
}
