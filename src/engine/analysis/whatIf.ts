import { assignTerminals } from '../assignment/assign';
import type { Assignment } from '../assignment/assignment';
import type { Pin } from '../assignment/pins';
import { freightOf } from '../network/freight';
import type { Model } from '../network/model';
import type { Shipments } from '../network/network';

export interface WhatIfOptions {
  readonly pins?: readonly Pin[];
  /** From 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

/** Every what-if assigns greedily: it is quick, and has no chance in it, so a change of hub has a cause. */
export function reassign(model: Model, { pins }: WhatIfOptions): Assignment {
  return assignTerminals(model, { method: 'greedy', pins });
}

export function changedTerminals(before: Assignment, after: Assignment): number[] {
  return [...before.outbound.keys()].filter(
    (terminal) =>
      before.outbound[terminal] !== after.outbound[terminal] || before.inbound[terminal] !== after.inbound[terminal],
  );
}

export function withShipments(model: Model, shipments: Shipments): Model {
  return { ...model, network: { ...model.network, shipments }, freight: freightOf(shipments, model.terminalCount) };
}

export function mapWithProgress<Item, Result>(
  items: readonly Item[],
  { onProgress }: WhatIfOptions,
  work: (item: Item) => Result,
): Result[] {
  return items.map((item, index) => {
    const result = work(item);
    onProgress?.((index + 1) / items.length);
    return result;
  });
}
