import { assignGreedily, byInfluence } from '../assignment/greedy';
import { smoothEstimate } from '../assignment/prices';
import { Rules } from '../assignment/rules';
import { Traffic } from '../assignment/traffic';
import type { Assignment } from '../network/assignment';
import type { Model } from '../network/model';
import { NO_HUB, type Pin } from '../network/pins';

export interface WhatIfOptions {
  readonly pins?: readonly Pin[];
  /** From 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

/**
 * Greedy passes from an assignment, so that a terminal moves only for a gain of its own. A fresh assignment could
 * differ for reasons that have nothing to do with the what-if.
 */
export function reassign(model: Model, from: Assignment, { pins }: WhatIfOptions): Assignment {
  const rules = new Rules(model, pins);
  const traffic = new Traffic(model, from);
  const free = byInfluence(traffic).filter((terminal) => rules.pinned[terminal] === NO_HUB);
  assignGreedily(traffic, rules, smoothEstimate, free);
  return traffic.assignment();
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
