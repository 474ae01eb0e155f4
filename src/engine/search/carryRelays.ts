// A packed relay plan is brittle: mending one after a real change comes out too dear, and a plan made afresh does not.
// But two plans made afresh differ by chance, which would swamp a slight change. So only slight changes are mended.
import type { Assignment } from '../network/assignment';
import { CLOSED } from '../network/laneRates';
import type { Model } from '../network/model';
import { pathOfLoad, type LoadPlan } from '../plan/loadPlan';
import { hubLanes, type LaneTerms } from './relayLanes';
import { RelayLedger } from './relayLedger';
import { asPlanned, pathOfWay, relayProblem, type RelayProblem } from './relayProblem';
import { usualLimits, type WayLimits } from './wayFinder';
import { NO_SORT } from './wayTable';

/** A change is slight while the trucks that it re-prices, fills or empties come to under this share of the loaded cost. */
const SLIGHT_CHANGE = 0.003;
/** A lane whose cost or hours change by less than this share is no reason to look for other relays. */
const SAME_LANE = 0.03;

/** The relays that a search chose, and the lanes between hubs as they then were. */
export interface RelayChoices extends LaneTerms {
  /** What each way carries, by `keyOfWay`; the planned ways are left out. */
  readonly amounts: Readonly<Record<string, number>>;
  readonly space: Float64Array;
}

/** `plan` has no relays, and is the one that the ledger's problem was made from. */
export function choicesOf(model: Model, plan: LoadPlan, { problem, amounts, space }: RelayLedger): RelayChoices {
  const chosen: Record<string, number> = {};
  amounts.forEach((amount, way) => {
    if (amount > 0 && way !== problem.loads.firstWay[problem.ways.load[way]])
      chosen[keyOfWay(plan, problem, way)] = amount;
  });
  return { ...hubLanes(model), amounts: chosen, space: space.slice(0, model.hubCount ** 2) };
}

export function isSameAssignment(one: Assignment, other: Assignment): boolean {
  return one.outbound.every(
    (hub, terminal) => hub === other.outbound[terminal] && one.inbound[terminal] === other.inbound[terminal],
  );
}

/**
 * After a slight change to a network with the same sites: a problem that starts from the earlier relays, as far as they
 * are still legal, and in which only loads near the change are movable. Undefined where the change is not slight.
 */
export function carryRelays(model: Model, plan: LoadPlan, earlier: RelayChoices): RelayProblem | undefined {
  const now = hubLanes(model);
  const { trailer_capacity: trailer, trailers_per_truck: trailers } = model.parameters;
  const trucksIn = (space: number): number => space / (trailer * trailers);
  const mostChange = SLIGHT_CHANGE * plan.cost.loaded;
  let change = 0;
  now.truckCost.forEach((cost, lane) => {
    if (cost !== CLOSED && earlier.space[lane] > 0)
      change += Math.abs(cost - earlier.truckCost[lane]) * trucksIn(earlier.space[lane]);
  });
  if (change > mostChange) return undefined;

  const problem = relayProblem(model, plan, widened(usualLimits(model)));
  const ledger = withEarlierRelays(plan, problem, earlier);
  const differs = (one: number, other: number): boolean =>
    one !== other && !(Math.abs(one - other) < SAME_LANE * Math.min(one, other));
  const isTouched = Array.from(earlier.space, (space, lane) => {
    if (now.truckCost[lane] !== CLOSED) change += now.truckCost[lane] * trucksIn(Math.abs(ledger.space[lane] - space));
    return (
      ledger.space[lane] !== space ||
      differs(now.truckCost[lane], earlier.truckCost[lane]) ||
      differs(now.driveHours[lane], earlier.driveHours[lane])
    );
  });
  if (change > mostChange) return undefined;
  const { ways, loads } = problem;
  const movable = Uint8Array.from(loads.row, (_, load) => {
    const legs = ways.legs.subarray(ways.firstLeg[loads.firstWay[load]], ways.firstLeg[loads.firstWay[load + 1]]);
    return Number(legs.some((lane) => isTouched[lane]));
  });
  return { ...problem, start: ledger.amounts, movable };
}

/** Enough to hold every way that the limits held before a slight change. */
function widened({ longest, throughOneHub, throughTwoHubs, forDirectLoad }: WayLimits): WayLimits {
  return {
    longest: 1.08 * longest,
    throughOneHub: throughOneHub + 4,
    throughTwoHubs: throughTwoHubs + 4,
    forDirectLoad: forDirectLoad + 6,
    spareMiles: 0,
  };
}

/** Freight that has lost its way is placed last, each lot where it then costs least. */
function withEarlierRelays(plan: LoadPlan, problem: RelayProblem, { amounts }: RelayChoices): RelayLedger {
  const { loads } = problem;
  const ledger = new RelayLedger(problem, new Float64Array(problem.start.length));
  const sizes = asPlanned(problem);
  const relayedBefore = new Map<string, number>();
  for (const [key, amount] of Object.entries(amounts)) {
    const [planned] = key.split(' ');
    relayedBefore.set(planned, (relayedBefore.get(planned) ?? 0) + amount);
  }
  const unplaced = Array.from(loads.row, (row, load) => {
    const [planned, end] = [loads.firstWay[load], loads.firstWay[load + 1]];
    let left = sizes[planned];
    const place = (way: number, wanted: number): void => {
      const amount = Math.min(left, wanted, ledger.allowance(way));
      if (amount <= 0) return;
      ledger.add(way, amount);
      left -= amount;
    };
    const relayed = relayedBefore.get(pathOfLoad(plan.loads, row).join()) ?? 0;
    place(planned, left - relayed);
    for (let way = planned + 1; way < end && relayed > 0; way++) place(way, amounts[keyOfWay(plan, problem, way)] ?? 0);
    return left;
  });
  unplaced.forEach((amount, load) => amount > 0 && ledger.add(ledger.cheapestWay(load, amount, Infinity, -1)!, amount));
  return ledger;
}

/** Its load's planned path, its own, and whether it has a sort. */
function keyOfWay(plan: LoadPlan, problem: RelayProblem, way: number): string {
  const planned = pathOfLoad(plan.loads, problem.loads.row[problem.ways.load[way]]);
  return `${planned.join()} ${pathOfWay(problem, way).join()}${problem.ways.sortHub[way] === NO_SORT ? '' : ' sorted'}`;
}
