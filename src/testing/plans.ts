import { solverPool } from '../../workers/solverPool';
import { buildModel } from '../engine/network/model';
import type { Network } from '../engine/network/network';
import { DEFAULT_ROUTING, type Plan } from '../engine/plan/plan';
import { assignScenario } from '../engine/scenario/assignScenario';
import { NO_EDITS, type Scenario } from '../engine/scenario/scenario';
import { solvePlan } from '../engine/solve/solvePlan';

/** A finished plan that needs no solver. */
export function quickPlan(network: Network, scenario: Scenario = NO_EDITS): Promise<Plan> {
  const noWorkers = solverPool(0, () => {
    throw new Error('The instant plan starts no worker.');
  });
  const settings = { ...DEFAULT_ROUTING, routing: 'instant' } as const;
  return solvePlan({ network, assignment: assignScenario(buildModel(network), scenario), settings }, noWorkers);
}
