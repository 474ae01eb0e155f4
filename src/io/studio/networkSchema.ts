import { readTimeOfDay } from '../../engine/network/clock';
import { daysOf, isWeekday, MOST_DAYS } from '../../engine/network/history';
import { MOST_HUBS_PASSED, type TableEdits } from '../../engine/network/loadTable';
import { MOST_SORT_HOURS, type Hub, type Network, type Shipments, type Terminal } from '../../engine/network/network';
import type { PairValues } from '../../engine/network/pairValues';
import { parseParameter } from '../../engine/network/parameterRules';
import { DEFAULT_PARAMETERS, isParameterName, type Parameters } from '../../engine/network/parameters';
import { MOST_HOURS, MOST_TRUCK_COST, type LaneTermEdit, type PromiseEdit } from '../../engine/network/terms';
import { MOST_TERMINALS } from '../limits';
import * as z from 'zod/mini';

// The mini build never compiles its checks with `eval`, which the page's security policy forbids.

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

export function areDistinct(ids: readonly string[]): boolean {
  return new Set(ids).size === ids.length;
}

export const id = z.string().check(z.minLength(1));
export const amount = z.number().check(z.gte(0));
const degrees = (most: number): z.ZodMiniNumber<number> => z.number().check(z.gte(-most), z.lte(most));
const position = { latitude: degrees(90), longitude: degrees(180) };
// Any time zone will do: the work may come from a browser that knows more of them.
const site = { id, name: z.string(), ...position, timezone: z.string() };
const hubFigures = {
  sortCapacity: z.optional(amount),
  sortCost: z.optional(amount),
  fixedCost: z.optional(amount),
  sortHours: z.optional(amount.check(z.lte(MOST_SORT_HOURS))),
};
const timeOfDay = z.string().check(z.refine((text) => readTimeOfDay(text) === text, 'not a time of day'));

export const terminal: z.ZodMiniType<Terminal> = z.looseObject({
  ...site,
  ...hubFigures,
  loadDoors: z.optional(amount),
  currentHub: z.optional(id),
  cutTime: z.optional(timeOfDay),
  dueTime: z.optional(timeOfDay),
});

const hubFields = {
  ...site,
  ...hubFigures,
  measuredAt: z.optional(z.object(position)),
  distancesFrom: z.optional(id),
  terminal: z.optional(id),
};

export const hub: z.ZodMiniType<Hub> = z.looseObject(hubFields);

/** A candidate that was typed has no id until a search chooses it. */
export const candidateSite: z.ZodMiniType<Hub> = z.looseObject({ ...hubFields, id: z.string() });

export const someParameters: z.ZodMiniType<Partial<Parameters>> = z.pipe(
  z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
  z.transform((given, { issues }) => {
    const known = Object.entries(given).flatMap(([name, value]) => {
      if (isParameterName(name) && succeeds(() => parseParameter(name, value)))
        return [[name, parseParameter(name, value)]];
      issues.push({ code: 'custom', message: 'not a valid parameter', path: [name], input: value });
      return [];
    });
    return Object.fromEntries(known);
  }),
);

/** A parameter that came after the work was saved takes its default. */
export const parameters: z.ZodMiniType<Parameters> = z.pipe(
  someParameters,
  z.transform((given) => ({ ...DEFAULT_PARAMETERS, ...given })),
);

function isInOrder({ origin, destination, packages, cube, deviation }: Shipments, terminalCount: number): boolean {
  if ([origin, destination, cube, deviation].some((column) => column && column.length !== packages.length))
    return false;
  if ([cube, deviation].some((column) => column?.some((value) => !(value >= 0 && value < Infinity)))) return false;
  let last = -1;
  for (let shipment = 0; shipment < packages.length; shipment++) {
    const [from, to] = [origin[shipment], destination[shipment]];
    if (from === to || from >= terminalCount || to >= terminalCount || packages[shipment] <= 0) return false;
    if (from * terminalCount + to <= last) return false;
    last = from * terminalCount + to;
  }
  return true;
}

const distances = z
  .object({ ids: z.array(id), miles: z.instanceof(Float64Array) })
  .check(
    z.refine(
      ({ ids, miles }) => miles.length === ids.length ** 2 && !miles.some((given) => given < 0 || given === Infinity),
      'not a table of distances',
    ),
  );

const truckCost = amount.check(z.lte(MOST_TRUCK_COST));
const hours = amount.check(z.lte(MOST_HOURS));

function pairValues(most: number): z.ZodMiniType<PairValues> {
  const isSound = ({ ids, cells, values }: PairValues): boolean =>
    areDistinct(ids) &&
    cells.length === values.length &&
    cells.every((cell, at) => cell > (cells[at - 1] ?? -1) && cell < ids.length ** 2) &&
    values.every((value) => value >= 0 && value <= most);
  const table = z.object({ ids: z.array(id), cells: z.instanceof(Int32Array), values: z.instanceof(Float64Array) });
  return table.check(z.refine(isSound, 'not a table of pairs'));
}

