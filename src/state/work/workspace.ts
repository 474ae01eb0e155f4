import type { Network } from '../../engine/network/network';
import type { ParameterName } from '../../engine/network/parameters';
import { RecentlyUsed } from '../../engine/recentlyUsed';
import { applyScenario } from '../../engine/scenario/applyScenario';
import { NO_EDITS, type Scenario } from '../../engine/scenario/scenario';
import type { Imported } from '../../io/importNetwork';
import type { CandidateSites } from '../../io/studio/savedWork';

export interface NamedScenario {
  readonly id: string;
  readonly name: string;
  /** Its name follows its edits, until the planner gives it one. */
  readonly isAutoNamed?: boolean;
  readonly scenario: Scenario;
}

/** All that a planner has made. Results are derived from it. */
export interface Workspace {
  readonly baseline: Network;
  /** The baseline's freight is made up, and is labelled so wherever it is shown. */
  readonly synthetic: boolean;
  /** The baseline's parameters that a file gave or the planner typed, whatever their values. A sample has no such record. */
  readonly givenParameters?: readonly ParameterName[];
  readonly candidates?: CandidateSites;
  /** The first is the baseline itself, with the id BASELINE_ID. */
  readonly scenarios: readonly NamedScenario[];
  readonly activeId: string;
}

export const BASELINE_ID = 'baseline';
export const BASELINE_NAME = 'Baseline';

export function activeScenario({ scenarios, activeId }: Workspace): NamedScenario {
  return scenarios.find(({ id }) => id === activeId) ?? scenarios[0];
}

/** Tables of distances and the like live as long as their network does, so the history must not keep every one alive. */
const SPARE_NETWORKS = 12;
const networks = new WeakMap<Network, RecentlyUsed<Scenario, Network>>();

const inUse = new WeakMap<Network, Workspace['scenarios']>();

/** Keeps the networks of these scenarios, in place of those kept before for the same baseline. */
export function keepNetworks({ baseline, scenarios }: Workspace): void {
  inUse.set(baseline, scenarios);
}

/** `applyScenario`, giving the same object each time for the kept scenarios and for recent ones. */
export function networkOf(baseline: Network, scenario: Scenario): Network {
  const isKept = (other: Scenario): boolean => !!inUse.get(baseline)?.some((named) => named.scenario === other);
  const applied = networks.get(baseline) ?? new RecentlyUsed<Scenario, Network>(SPARE_NETWORKS, isKept);
  networks.set(baseline, applied);
  return applied.get(scenario) ?? applied.set(scenario, applyScenario(baseline, scenario));
}

export function newWorkspace(baseline: Network, synthetic = false): Workspace {
  return {
    baseline,
    synthetic,
    scenarios: [{ id: BASELINE_ID, name: BASELINE_NAME, scenario: NO_EDITS }],
    activeId: BASELINE_ID,
  };
}

/** `network` is the imported one, with the name and the units that the planner chose for it. */
export function importedWorkspace({ saved, synthetic, givenParameters }: Imported, network: Network): Workspace {
  return saved?.workspace ?? { ...newWorkspace(network, synthetic), givenParameters };
}

/** One of the studio's own samples as it came, which can be opened again at any time. */
export function isFreshSample({ synthetic, givenParameters, candidates, scenarios }: Workspace): boolean {
  return synthetic && !givenParameters && !candidates && scenarios.every(({ scenario }) => scenario === NO_EDITS);
}

/** Adds a scenario and makes it the active one. Without a name it is the next "What-if", until an edit names it. */
export function withNewScenario(workspace: Workspace, scenario: Scenario, name?: string): Workspace {
  const { scenarios } = workspace;
  const firstFree = (prefix: string, field: 'id' | 'name'): string => {
    let number = 1;
    while (scenarios.some((named) => named[field] === prefix + number)) number++;
    return prefix + number;
  };
  const id = firstFree('scenario-', 'id');
  const added = { id, name: name ?? firstFree('What-if ', 'name'), isAutoNamed: name === undefined, scenario };
  return { ...workspace, scenarios: [...scenarios, added], activeId: id };
}
