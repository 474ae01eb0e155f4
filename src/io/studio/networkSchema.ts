import * as z from 'zod/mini';
import type { Hub, Network, Shipments, Terminal } from '../../engine/network/network';
import { parseParameter } from '../../engine/network/parameterRules';
import { DEFAULT_PARAMETERS, isParameterName, type Parameters } from '../../engine/network/parameters';
import { MOST_TERMINALS } from '../limits';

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

export const terminal: z.ZodMiniType<Terminal> = z.looseObject({
  ...site,
  loadDoors: z.optional(amount),
  currentHub: z.optional(id),
});

export const hub: z.ZodMiniType<Hub> = z.looseObject({
  ...site,
  sortCapacity: z.optional(amount),
  sortCost: z.optional(amount),
  fixedCost: z.optional(amount),
  measuredAt: z.optional(z.object(position)),
  distancesFrom: z.optional(id),
});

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

function isInOrder({ origin, destination, packages }: Shipments, terminalCount: number): boolean {
  if (origin.length !== packages.length || destination.length !== packages.length) return false;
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

export const network: z.ZodMiniType<Network> = z
  .object({
    name: z.string(),
    terminals: z.array(terminal).check(z.minLength(1), z.maxLength(MOST_TERMINALS)),
    hubs: z.array(hub),
    shipments: z.object({
      origin: z.instanceof(Uint16Array),
      destination: z.instanceof(Uint16Array),
      packages: z.instanceof(Int32Array),
    }),
    distances: z.optional(distances),
    parameters,
  })
  .check(
    z.refine(
      ({ terminals, hubs }) => areDistinct([...terminals, ...hubs].map((one) => one.id)),
      'two sites have one id',
    ),
    z.refine(
      ({ shipments, terminals }) => isInOrder(shipments, terminals.length),
      'the freight does not fit the terminals',
    ),
  );