export const laneTermEdits: z.ZodMiniType<readonly LaneTermEdit[]> = z.array(
  z.object({
    from: id,
    to: id,
    truckCost: z.optional(truckCost),
    hours: z.optional(hours),
    closed: z.optional(z.boolean()),
    setAt: z.optional(z.tuple([z.object(position), z.object(position)])),
  }),
);

export const promiseEdits: z.ZodMiniType<readonly PromiseEdit[]> = z.array(
  z.object({ from: id, to: id, hours: z.optional(hours), days: z.optional(hours) }),
);

const laneTerms = z.object({
  table: z.optional(
    z.object({
      truckCost: z.optional(pairValues(MOST_TRUCK_COST)),
      hours: z.optional(pairValues(MOST_HOURS)),
      closed: z.optional(pairValues(1)),
    }),
  ),
  edits: z.optional(laneTermEdits),
});

const promises = z.object({
  table: z.optional(pairValues(MOST_HOURS)),
  dayTable: z.optional(pairValues(MOST_HOURS)),
  edits: z.optional(promiseEdits),
});

const dayOfFreight = z.object({
  origin: z.instanceof(Uint16Array),
  destination: z.instanceof(Uint16Array),
  packages: z.instanceof(Int32Array),
  cube: z.optional(z.instanceof(Float64Array)),
  deviation: z.optional(z.instanceof(Float64Array)),
});

const sites = z.instanceof(Uint16Array);
/** Whether the columns are of one length, and all that are `indexes` lead to one of the ids. */
export const areColumns = (
  ids: readonly string[],
  indexes: readonly Uint16Array[],
  others: readonly ArrayLike<number>[],
): boolean =>
  areDistinct(ids) &&
  [...indexes, ...others].every(({ length }) => length === indexes[0].length) &&
  indexes.every((column) => column.every((index) => index < ids.length));

const vias = z.array(z.object({ from: id, to: id, via: z.array(id).check(z.maxLength(MOST_HUBS_PASSED)) }));
const tableForm = z.object({
  layout: z.enum(['list', 'matrix']),
  transposed: z.optional(z.boolean()),
  headings: z.array(z.object({ field: z.enum(['at', 'destination', 'next', 'via', 'locked']), text: z.string() })),
  labels: z.array(z.string()),
});
export const loadTable = z
  .object({
    ids: z.array(id),
    at: sites,
    destination: sites,
    next: sites,
    locked: z.instanceof(Uint8Array),
    vias,
    form: z.optional(tableForm),
    buildings: z.optional(z.array(z.object({ hub: id, terminal: id }))),
    listsExceptions: z.optional(z.boolean()),
  })
  .check(
    z.refine(
      ({ ids, at, destination, next, locked }) => areColumns(ids, [at, destination, next], [locked]),
      'not a load plan',
    ),
  );
export const tableEdits: z.ZodMiniType<TableEdits> = z.object({
  rows: z.array(z.object({ at: id, destination: id, next: z.optional(id), locked: z.optional(z.boolean()) })),
  vias,
});

const actuals = z
  .object({
    ids: z.array(id),
    from: sites,
    to: sites,
    trucks: z.instanceof(Float64Array),
    cost: z.instanceof(Float64Array),
  })
  .check(
    z.refine(({ ids, from, to, trucks, cost }) => areColumns(ids, [from, to], [trucks, cost]), 'not a table of lanes'),
  );

const date = z
  .string()
  .check(z.refine((text) => isWeekday(text) || z.iso.date().safeParse(text).success, 'not a date'));

const freightHistory = z
  .object({
    days: z.array(z.object({ date, shipments: dayOfFreight, packages: amount })).check(z.maxLength(MOST_DAYS)),
    planningDay: z.string(),
    leftOut: z.array(date),
  })
  .check(
    z.refine(({ days }) => areDistinct(days.map((day) => day.date)), 'a date stands twice'),
    z.refine((history) => daysOf(history, history.planningDay).length > 0, 'the planning day has no freight'),
  );

export const network: z.ZodMiniType<Network> = z
  .object({
    name: z.string(),
    terminals: z.array(terminal).check(z.minLength(1), z.maxLength(MOST_TERMINALS)),
    hubs: z.array(hub),
    shipments: dayOfFreight,
    history: z.optional(freightHistory),
    distances: z.optional(distances),
    laneTerms: z.optional(laneTerms),
    promises: z.optional(promises),
    loadPlan: z.optional(z.object({ table: z.optional(loadTable), edits: z.optional(tableEdits) })),
    actuals: z.optional(actuals),
    parameters,
  })
  .check(
    z.refine(
      ({ terminals, hubs }) => areDistinct([...terminals, ...hubs].map((one) => one.id)),
      'two sites have one id',
    ),
    z.refine(
      ({ shipments, history, terminals }) =>
        [{ shipments }, ...(history?.days ?? [])].every((day) => isInOrder(day.shipments, terminals.length)),
      'the freight does not fit the terminals',
    ),
  );
