import { create } from 'zustand';
import type { Assignment } from '../engine/assignment/assignment';
import type { Network } from '../engine/network/network';
import { withLayout } from '../engine/scenario/edits';
import { edit } from './edit';
import { useWorkspaceStore } from './workspace';

/** The active scenario's network with other hubs or another assignment, on the map until applied or discarded. */
export interface Preview {
  /** What applying it does, such as "Close Memphis, TN"; also the name of the step. */
  readonly title: string;
  readonly detail?: string;
  readonly network: Network;
  readonly assignment: Assignment;
}

export const usePreview = create<{ readonly preview?: Preview }>(() => ({}));

export function showPreview(preview: Preview | undefined): void {
  usePreview.setState({ preview });
}

export function applyPreview(): void {
  const { preview } = usePreview.getState();
  if (!preview) return;
  showPreview(undefined);
  edit(preview.title, (scenario, baseline) => withLayout(scenario, baseline, preview.network, preview.assignment));
}

useWorkspaceStore.subscribe(() => showPreview(undefined));
