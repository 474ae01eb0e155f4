import { create } from 'zustand';
import { fingerprint } from '../../engine/fingerprint';
import type { Network } from '../../engine/network/network';
import { PARAMETER_RULES } from '../../engine/network/parameterRules';
import type { ParameterName, Parameters } from '../../engine/network/parameters';
import { withParameterEdits } from '../../engine/scenario/edits';
import type { Scenario } from '../../engine/scenario/scenario';
import { labelOfParameter, shownParameter } from '../../wording/parameters';
import { whatIfName } from './whatIfName';
import { activeScenario, BASELINE_ID, keepNetworks, networkOf, withNewScenario, type Workspace } from './workspace';

export interface Step {
  /** What the step did, such as "Move Memphis, TN". */
  readonly label: string;
  /** Names what it acted on, so that like steps in a row can be told. */
  readonly subject?: string;
  /** The workspace on the other side of the step. */
  readonly workspace: Workspace;
}

export interface WorkState {
  /** Undefined until the first network has been opened. */
  readonly workspace?: Workspace;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  /** Counts the workspaces opened. */
  readonly opened: number;
}

interface StepOptions {
  readonly subject?: string;
  /** Joins the step before, if that had the same subject and has only just happened: for repeating keys. */
  readonly merge?: boolean;
}

interface EditOptions extends StepOptions {
  /** Edits even the baseline where it stands: for what changes no result, such as locking a hub. */
  readonly inPlace?: boolean;
}

const MOST_STEPS = 200;
const MERGE_MILLISECONDS = 1000;

export function whenOpen<Value>(value: Value | undefined): Value {
  if (!value) throw new Error('No network is open yet.');
  return value;
}

/** The open workspace, with its history for undo. */
export class Work {
  readonly store = create<WorkState>(() => ({ past: [], future: [], opened: 0 }));
  private lastStepAt = -Infinity;

  /** `hasNoPlan` tells whether closed lanes leave the active scenario without a plan. */
  constructor(private readonly hasNoPlan: () => boolean = () => false) {}

  /** Undo would change the active scenario, and not some other. */
  get lastStepEditedActive(): boolean {
    const { id, scenario } = activeScenario(this.workspace);
    const step = this.store.getState().past.at(-1);
    return !!step && step.workspace.scenarios.find((named) => named.id === id)?.scenario !== scenario;
  }

  get workspace(): Workspace {
    return whenOpen(this.store.getState().workspace);
  }

  /** Replaces the open work, and its history. */
  open(workspace: Workspace): void {
    this.show(workspace, { past: [], future: [], opened: this.store.getState().opened + 1 });
  }

  /** Switching scenario is no step in the history. */
  activate(activeId: string): void {
    this.show({ ...this.workspace, activeId });
  }

  /** Every change to the workspace passes through here, as one step that can be undone. */
  change(label: string, change: (workspace: Workspace) => Workspace, { subject, merge }: StepOptions = {}): void {
    const before = this.workspace;
    const workspace = change(before);
    if (workspace === before || fingerprint(workspace) === fingerprint(before)) return;
    const { past, future } = this.store.getState();
    const last = past.at(-1);
    const soon = performance.now() - this.lastStepAt < MERGE_MILLISECONDS;
    const joined = merge && soon && future.length === 0 && last && last.subject === subject;
    const steps = joined ? past.with(-1, { ...last, label }) : [...past, { label, subject, workspace: before }];
    this.lastStepAt = performance.now();
    this.show(workspace, { past: steps.slice(-MOST_STEPS), future: [] });
  }

  /**
   * Edits the active scenario. The baseline stays there to compare with: an edit of it starts a what-if scenario,
   * unless it has no hubs yet or no plan, and so no cost to compare.
   */
  edit(label: string, change: (scenario: Scenario, baseline: Network) => Scenario, options: EditOptions = {}): void {
    const apply = (workspace: Workspace): Workspace => {
      const { id, scenario: before } = activeScenario(workspace);
      const scenario = change(before, workspace.baseline);
      if (fingerprint(scenario) === fingerprint(before)) return workspace;
      const comparable =
        id === BASELINE_ID && networkOf(workspace.baseline, before).hubs.length > 0 && !this.hasNoPlan();
      const edited = comparable && !options.inPlace ? withNewScenario(workspace, scenario) : workspace;
      const scenarios = edited.scenarios.map((named) => {
        if (named.id !== edited.activeId) return named;
        const isRenamed = named.isAutoNamed && !options.inPlace;
        return {
          ...named,
          scenario,
          name: isRenamed ? whatIfName(edited, { id: named.id, scenario }, label) : named.name,
        };
      });
      return { ...edited, scenarios };
    };
    this.change(label, apply, options);
  }

  /** Units and other matters of display hold for the whole workspace; any other parameter is an edit of the scenario. */
  setParameter<Name extends ParameterName>(name: Name, value: Parameters[Name]): void {
    const { baseline } = this.workspace;
    const parameters = { ...baseline.parameters, [name]: value };
    const label = labelOfParameter(name, parameters);
    const step = `Set ${label[0].toLowerCase()}${label.slice(1)} to ${shownParameter(name, parameters)}`;
    const options = { subject: name, merge: true };
    if (PARAMETER_RULES[name].stage === 'display')
      this.change(step, (workspace) => ({ ...workspace, baseline: { ...baseline, parameters } }), options);
    else this.edit(step, (scenario) => withParameterEdits(scenario, baseline, { [name]: value }), options);
  }

  undo(): void {
    const { past, future } = this.store.getState();
    const step = past.at(-1);
    if (!step) return;
    this.show(step.workspace, { past: past.slice(0, -1), future: [...future, { ...step, workspace: this.workspace }] });
  }

  redo(): void {
    const { past, future } = this.store.getState();
    const step = future.at(-1);
    if (!step) return;
    this.show(step.workspace, { past: [...past, { ...step, workspace: this.workspace }], future: future.slice(0, -1) });
  }

  private show(workspace: Workspace, history: Partial<WorkState> = {}): void {
    keepNetworks(workspace);
    this.store.setState({ workspace, ...history });
  }
}
