import { create } from 'zustand';
import { activeScenario, useWorkspaceStore, type NamedScenario, type Workspace } from './workspace';

export interface Comparing {
  /** The planner's choices. They lapse when another scenario becomes the active one. */
  readonly beforeId?: string;
  readonly afterId?: string;
  readonly maps: 'side-by-side' | 'difference';
}

export const useComparing = create<Comparing>(() => ({ maps: 'side-by-side' }));

/** Unless others are chosen: from the baseline to the active scenario, or to the newest while the baseline is active. */
export function comparedScenarios(
  workspace: Workspace,
  { beforeId, afterId }: Pick<Comparing, 'beforeId' | 'afterId'>,
): [before: NamedScenario, after: NamedScenario] | undefined {
  const { scenarios } = workspace;
  const active = activeScenario(workspace);
  const after = scenarios.find(({ id }) => id === afterId) ?? (active === scenarios[0] ? scenarios.at(-1)! : active);
  const others = scenarios.filter((named) => named !== after);
  const before = others.find(({ id }) => id === beforeId) ?? others.at(0);
  return before && [before, after];
}

useWorkspaceStore.subscribe((state, earlier) => {
  if (state.opened === earlier.opened && state.workspace?.activeId === earlier.workspace?.activeId) return;
  useComparing.setState({ beforeId: undefined, afterId: undefined });
});
