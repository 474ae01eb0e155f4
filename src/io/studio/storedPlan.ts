// A plan as studio files and the browser's store hold it: in the engine's own form, or in that of `earlierLoadPlan.ts`.
import * as z from 'zod/mini';
import { siteIds, type Network } from '../../engine/network/network';
import type { Lanes, LoadPlan } from '../../engine/plan/loadPlan';
import {
  COST_PARTS,
  EFFORTS,
  ROUTING_METHODS,
  type PairState,
  type Plan,
  type RoutingSettings,
} from '../../engine/plan/plan';
import { forEachRoute } from '../../engine/plan/routes';
import { fromEarlierLoadPlan, type EarlierLoadPlan } from './earlierLoadPlan';
import { amount, loadTable, parameters } from './networkSchema';

const wholes = z.instanceof(Int32Array);
const reals = z.instanceof(Float64Array);
const terminals = z.instanceof(Uint16Array);
const count = z.int().check(z.gte(0));
const anyNumber = z.custom<number>((value) => typeof value === 'number');

export const routingSettings: z.ZodMiniType<RoutingSettings> = z.looseObject({
  routing: z.enum(ROUTING_METHODS),
  effort: z.enum(EFFORTS),
  subNetworkHubs: z.int().check(z.gte(2)),
  seed: z.int(),
  searchesTable: z.optional(z.boolean()),
});

const lanes = z.looseObject({
  count,
  from: wholes,
  to: wholes,
  kind: z.instanceof(Uint8Array),
  miles: reals,
  packages: reals,
  loadedTrailers: wholes,
  emptyTrailers: wholes,
  trucks: wholes,
});

const money = z.number();
const loadedCost = { sorting: money, shuttle: money, longhaul: money, direct: money, loaded: money };

const pairReport = z.looseObject({
  fromHub: count,
  toHub: count,
  state: z.custom<PairState>((state) => typeof state === 'string'),
  seconds: anyNumber,
  cost: anyNumber,
  bound: anyNumber,
  fingerprint: anyNumber,
  flatLines: z.custom<number[]>(Array.isArray),
});

const evaluated = {
  assignment: z.object({ outbound: wholes, inbound: wholes }),
  lanes,
  sorted: reals,
  cost: z.object(loadedCost),
};

const loadColumns = { count, directCount: count, from: wholes, to: wholes, packages: reals, trailers: wholes };
const riders = { first: wholes, origin: terminals, destination: terminals, packages: wholes };
const via = z.optional(wholes);

const loadPlan = z.union([
  z.object({
    ...evaluated,
    loads: z.object({ ...loadColumns, firstStop: wholes, stops: wholes }),
    flows: z.object({ first: wholes, loads: wholes, packages: wholes }),
    loadTo: z.object({ first: wholes, destination: terminals, load: wholes, otherwise: wholes }),
  }),
  z.object({
    ...evaluated,
    loads: z.object({ ...loadColumns, via1: wholes, via2: wholes, via3: via, via4: via }),
    riders: z.object(riders),
    relayRiders: z.optional(z.object({ ...riders, firstLoad: wholes, secondLoad: wholes })),
  }),
]);

const relayStage = z.object({ before: loadPlan, totalBefore: z.optional(money), basis: z.string() });

const planCost = z.looseObject({
  ...loadedCost,
  network: money,
  empties: money,
  total: money,
  fixed: money,
  lateness: z._default(money, 0),
});

const dayCosts = z.record(z.enum(COST_PARTS), money);
const storedPlan = z.looseObject({
  parameters,
  settings: routingSettings,
  siteIds: z.array(z.string()),
  loadPlan,
  lanes,
  cost: planCost,
  overDays: z.optional(z.object({ costs: z.array(dayCosts), serviceLevel: amount, planningDay: planCost })),
  table: z.optional(loadTable),
  lowerBound: z.optional(money),
  relayStage: z.optional(relayStage),
  report: z.looseObject({
    pairs: z.array(pairReport),
    workerSeconds: z.array(amount),
    faults: z.array(z.string()),
    notes: z.optional(z.array(z.string())),
    cancelled: z.boolean(),
    timeLimitReached: z.optional(z.boolean()),
    seconds: z.looseObject({ routing: amount, empties: amount }),
  }),
});

function within(columns: readonly (Int32Array | Uint16Array)[], rows: number, least: number, limit: number): boolean {
  return columns.every(
    (column) => column.length >= rows && column.subarray(0, rows).every((at) => at >= least && at < limit),
  );
}

const lanesFit = ({ from, to, count: length }: Lanes, siteCount: number): boolean =>
  within([from, to], length, 0, siteCount);

/** The load plan in today's form, if every index of it leads to something in the network and every package has its loads. */
function checked(stored: LoadPlan | EarlierLoadPlan, network: Network): LoadPlan | undefined {
  const [terminalCount, hubCount] = [network.terminals.length, network.hubs.length];
  const { assignment, sorted, lanes: loaded } = stored;
  const isSound =
    sorted.length === hubCount &&
    stored.loads.directCount <= stored.loads.count &&
    within([assignment.outbound, assignment.inbound], terminalCount, 0, hubCount) &&
    within([stored.loads.from, stored.loads.to], stored.loads.count, 0, terminalCount + hubCount) &&
    lanesFit(loaded, terminalCount + hubCount);
  const plan = isSound && ('flows' in stored ? stored : fromEarlierLoadPlan(stored));
  if (!plan) return undefined;
  const { loads, flows, loadTo } = plan;
  const indexesFit =
    within([loads.stops], loads.stops.length, 0, terminalCount + hubCount) &&
    within([loads.firstStop], loads.count + 1, 0, loads.stops.length + 1) &&
    within([flows.first], flows.packages.length + 1, 0, flows.loads.length + 1) &&
    within([loadTo.first], terminalCount + hubCount + 1, 0, loadTo.load.length + 1);
  if (!indexesFit) return undefined;
  const left = loads.packages.slice();
  try {
    forEachRoute(network, plan, (_origin, _destination, packages, chain) =>
      chain.forEach((load) => (left[load] -= packages)),
    );
  } catch {
    return undefined;
  }
  return left.every((packages) => packages === 0) ? plan : undefined;
}

/** The plan, if the data is a whole plan for this network. One that is not can be solved again. */
export function fromStoredPlan(data: unknown, network: Network): Plan | undefined {
  const stored = storedPlan.safeParse(data).data;
  const ids = siteIds(network);
  if (stored?.siteIds.join('\n') !== ids.join('\n') || !lanesFit(stored.lanes, ids.length)) return undefined;
  const { relayStage: stage, ...rest } = stored;
  const [own, before] = [checked(stored.loadPlan, network), stage && checked(stage.before, network)];
  if (!own || (stage && !before)) return undefined;
  return { ...rest, loadPlan: own, ...(stage && before && { relayStage: { ...stage, before } }) };
}
