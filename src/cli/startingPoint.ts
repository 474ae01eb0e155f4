import { InputError } from '../engine/inputError';
import { changeHub, type HubChange } from '../engine/location/hubChange';
import { Rehoming } from '../engine/location/rehoming';
import { ASSIGNMENT_METHODS, type Assignment } from '../engine/network/assignment';
import { nameAfterMove } from '../engine/network/hubNames';
import { buildModel, type Model } from '../engine/network/model';
import type { Hub, Network } from '../engine/network/network';
import { applyScenario } from '../engine/scenario/applyScenario';
import { assignScenario } from '../engine/scenario/assignScenario';
import { withLayout, withMethod } from '../engine/scenario/edits';
import { NO_EDITS, type Scenario } from '../engine/scenario/scenario';
import { listed, quote } from '../wording/text';
import type { Flags, FlagValues } from './command';
import { choiceFlag, parameterFlags } from './flags';
import { installedGazetteer } from './installedGazetteer';
import { READ_FLAGS } from './readFlags';
import { readNetwork } from './readNetwork';
import { PLAN_FLAGS, type PlanOrder } from './writePlan';

/** The flags of a command that starts where the studio would. */
export const START_FLAGS: Flags = {
  assignment: {
    type: 'string',
    value: 'METHOD',
    help: `${ASSIGNMENT_METHODS.join(', ')} (default: current where the network names current hubs, else optimised)`,
  },
  ...PLAN_FLAGS,
  ...READ_FLAGS,
};

/** A network as the studio would open it. `scenario` holds no edits: only pins, and what decides the assignment. */
export interface StartingPoint {
  readonly model: Model;
  readonly scenario: Scenario;
  readonly assignment: Assignment;
  readonly seconds: { readonly read: number; readonly assignment: number };
}

export async function readStartingPoint(
  operands: readonly string[],
  values: FlagValues,
  { settings }: PlanOrder,
): Promise<StartingPoint> {
  const method = choiceFlag(values, 'assignment', ASSIGNMENT_METHODS);
  const parameters = parameterFlags(values);
  const started = performance.now();
  const { network, notes, scenario: saved = NO_EDITS } = await readNetwork(operands, values);
  for (const line of notes) console.error(line);
  if (network.hubs.length === 0)
    throw new InputError('The network has no hubs. Add a table of hubs, or choose some with `linehaul locate`.');
  const model = buildModel({ ...network, parameters: { ...network.parameters, ...parameters } });
  const read = performance.now();
  const kept = { ...NO_EDITS, pins: saved.pins, method: saved.method, assignment: saved.assignment, routing: settings };
  const scenario = method ? withMethod(kept, method) : kept;
  const assignment = assignScenario(model, scenario);
  return {
    model,
    scenario,
    assignment,
    seconds: { read: (read - started) / 1000, assignment: (performance.now() - read) / 1000 },
  };
}

/** The index of the hub that a flag names. */
export function hubNamed({ hubs }: Network, id: string, flag: string): number {
  const hub = hubs.findIndex((site) => site.id === id);
  if (hub >= 0) return hub;
  throw new InputError(
    `--${flag}: there is no open hub ${quote(id)}. The network has ${listed(
      hubs.map((site) => site.id),
      30,
    )}.`,
  );
}

/** A scenario applied and assigned. */
export type Edited = Omit<StartingPoint, 'seconds'>;

/** One more change to the hubs, made as the studio makes it. */
export async function afterHubChange(baseline: Network, side: Edited, change: HubChange): Promise<Edited> {
  const after = changeHub(new Rehoming(side.model, side.assignment, side.scenario.pins), side.model.network, change);
  const town = 'position' in change ? (await installedGazetteer().nearest(change.position))?.label : undefined;
  const named = (site: Hub, hub: number): Hub => {
    const host = baseline.terminals.find(({ id }) => id === site.terminal);
    const isNewThere = host && !baseline.hubs.some(({ id, terminal }) => id === site.id && terminal === host.id);
    if (isNewThere) return { ...site, name: host.name };
    if (change.kind === 'add' && site.id === change.id) return { ...site, name: town ?? site.name };
    if (change.kind !== 'move' || hub !== change.hub) return site;
    const original = baseline.hubs.find(({ id }) => id === site.id);
    return { ...site, name: nameAfterMove(side.model.network.hubs[hub], original, site, town) };
  };
  const network = { ...baseline, hubs: after.model.network.hubs.map(named) };
  const scenario = withLayout(side.scenario, baseline, network, after.assignment);
  const model = buildModel(applyScenario(baseline, scenario));
  return { model, scenario, assignment: assignScenario(model, scenario) };
}
