// A plan as studio files and the browser's store hold it: a load's path is in columns. Format 1 has no relays.
import * as z from 'zod/mini';
import { siteIds, type Network } from '../../engine/network/network';
import { sitesPassed, tabulateLoads, type Lanes, type LoadPlan, type Riders } from '../../engine/plan/loadPlan';
import { EFFORTS, ROUTING_METHODS, type PairState, type Plan, type RoutingSettings } from '../../engine/plan/plan';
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

const riders = { first: wholes, origin: terminals, destination: terminals, packages: wholes };

const storedLoadPlan = z.looseObject({
  assignment: z.object({ outbound: wholes, inbound: wholes }),
  loads: z.looseObject({
    count,
    directCount: count,
    from: wholes,
    via1: wholes,
    via2: wholes,
    via3: z.optional(wholes),
    via4: z.optional(wholes),
    to: wholes,
    packages: reals,
    trailers: wholes,
  }),
  riders: z.looseObject(riders),
  relayRiders: z.optional(z.looseObject({ ...riders, firstLoad: wholes, secondLoad: wholes })),
  lanes,
  sorted: reals,
  cost: z.looseObject(loadedCost),
});

const relayStage = z.looseObject({
  before: storedLoadPlan,
  totalBefore: z.optional(money),
  choices: z.looseObject({
    amounts: z.record(z.string(), count),
    truckCost: reals,
    driveHours: reals,
    space: reals,
  }),
  basis: z.string(),
});

const storedPlan = z.looseObject({
  parameters,
  settings: routingSettings,
  siteIds: z.array(z.string()),
  loadPlan: storedLoadPlan,
  lanes,
  cost: z.looseObject({ ...loadedCost, network: money, empties: money, total: money, fixed: money }),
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

type StoredPlan = z.output<typeof storedPlan>;
type StoredLoadPlan = z.output<typeof storedLoadPlan>;

function within(columns: readonly (Int32Array | Uint16Array)[], rows: number, least: number, limit: number): boolean {
  return columns.every(
    (column) => column.length >= rows && column.subarray(0, rows).every((at) => at >= least && at < limit),
  );
}

const viaColumns = ({ via1, via2, via3, via4 }: StoredLoadPlan['loads']): Int32Array[] =>
  [via1, via2, via3, via4].filter((column) => column !== undefined);

/** Whether every index of the plan leads to something in the network. */
function fits({ siteIds: ids, loadPlan, lanes: allLanes, relayStage: stage }: StoredPlan, network: Network): boolean {
  const [terminalCount, hubCount] = [network.terminals.length, network.hubs.length];
  const lanesFit = ({ from, to, count: length }: Lanes): boolean => within([from, to], length, 0, ids.length);
  const ridersFit = ({ first, origin, destination, packages }: Riders, groups: number): boolean =>
    within([first], groups + 1, 0, packages.length + 1) &&
    within([origin, destination], first[groups], 0, terminalCount);
  const loadPlanFits = ({ assignment, loads, relayRiders: relayed, sorted, ...rest }: StoredLoadPlan): boolean =>
    sorted.length === hubCount &&
    loads.directCount <= loads.count &&
    within([assignment.outbound, assignment.inbound], terminalCount, 0, hubCount) &&
    within([loads.from, loads.to], loads.count, 0, ids.length) &&
    within(viaColumns(loads), loads.count, NO_SITE, ids.length) &&
    ridersFit(rest.riders, loads.directCount) &&
    (!relayed ||
      (ridersFit(relayed, relayed.firstLoad.length) &&
        within([relayed.firstLoad], relayed.firstLoad.length, 0, loads.count) &&
        within([relayed.secondLoad], relayed.firstLoad.length, -1, loads.count))) &&
    lanesFit(rest.lanes);
  const hubLanes = stage ? [stage.choices.truckCost, stage.choices.driveHours, stage.choices.space] : [];
  return (
    ids.join('\n') === siteIds(network).join('\n') &&
    loadPlanFits(loadPlan) &&
    lanesFit(allLanes) &&
    (!stage || loadPlanFits(stage.before)) &&
    hubLanes.every(({ length }) => length === hubCount ** 2)
  );
}

/** The plan, if the data is a whole plan for this network. One that is not can be solved again. */
export function fromStoredPlan(data: unknown, network: Network): Plan | undefined {
  const stored = storedPlan.safeParse(data).data;
  if (!stored || !fits(stored, network)) return undefined;
  const { loadPlan, relayStage: stage, ...rest } = stored;
  return {
    ...rest,
    loadPlan: fromStoredLoadPlan(loadPlan),
    ...(stage && { relayStage: { ...stage, before: fromStoredLoadPlan(stage.before) } }),
  };
}

function fromStoredLoadPlan(stored: StoredLoadPlan): LoadPlan {
  const { count: length, directCount, from, to, packages, trailers } = stored.loads;
  const columns = [from, ...viaColumns(stored.loads), to];
  const rows = Array.from({ length }, (_, load) => ({
    path: columns.map((column) => column[load]).filter((site) => site !== NO_SITE),
    packages: packages[load],
    trailers: trailers[load],
  }));
  return { ...stored, loads: tabulateLoads(rows, directCount) };
}

export function toStoredPlan(plan: Plan): object {
  const stage = plan.relayStage;
  return {
    ...plan,
    loadPlan: toStoredLoadPlan(plan.loadPlan),
    ...(stage && { relayStage: { ...stage, before: toStoredLoadPlan(stage.before) } }),
  };
}

function toStoredLoadPlan(plan: LoadPlan): object {
  const { firstStop: _firstStop, stops: _stops, ...columns } = plan.loads;
  const passed = Array.from(columns.from, (_, load) => sitesPassed(plan.loads, load));
  const [via1, via2, via3, via4] = [0, 1, 2, 3].map((stop) =>
    Int32Array.from(passed, (sites) => sites[stop] ?? NO_SITE),
  );
  const hasLongPaths = passed.some((sites) => sites.length > 2);
  return { ...plan, loads: { ...columns, via1, via2, ...(hasLongPaths && { via3, via4 }) } };
}
