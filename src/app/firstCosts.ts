import { useHeadline } from '../state/headline';

/** A search for the assignment takes seconds, and a network with no hubs has no costs at all. */
const LONGEST_WAIT_MILLISECONDS = 600;

/**
 * Resolves once the first costs are in the headline, or after a moment without them. The map and the solvers are slow
 * to start, and on few cores they would hold those costs up.
 */
export function firstCostsOrSoon(): Promise<void> {
  return new Promise((resolve) => {
    if (useHeadline.getState().total !== undefined) return resolve();
    const finish = (): void => {
      stopWatching();
      resolve();
    };
    const stopWatching = useHeadline.subscribe(({ total }) => total !== undefined && finish());
    setTimeout(finish, LONGEST_WAIT_MILLISECONDS);
  });
}
