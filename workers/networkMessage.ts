// A network's terminals, freight, distances and tables of terms and promises are nearly all of its size, and seldom
// change. Sent to a worker only when they do, they also stay the same objects there, and so keep the tables that were
// worked out from them.
import { fingerprint } from '../src/engine/fingerprint';
import type { GivenLoadPlan } from '../src/engine/network/loadTable';
import type { Network } from '../src/engine/network/network';
import type { GivenLaneTerms, Promises } from '../src/engine/network/terms';
import type { Layout, LayoutMessage } from './studyApi';

interface Bulk extends Pick<Network, 'terminals' | 'shipments' | 'sampledDays' | 'distances' | 'actuals'> {
  readonly loadTable?: GivenLoadPlan['table'];
  readonly termTable?: GivenLaneTerms['table'];
  readonly promiseTable?: Promises['table'];
  readonly dayTable?: Promises['dayTable'];
}

export interface NetworkMessage extends Omit<Network, keyof Bulk | 'history'> {
  readonly bulkKey: string;
  readonly bulk?: Bulk;
}

const sentKeys = new WeakMap<object, string>();

/** `worker` is any object that lives as long as the worker does. It must receive every message, in the order they are made. */
export function networkMessageFor(
  worker: object,
  {
    terminals,
    shipments,
    sampledDays,
    distances,
    actuals,
    laneTerms,
    promises,
    loadPlan,
    history: _history,
    ...rest
  }: Network,
): NetworkMessage {
  const bulk = {
    terminals,
    shipments,
    sampledDays,
    distances,
    actuals,
    loadTable: loadPlan?.table,
    termTable: laneTerms?.table,
    promiseTable: promises?.table,
    dayTable: promises?.dayTable,
  };
  const bulkKey = fingerprint(bulk);
  const isHeld = sentKeys.get(worker) === bulkKey;
  sentKeys.set(worker, bulkKey);
  return {
    ...rest,
    laneTerms: laneTerms && { edits: laneTerms.edits },
    promises: promises && { edits: promises.edits },
    loadPlan: loadPlan && { edits: loadPlan.edits },
    bulkKey,
    bulk: isHeld ? undefined : bulk,
  };
}

/** The worker's end: it remembers the last bulk sent. */
export function networkReceiver(): (message: NetworkMessage) => Network {
  let received: { readonly key: string; readonly bulk: Bulk } | undefined;
  return ({ bulkKey, bulk, laneTerms, promises, loadPlan, ...rest }) => {
    if (bulk) received = { key: bulkKey, bulk };
    if (received?.key !== bulkKey) throw new Error('The worker was not sent this network.');
    const { termTable, promiseTable, dayTable, loadTable, ...held } = received.bulk;
    return {
      ...rest,
      ...held,
      laneTerms: laneTerms && { ...laneTerms, table: termTable },
      promises: promises && { ...promises, table: promiseTable, dayTable },
      loadPlan: loadPlan && { ...loadPlan, table: loadTable },
    };
  };
}

const heldLayouts = new WeakMap<object, string>();

/** What to send a worker that holds the last layout sent: just the key, if that is this one. See `networkMessageFor`. */
export function sendLayoutOnce(worker: object, layout: Layout): LayoutMessage | string {
  if (heldLayouts.get(worker) === layout.key) return layout.key;
  heldLayouts.set(worker, layout.key);
  return { ...layout, network: networkMessageFor(worker, layout.network) };
}
