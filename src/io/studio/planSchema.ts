import * as z from 'zod/mini';
import { siteIds, type Network } from '../../engine/network/network';
import { EFFORTS, ROUTING_METHODS, type PairState, type Plan, type RoutingSettings } from '../../engine/plan';
import { NO_SITE, type Lanes } from '../../engine/routing/loadPlan';
import { amount, parameters } from './networkSchema';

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

const loadedCost = {
  sorting: z.number(),
  shuttle: z.number(),
  longhaul: z.number(),
  direct: z.number(),
  loaded: z.number(),
};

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

const plan: z.ZodMiniType<Plan> = z.looseObject({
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
  cost: z.looseObject({
    ...loadedCost,
    network: z.number(),
    empties: z.number(),
    total: z.number(),
    fixed: z.number(),
  }),
  lowerBound: z.optional(z.number()),
  report: z.looseObject({
    pairs: z.array(pairReport),
    workerSeconds: z.array(amount),
    faults: z.array(z.string()),
    notes: z.optional(z.array(z.string())),
    cancelled: z.boolean(),
    seconds: z.looseObject({ routing: amount, empties: amount }),
  }),
});

/** Whether every index of the plan leads to something in the network. */
function fits({ siteIds: ids, loadPlan, lanes: allLanes }: Plan, network: Network): boolean {
  const { assignment, loads, riders, sorted } = loadPlan;
  const [terminalCount, hubCount] = [network.terminals.length, network.hubs.length];
  const within = (
    columns: readonly (Int32Array | Uint16Array)[],
    length: number,
    least: number,
    limit: number,
  ): boolean =>
    columns.every(
      (column) =>
        column.length >= length && column.subarray(0, length).every((index) => index >= least && index < limit),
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
export function readPlan(data: unknown, network: Network): Plan | undefined {
  const read = plan.safeParse(data);
  return read.success && fits(read.data, network) ? read.data : undefined;
}
