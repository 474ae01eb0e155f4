import { create } from 'zustand';
import type { PlanProgress } from '../../workers/planner';
import type { Assignment } from '../engine/assignment/assignment';
import type { NetworkCost } from '../engine/assignment/networkCost';
import type { Network } from '../engine/network/network';
import type { Plan } from '../engine/plan';
import type { LoadPlan } from '../engine/routing/loadPlan';
import type { Study } from './study';

/** `stopped` is after the planner's Cancel. */
export type Status = 'no-hubs' | 'assigning' | 'solving' | 'finished' | 'stopped' | 'failed';

/** What is known so far of the active scenario at the factor shown. It all belongs to `network`: nothing is stale. */
export interface Results {
  readonly study: Study;
  readonly network: Network;
  readonly status: Status;
  readonly assignment?: Assignment;
  /** From 0 to 1, while a slow method assigns. */
  readonly assigned?: number;
  readonly networkCost?: NetworkCost;
  readonly instant?: LoadPlan;
  /** The best so far: the instant plan, then the solver's as it improves, then the finished one. */
  readonly loadPlan?: LoadPlan;
  readonly progress?: PlanProgress;
  /** Once the status is `finished`, or `stopped` during the solve. */
  readonly plan?: Plan;
  /** That of `plan`. */
  readonly serviceLevel?: number;
  /** The finished plan that was on the screen before this one, with its own site ids. */
  readonly previous?: Plan;
  readonly fault?: string;
}

/** Undefined until a network is open. */
export const useResultsStore = create<Results | undefined>(() => undefined);

export function currentResults(): Results {
  return required(useResultsStore.getState());
}

/** For components inside the shell. Select one field at a time: progress changes several times a second. */
export function useResults<Picked>(pick: (results: Results) => Picked): Picked {
  return useResultsStore((results) => pick(required(results)));
}

function required(results: Results | undefined): Results {
  if (!results) throw new Error('No network is open yet.');
  return results;
}
