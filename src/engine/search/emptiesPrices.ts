import { MinCostFlow } from '../empties/minCostFlow';
import { CLOSED } from '../network/laneRates';
import type { RelayLedger } from './relayLedger';

/** The flow needs whole costs: the dearest lane's is this many. */
const COST_STEPS = 1e6;

/**
 * What one more truck that ends its day at each hub adds to the cost of bringing trucks back. These are the duals of the
 * cheapest balance among the hubs, with each terminal counted at its own.
 */
export function costOfEndingAt(ledger: RelayLedger): Float64Array {
  const { lanes, hubCount } = ledger.problem;
  const surplus = new Float64Array(hubCount);
  for (let lane = 0; lane < lanes.from.length; lane++) {
    surplus[lanes.toHub[lane]] += ledger.trucksOn(lane);
    surplus[lanes.fromHub[lane]] -= ledger.trucksOn(lane);
  }
  const costs = lanes.truckCost.subarray(0, hubCount * hubCount);
  const dearest = costs.reduce((most, cost) => (cost === CLOSED ? most : Math.max(most, cost)), 0);
  if (dearest === 0) return new Float64Array(hubCount);
  const flow = new MinCostFlow(surplus);
  costs.forEach((cost, lane) => {
    const steps = Math.round(COST_STEPS * Math.min(2, cost / dearest));
    if (lanes.fromHub[lane] !== lanes.toHub[lane]) flow.addArc(lanes.fromHub[lane], lanes.toHub[lane], steps + 1);
  });
  flow.solve();
  return surplus.map((_, hub) => ((flow.potential[0] - flow.potential[hub]) * dearest) / COST_STEPS);
}
