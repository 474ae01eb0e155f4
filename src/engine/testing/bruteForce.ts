import type { HubChoice } from '../assignment/rules';
import type { Assignment } from '../network/assignment';

/** Every way to pick one item from each list. */
export function* everyPick<Item>(lists: readonly (readonly Item[])[]): Generator<Item[]> {
  if (lists.length === 0) yield [];
  else for (const rest of everyPick(lists.slice(1))) for (const item of lists[0]) yield [item, ...rest];
}

export function everySubset<Item>(items: readonly Item[], size: number): Item[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, index) => everySubset(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]));
}

export function everyAssignment(choices: readonly (readonly HubChoice[])[]): Assignment[] {
  return Array.from(everyPick(choices), (picked) => ({
    outbound: Int32Array.from(picked, (choice) => choice.outbound),
    inbound: Int32Array.from(picked, (choice) => choice.inbound),
  }));
}
