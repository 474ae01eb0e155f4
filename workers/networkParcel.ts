// A network's terminals, freight and distances are nearly all of its size, and seldom change. Sent to a worker only when
// they do, they also stay the same objects there, and so keep the tables that were worked out from them.
import type { Network } from '../src/engine/network/network';
import { fingerprint } from '../src/engine/scenario/fingerprint';

type Bulk = Pick<Network, 'terminals' | 'shipments' | 'distances'>;

export interface NetworkParcel extends Omit<Network, keyof Bulk> {
  readonly bulkKey: string;
  readonly bulk?: Bulk;
}

const sentKeys = new WeakMap<object, string>();
let received: { readonly key: string; readonly bulk: Bulk } | undefined;

/** `worker` is any object that lives as long as the worker does. It must open every parcel, in the order they are made. */
export function parcelFor(worker: object, { terminals, shipments, distances, ...rest }: Network): NetworkParcel {
  const bulk = { terminals, shipments, distances };
  const bulkKey = fingerprint(bulk);
  const isHeld = sentKeys.get(worker) === bulkKey;
  sentKeys.set(worker, bulkKey);
  return { ...rest, bulkKey, bulk: isHeld ? undefined : bulk };
}

export function openParcel({ bulkKey, bulk, ...rest }: NetworkParcel): Network {
  if (bulk) received = { key: bulkKey, bulk };
  if (received?.key !== bulkKey) throw new Error('The worker was not sent this network.');
  return { ...rest, ...received.bulk };
}
