import { fingerprint } from '../../engine/fingerprint';
import { InputError } from '../../engine/inputError';
import { HUB_FIGURES, type Network } from '../../engine/network/network';
import { PARAMETER_NAMES } from '../../engine/network/parameters';
import { allHubs } from '../../engine/scenario/applyScenario';
import { withHub, withParameterEdits } from '../../engine/scenario/edits';
import type { Scenario } from '../../engine/scenario/scenario';
import { withMendedRowsAsOwn } from '../../engine/scenario/tableEdits';
import { withTermsFollowing } from '../../engine/scenario/termEdits';
import { LONGEST_NAME } from './whatIfName';
import type { Work } from './work';
import { activeScenario, BASELINE_ID, networkOf, withNewScenario } from './workspace';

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
    scenarios: scenarios.map((one) => (one === active ? { ...one, name, isAutoNamed: false } : one)),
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

/** The scenario under the parameters, hub prices, lane terms, promises and volume of a new baseline, wherever it had those of the old one. */
function rebased(scenario: Scenario, baseline: Network, old: Scenario, adopted: Scenario): Scenario {
  const [own, was, now] = [scenario, old, adopted].map((each) => networkOf(baseline, each).parameters);
  const followed = PARAMETER_NAMES.filter((name) => own[name] === was[name]).map((name) => [name, now[name]]);
  const [hubsWere, hubsNow] = [old, adopted].map(
    (each) => new Map(allHubs(baseline, each).map((hub) => [hub.id, hub])),
  );
  const repriced = allHubs(baseline, scenario).reduce((edited, hub) => {
    const [before, after] = [hubsWere.get(hub.id), hubsNow.get(hub.id)];
    const prices =
      before && after
        ? HUB_FIGURES.filter((price) => hub[price] === before[price]).map((price) => [price, after[price]])
        : [];
    return withHub(edited, baseline, { ...hub, ...Object.fromEntries(prices) });
  }, scenario);
  const freight = (['freightScale', 'growth', 'addedFreight'] as const)
    .filter((field) => fingerprint(scenario[field]) === fingerprint(old[field]))
    .map((field) => [field, adopted[field]]);
  return withParameterEdits(
    { ...withTermsFollowing(repriced, old, adopted), ...Object.fromEntries(freight) },
    baseline,
    Object.fromEntries(followed),
  );
}

/** For edits that correct today's network and are no what-if: the others follow its prices, and are compared with it.
 * `planned` is the active scenario with the table that its standing plan follows. An outage passes, and cannot be adopted. */
export function adoptAsBaseline(work: Work, planned?: Scenario): void {
  const active = activeScenario(work.workspace);
  if (active.id === BASELINE_ID || active.scenario.outage) return;
  work.change(`Make ${active.name} the baseline`, ({ scenarios: [old, ...others], ...rest }) => ({
    ...rest,
    scenarios: [
      { ...old, scenario: withMendedRowsAsOwn(planned ?? active.scenario) },
      ...others
        .filter((one) => one !== active)
        .map((one) => ({ ...one, scenario: rebased(one.scenario, rest.baseline, old.scenario, active.scenario) })),
    ],
    activeId: BASELINE_ID,
  }));
}

export function renameNetwork(work: Work, text: string): void {
  const name = checkedName(text);
  work.change('Rename the network', (workspace) => ({ ...workspace, baseline: { ...workspace.baseline, name } }));
}
