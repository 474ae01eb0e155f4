// A plan as studio files and the browser's store hold it: format 1, with a load's path in four columns.
import * as z from 'zod/mini';
import { siteIds, type Network } from '../../engine/network/network';
import { EFFORTS, ROUTING_METHODS, type PairState, type Plan, type RoutingSettings } from '../../engine/plan';
import { sitesPassed, tabulateLoads, type Lanes } from '../../engine/routing/loadPlan';
import { amount, parameters } from './networkSchema';

const NO_SITE = -1;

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

const storedPlan = z.looseObject({
  parameters,
  settings: routingSettings,
  siteIds: z.array(z.string()),
  loadPlan: z.looseObject({
    assignment: z.object({ outbound: wholes, inbound: wholes }),
    loads: z.looseObject({
      count,
      directCount: count,
      from: wholes,
      via1: wholes,
      via2: wholes,
      to: wholes,
      packages: reals,
      trailers: wholes,
    }),
    riders: z.looseObject({ first: wholes, origin: terminals, destination: terminals, packages: wholes }),
    lanes,
    sorted: reals,
    cost: z.looseObject(loadedCost),
  }),
  lanes,
  cost: z.looseObject({ ...loadedCost, network: money, empties: money, total: money, fixed: money }),
  lowerBound: z.optional(money),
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

type StoredPlan = z.output<typeof storedPlan>;

/** Whether every index of the plan leads to something in the network. */
function fits({ siteIds: ids, loadPlan, lanes: allLanes }: StoredPlan, network: Network): boolean {
  const { assignment, loads, riders, sorted } = loadPlan;
  const [terminalCount, hubCount] = [network.terminals.length, network.hubs.length];
  const within = (columns: (Int32Array | Uint16Array)[], rows: number, least: number, limit: number): boolean =>
    columns.every(
      (column) => column.length >= rows && column.subarray(0, rows).every((at) => at >= least && at < limit),
    );
  const lanesFit = ({ from, to, count: length }: Lanes): boolean => within([from, to], length, 0, ids.length);
  return (
    ids.join('\n') === siteIds(network).join('\n') &&
    sorted.length === hubCount &&
    loads.directCount <= loads.count &&
    within([assignment.outbound, assignment.inbound], terminalCount, 0, hubCount) &&
    within([loads.from, loads.to], loads.count, 0, ids.length) &&
    within([loads.via1, loads.via2], loads.count, NO_SITE, ids.length) &&
    within([riders.first], loads.directCount + 1, 0, riders.packages.length + 1) &&
    within([riders.origin, riders.destination], riders.first[loads.directCount], 0, terminalCount) &&
    lanesFit(loadPlan.lanes) &&
    lanesFit(allLanes)
  );
}

/** The plan, if the data is a whole plan for this network. One that is not can be solved again. */
export function fromStoredPlan(data: unknown, network: Network): Plan | undefined {
  const stored = storedPlan.safeParse(data).data;
  if (!stored || !fits(stored, network)) return undefined;
  const { count: length, directCount, from, via1, via2, to, packages, trailers } = stored.loadPlan.loads;
  const rows = Array.from({ length }, (_, load) => ({
    path: [from[load], via1[load], via2[load], to[load]].filter((site) => site !== NO_SITE),
    packages: packages[load],
    trailers: trailers[load],
  }));
  return { ...stored, loadPlan: { ...stored.loadPlan, loads: tabulateLoads(rows, directCount) } };
}

/** Throws for a load that passes more than two hubs, which format 1 cannot hold. */
export function toStoredPlan(plan: Plan): object {
  const { firstStop: _firstStop, stops: _stops, ...columns } = plan.loadPlan.loads;
  const passed = Array.from(columns.from, (_, load) => sitesPassed(plan.loadPlan.loads, load));
  if (passed.some((sites) => sites.length > 2)) throw new Error('A load passes more hubs than a saved plan can hold.');
  const [via1, via2] = [0, 1].map((stop) => Int32Array.from(passed, (sites) => sites[stop] ?? NO_SITE));
  return { ...plan, loadPlan: { ...plan.loadPlan, loads: { ...columns, via1, via2 } } };
}
