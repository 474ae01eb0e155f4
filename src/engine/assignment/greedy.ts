import { NO_HUB } from '../network/pins';
import { bestChoice, sameChoice, type Price } from './choose';
import type { HubChoice, Rules } from './rules';
import type { Traffic } from './traffic';

/** Each change lowers the cost, so passes end by themselves, unless full hubs push terminals to and fro. */
const MOST_PASSES = 30;

/** The terminals in falling order of less-than-trailerload volume. */
export function byInfluence({ sentToSort, receivedToSort }: Traffic): number[] {
  const volume = sentToSort.map((sent, terminal) => sent + receivedToSort[terminal]);
  return Array.from(volume.keys()).sort((first, second) => volume[second] - volume[first]);
}

/** Gives each terminal in `order` its best choice, and goes round again until none changes. The others stay put. */
export function assignGreedily(
  traffic: Traffic,
  rules: Rules,
  price: Price,
  order: readonly number[],
  passes: number = MOST_PASSES,
): void {
  const waiting = order.filter((terminal) => traffic.outbound[terminal] === NO_HUB);
  const priceWithWaiting: Price = (_, terminal, choice) =>
    price(traffic, terminal, choice) + straightToPartners(traffic, terminal, choice, waiting);
  for (let pass = 0, changed = true; changed && pass < passes; pass++) {
    changed = false;
    for (const terminal of order) {
      if (waiting[0] === terminal) waiting.shift();
      const choice = bestChoice(traffic, rules, terminal, priceWithWaiting);
      if (sameChoice(choice, traffic.choiceOf(terminal))) continue;
      traffic.assign(terminal, choice);
      changed = true;
    }
  }
}

/** Partners that have no hub yet count as reached straight from the terminal's hub. */
function straightToPartners(
  traffic: Traffic,
  terminal: number,
  { outbound, inbound }: HubChoice,
  partners: readonly number[],
): number {
  const { terminalCount, hubCount, costToHub, costFromHub, freight } = traffic.model;
  let cost = 0;
  for (let index = 0; index < partners.length; index++) {
    const partner = partners[index];
    cost +=
      freight.matrix[terminal * terminalCount + partner] * costFromHub[partner * hubCount + outbound] +
      freight.matrix[partner * terminalCount + terminal] * costToHub[partner * hubCount + inbound];
  }
  return cost * traffic.trucksPerPackage;
}
