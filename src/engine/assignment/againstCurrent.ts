import { fixedCost, withHubs, withShipments, type Model } from '../network/model';
import { shipmentsFromMatrix, type Hub, type Shipments } from '../network/network';
import { seededRandom, type Random } from '../random';
import { assignTerminals } from './assign';
import type { Assignment } from './assignment';
import { networkCost } from './networkCost';

const SPREADS = [0.05, 0.1, 0.15] as const;
export const VARYING_DAYS = 20;

/** A day's saving over many days on which volumes have this standard deviation. */
export interface VaryingSaving {
  readonly spread: number;
  readonly mean: number;
  readonly least: number;
  readonly most: number;
}

export interface AgainstCurrent {
  /** Terminals that are on another hub, with the current one as an index into `currentHubs`. */
  readonly differing: readonly { readonly terminal: number; readonly currentHub: number }[];
  /** The current network's cost a day, and how much less the other costs; fixed costs are in both. */
  readonly currentCost: number;
  readonly saving: number;
  readonly varying: readonly VaryingSaving[];
}

/**
 * Compares an assignment with each terminal on its current hub among `currentHubs`, for the same freight.
 * Part of a nominal saving is trucks packed to one day's exact volumes: varying days show how much of it lasts.
 */
export function compareWithCurrent(
  model: Model,
  assignment: Assignment,
  currentHubs: readonly Hub[],
  seed: number = 1,
): AgainstCurrent {
  const currentModel = withHubs(model, currentHubs);
  const current = assignTerminals(currentModel, { method: 'current' });
  const costOn = (side: Model, hubsOf: Assignment, shipments: Shipments): number =>
    networkCost(withShipments(side, shipments), hubsOf).total + fixedCost(side.network);
  const savingOn = (shipments: Shipments): number =>
    costOn(currentModel, current, shipments) - costOn(model, assignment, shipments);
  const { hubs, shipments } = model.network;
  const random = seededRandom(seed);
  return {
    differing: Array.from(current.outbound, (currentHub, terminal) => ({ terminal, currentHub })).filter(
      ({ terminal, currentHub }) =>
        [assignment.outbound[terminal], assignment.inbound[terminal]].some(
          (hub) => hubs[hub].id !== currentHubs[currentHub].id,
        ),
    ),
    currentCost: costOn(currentModel, current, shipments),
    saving: savingOn(shipments),
    varying: SPREADS.map((spread) => {
      const savings = Array.from({ length: VARYING_DAYS }, () => savingOn(varyingDay(model, spread, random)));
      const mean = savings.reduce((sum, saving) => sum + saving) / VARYING_DAYS;
      return { spread, mean, least: Math.min(...savings), most: Math.max(...savings) };
    }),
  };
}

/** Each terminal has a busier or a quieter day, and sends that much more or less of everything. Rounding is unbiased. */
export function varyingDay({ network, terminalCount }: Model, spread: number, random: Random): Shipments {
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const factors = network.terminals.map(() => Math.max(0, 1 + spread * normal()));
  const { origin, destination, packages } = network.shipments;
  const matrix = new Int32Array(terminalCount * terminalCount);
  for (let shipment = 0; shipment < packages.length; shipment++) {
    const varied = packages[shipment] * factors[origin[shipment]];
    matrix[origin[shipment] * terminalCount + destination[shipment]] = Math.floor(varied + random());
  }
  return shipmentsFromMatrix(matrix, terminalCount);
}
