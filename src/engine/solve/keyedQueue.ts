/**
 * Runs each job once every earlier job that shares a key with it has finished. Jobs with no key in common run at once,
 * yet each sees just what it would have seen in sequence: so the result does not depend on the number of workers.
 */
export class KeyedQueue {
  private readonly latest = new Map<number, Promise<void>>();

  run(keys: readonly number[], job: () => Promise<void>): Promise<void> {
    const finished = Promise.all(keys.map((key) => this.latest.get(key))).then(job);
    for (const key of keys) this.latest.set(key, finished);
    return finished;
  }
}

/** Keys for the outbound shuttles of a hub or group of hubs, and for its inbound ones. */
export const outboundKey = (hub: number): number => 2 * hub;
export const inboundKey = (hub: number): number => 2 * hub + 1;
