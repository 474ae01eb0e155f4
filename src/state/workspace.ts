import { create } from 'zustand';
import type { Network } from '../engine/network/network';
import { RecentlyUsed } from '../engine/recentlyUsed';
import { applyScenario } from '../engine/scenario/applyScenario';
import { fingerprint } from '../engine/scenario/fingerprint';
import { NO_EDITS, type Scenario } from '../engine/scenario/scenario';

export interface NamedScenario {
  readonly id: string;
  readonly name: string;
  readonly scenario: Scenario;
}

/** All that a planner has made. Results are derived from it. */
export interface Workspace {
  readonly baseline: Network;
  /** The baseline's freight is made up, and is labelled so wherever it is shown. */
  readonly synthetic: boolean;
  /** The first is the baseline itself, with the id BASELINE_ID. */
  readonly scenarios: readonly NamedScenario[];
  readonly activeId: string;
}

export interface Step {
  /** What the step did, such as "Move Memphis, TN". */
  readonly label: string;
  /** Names what it acted on, so that like steps in a row can be told. */
  readonly subject?: string;
  /** The workspace on the other side of the step. */
  readonly workspace: Workspace;
}

interface WorkspaceState {
  /** Undefined until the first network has been opened. */
  readonly workspace?: Workspace;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  /** Counts the workspaces opened. */
  readonly opened: number;
}

export const BASELINE_ID = 'baseline';
const MOST_STEPS = 200;

export const useWorkspaceStore = create<WorkspaceState>(() => ({ past: [], future: [], opened: 0 }));

export function currentWorkspace(): Workspace {
  return required(useWorkspaceStore.getState().workspace);
}

/** For components inside the shell, which appears once a network is open. */
export function useWorkspace(): Workspace {
  return required(useWorkspaceStore((state) => state.workspace));
}

function required(workspace: Workspace | undefined): Workspace {
  if (!workspace) throw new Error('No network is open yet.');
  return workspace;
}

export function activeScenario({ scenarios, activeId }: Workspace): NamedScenario {
  return scenarios.find(({ id }) => id === activeId) ?? scenarios[0];
}

/** Tables of distances and the like live as long as their network does, so the history must not keep every one alive. */
const SPARE_NETWORKS = 12;
const networks = new WeakMap<Network, RecentlyUsed<Scenario, Network>>();

const isInWorkspace = (scenario: Scenario): boolean =>
  !!useWorkspaceStore.getState().workspace?.scenarios.some((named) => named.scenario === scenario);

/** `applyScenario`, giving the same object each time for the workspace's scenarios and for recent ones. */
export function networkOf(baseline: Network, scenario: Scenario): Network {
  const applied = networks.get(baseline) ?? new RecentlyUsed<Scenario, Network>(SPARE_NETWORKS, isInWorkspace);
  networks.set(baseline, applied);
  return applied.get(scenario) ?? applied.set(scenario, applyScenario(baseline, scenario));
}

export function newWorkspace(baseline: Network, synthetic = false): Workspace {
  return {
    baseline,
    synthetic,
    scenarios: [{ id: BASELINE_ID, name: 'Baseline', scenario: NO_EDITS }],
    activeId: BASELINE_ID,
  };
}

/** Replaces the open work, and its history. */
export function openWorkspace(workspace: Workspace): void {
  useWorkspaceStore.setState(({ opened }) => ({ workspace, past: [], future: [], opened: opened + 1 }));
}

/** Switching scenario is no step in the history. */
export function activateScenario(activeId: string): void {
  useWorkspaceStore.setState({ workspace: { ...currentWorkspace(), activeId } });
}

export interface StepOptions {
  readonly subject?: string;
  /** Joins the step before, if that had the same subject and has only just happened: for repeating keys. */
  readonly merge?: boolean;
}

const MERGE_MILLISECONDS = 1000;
let lastStepAt = -Infinity;

/** Every change to the workspace passes through here, as one step that can be undone. */
export function editWorkspace(
  label: string,
  change: (workspace: Workspace) => Workspace,
  { subject, merge }: StepOptions = {},
): void {
  const before = currentWorkspace();
  const workspace = change(before);
  if (workspace === before || fingerprint(workspace) === fingerprint(before)) return;
  const { past, future } = useWorkspaceStore.getState();
  const last = past.at(-1);
  const soon = performance.now() - lastStepAt < MERGE_MILLISECONDS;
  const joined = merge && soon && future.length === 0 && last && last.subject === subject;
  const steps = joined ? [...past.slice(0, -1), { ...last, label }] : [...past, { label, subject, workspace: before }];
  lastStepAt = performance.now();
  useWorkspaceStore.setState({ workspace, past: steps.slice(-MOST_STEPS), future: [] });
}

export function undo(): void {
  const { past, future } = useWorkspaceStore.getState();
  const step = past.at(-1);
  if (!step) return;
  const redoing = { ...step, workspace: currentWorkspace() };
  useWorkspaceStore.setState({ workspace: step.workspace, past: past.slice(0, -1), future: [...future, redoing] });
}

export function redo(): void {
  const { past, future } = useWorkspaceStore.getState();
  const step = future.at(-1);
  if (!step) return;
  const undoing = { ...step, workspace: currentWorkspace() };
  useWorkspaceStore.setState({ workspace: step.workspace, past: [...past, undoing], future: future.slice(0, -1) });
}
