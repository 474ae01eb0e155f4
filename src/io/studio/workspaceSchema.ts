import { InputError } from '../../engine/inputError';
import { ASSIGNMENT_METHODS } from '../../engine/network/assignment';
import { DEFAULT_PARAMETERS, isParameterName, PARAMETER_NAMES } from '../../engine/network/parameters';
import { FREIGHT_ENDS } from '../../engine/network/sampledDays';
import { scalingKey } from '../../engine/scenario/editedShipments';
import type { Scenario } from '../../engine/scenario/scenario';
import {
  amount,
  areColumns,
  areDistinct,
  candidateSite,
  hub,
  id,
  laneTermEdits,
  network,
  promiseEdits,
  someParameters,
  tableEdits,
  terminal,
} from './networkSchema';
import { FORMAT_VERSION, type SavedWorkspace } from './savedWork';
import { routingSettings } from './storedPlan';
import * as z from 'zod/mini';

const ids = z.array(id);

const dayCount = z.number().check(z.gte(1));

const addedFreight = z
  .object({
    name: z.string(),
    notes: z.array(z.string()),
    ids,
    origin: z.instanceof(Uint16Array),
    destination: z.instanceof(Uint16Array),
    packages: z.instanceof(Float64Array),
    cube: z.optional(z.instanceof(Float64Array)),
    days: dayCount,
  })
  .check(
    z.refine(
      ({ ids: sites, origin, destination, packages, cube = packages }) =>
        areColumns(sites, [origin, destination], [packages, cube]) &&
        packages.every((given, at) => given > 0 && cube[at] >= 0 && given + cube[at] < Infinity),
      'not a table of freight',
    ),
  );

const storedScenario = z.looseObject({
  hubs: z.array(hub),
  closedHubs: ids,
  lockedHubs: ids,
  outage: z.optional(z.object({ hubs: ids, days: dayCount })),
  terminals: z.array(terminal),
  removedTerminals: ids,
  freightScale: amount,
  terminalFreight: z.array(z.object({ terminal: id, scale: amount, like: z.optional(id) })),
  growth: z.optional(
    z.array(z.object({ name: z.string(), terminals: ids, ends: z.enum(FREIGHT_ENDS), scale: amount })),
  ),
  addedFreight: z.optional(z.array(addedFreight)),
  earlierScaling: z.optional(z.nullable(z.string())),
  parameters: someParameters,
  laneTerms: z.optional(laneTermEdits),
  promises: z.optional(promiseEdits),
  loadPlan: z.optional(tableEdits),
  mended: z.optional(z.object({ layout: z.string(), edits: tableEdits })),
  refusedLoads: z.optional(z.array(z.object({ at: id, next: id }))),
  pins: z.array(z.looseObject({ terminal: id, hub: id })),
  method: z.optional(z.enum(ASSIGNMENT_METHODS)),
  assignment: z.optional(z.object({ terminals: ids, outbound: ids, inbound: ids })),
  routing: routingSettings,
  split: z.optional(
    z.object({ from: z.string(), to: z.string(), earlier: z.number(), reassignment: z.number(), hubs: z.number() }),
  ),
});

const scenario: z.ZodMiniType<Scenario> = z.pipe(
  storedScenario,
  z.transform((stored) => ({ earlierScaling: scalingKey(stored), ...stored })),
);

/** Earlier releases recorded only that all key figures were confirmed at once. */
type StoredWorkspace = SavedWorkspace & { readonly figuresConfirmed?: boolean };

/** For work that was saved without the record, its values are the only evidence of what was given. */
function withGivenParameters(saved: StoredWorkspace): SavedWorkspace {
  if (saved.givenParameters || saved.synthetic) return saved;
  const { parameters } = saved.baseline;
  const given = PARAMETER_NAMES.filter(
    (name) => saved.figuresConfirmed || parameters[name] !== DEFAULT_PARAMETERS[name],
  );
  return given.length > 0 ? { ...saved, givenParameters: given } : saved;
}

const parameterNames = z.pipe(
  z.array(z.string()),
  z.transform((names) => names.filter(isParameterName)),
);

const workspace: z.ZodMiniType<StoredWorkspace> = z
  .object({
    baseline: network,
    synthetic: z.boolean(),
    figuresConfirmed: z.optional(z.boolean()),
    givenParameters: z.optional(parameterNames),
    candidates: z.optional(z.object({ sites: z.array(candidateSite), areUsed: z.boolean() })),
    scenarios: z.array(z.object({ id, name: z.string(), isAutoNamed: z.optional(z.boolean()), scenario })),
    activeId: id,
  })
  .check(
    z.refine(({ scenarios }) => areDistinct(scenarios.map((one) => one.id)), 'two scenarios have one id'),
    z.refine(({ scenarios, activeId }) => scenarios.some((one) => one.id === activeId), 'the open scenario is missing'),
  );

/** The one way back for saved work, from a file or from the browser's store. `what` names it in messages. */
export function readWorkspace(what: string, version: unknown, data: unknown): SavedWorkspace {
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(
      `${what} was saved by a newer version of Linehaul Studio: it has format ${version}, and this version reads up to format ${FORMAT_VERSION}. Update Linehaul Studio to open it.`,
    );
  }
  // Each format only adds to the workspace of the one before, so one schema reads them all.
  if (version !== 1 && version !== 2 && version !== FORMAT_VERSION)
    throw new InputError(`${what} is damaged: it has no format version.`);
  const read = workspace.safeParse(data);
  if (read.success) return withGivenParameters(read.data);
  const [{ path, code, message }] = read.error.issues;
  const fault = code === 'custom' ? message : 'missing or not valid';
  throw new InputError(`${what} is damaged (${path.length > 0 ? path.join('.') : 'the workspace'}: ${fault}).`);
}
