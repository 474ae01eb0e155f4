import type { Plan } from '../src/engine/plan';
import type { PlanProgress, PlanRequest } from '../src/engine/routing/solve/request';

export type { PlanProgress, PlanRequest };

export interface PlanOptions {
  readonly onProgress?: (progress: PlanProgress) => void;
  /** The planner's Cancel: the solve stops, and resolves with the best plan so far and `report.cancelled`. */
  readonly cancel?: AbortSignal;
  /** The answer is no longer wanted: the solve stops, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Makes finished plans off the calling thread. A fault in a solver never rejects: it is told in `report.faults`. */
export interface Planner {
  solve(request: PlanRequest, options?: PlanOptions): Promise<Plan>;
  /** Starts the workers ahead of the first solve. */
  warmUp(): void;
  close(): void;
}
