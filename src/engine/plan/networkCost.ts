import type { Assignment } from '../network/assignment';
import type { Model } from '../network/model';
import { truckCapacity } from '../network/parameters';
import { trucksForSpace } from './trucks';

/** Whether longhaul pays for whole trucks or for fractions of them. */
export type Costing = 'whole-trucks' | 'smooth';

export interface NetworkCost {
  readonly sorting: number;
  readonly shuttle: number;
  readonly longhaul: number;
  readonly total: number;
}

/** Pure hub-and-spoke, recomputed from every shipment: the yardstick for all incremental costs. */
export function networkCost(
  model: Model,
  { outbound, inbound }: Assignment,
  costing: Costing = 'whole-trucks',
): NetworkCost {
  const { terminalCount, hubCount, parameters, freight, sortCost, terminalIn } = model;
  const { origin, destination, packages } = model.network.shipments;
  const truck = truckCapacity(parameters);
  const betweenHubs = new Float64Array(hubCount * hubCount);
  let sorting = 0;
  for (let shipment = 0; shipment < packages.length; shipment++) {
    const first = outbound[origin[shipment]];
    const second = inbound[destination[shipment]];
    betweenHubs[first * hubCount + second] += packages[shipment];
    const atFirst =
      terminalIn[first] === origin[shipment] || terminalIn[first] === destination[shipment] ? 0 : sortCost[first];
    const atSecond = first === second || terminalIn[second] === destination[shipment] ? 0 : sortCost[second];
    sorting += (packages[shipment] % parameters.trailer_capacity) * (atFirst + atSecond);
  }

  let longhaul = 0;
  betweenHubs.forEach((flow, lane) => {
    longhaul += model.costBetweenHubs[lane] * (costing === 'smooth' ? flow / truck : trucksForSpace(flow, truck));
  });

  const roundTrip = (terminal: number, hub: number): number =>
    model.costToHub[terminal * hubCount + hub] + model.costFromHub[terminal * hubCount + hub];
  let shuttle = 0;
  for (let terminal = 0; terminal < terminalCount; terminal++) {
    const out = trucksForSpace(freight.sent[terminal], truck);
    const back = trucksForSpace(freight.received[terminal], truck);
    shuttle +=
      outbound[terminal] === inbound[terminal]
        ? roundTrip(terminal, outbound[terminal]) * Math.max(out, back)
        : roundTrip(terminal, outbound[terminal]) * out + roundTrip(terminal, inbound[terminal]) * back;
  }

  return { sorting, shuttle, longhaul, total: sorting + shuttle + longhaul };
}
