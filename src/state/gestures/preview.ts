import { create } from 'zustand';
import type { Assignment } from '../../engine/network/assignment';
import type { Network } from '../../engine/network/network';
import { withLayout } from '../../engine/scenario/edits';
import type { SavingSplit } from '../../engine/scenario/savingSplit';
import type { Work } from '../work/work';

/** The active scenario's network with other hubs or another assignment, on the map until applied or discarded. */
export interface Preview {
  /** What applying it does, such as "Close Memphis, TN"; also the name of the step. */
  readonly title: string;
  readonly detail?: string;
  readonly network: Network;
  readonly assignment: Assignment;
  readonly split?: SavingSplit;
}

export class Previews {
  readonly store = create<{ readonly preview?: Preview }>(() => ({}));

  constructor(private readonly work: Work) {}

  show(preview: Preview | undefined): void {
    this.store.setState({ preview });
  }

  apply(): void {
    const { preview } = this.store.getState();
    if (!preview) return;
    this.show(undefined);
    this.work.edit(preview.title, (scenario, baseline) => ({
      ...withLayout(scenario, baseline, preview.network, preview.assignment),
      ...(preview.split && { split: preview.split }),
    }));
  }
}
