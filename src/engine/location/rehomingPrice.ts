import type { Assignment } from '../assignment/assignment';
import type { Price } from '../assignment/choose';
import { smoothEstimate } from '../assignment/prices';
import type { Model } from '../network/model';

/**
 * The smooth estimate, plus what it overlooks at a hub that serves nobody: the first terminal there opens a lane to and
 * from every hub in use, each half a truck empty on average. The hub that the planner is trying out is spared this.
 */
export function rehomingPrice(model: Model, { outbound, inbound }: Assignment, triedHub?: number): Price {
  const { hubCount, costBetweenHubs } = model;
  const inUse = [...new Set([...outbound, ...inbound])].filter((hub) => hub >= 0);
  const newLanes = Float64Array.from({ length: hubCount }, (_, hub) => {
    if (hub === triedHub || inUse.includes(hub)) return 0;
    return inUse.reduce((cost, other) => cost + costBetweenHubs[hub * hubCount + other], 0);
  });
  return (traffic, terminal, choice) =>
    smoothEstimate(traffic, terminal, choice) + Math.max(newLanes[choice.outbound], newLanes[choice.inbound]);
}
