import { useHeadline } from '../state/headline';

/** A search for the assignment takes seconds, and a network with no hubs has no costs at all. */
const LONGEST_WAIT_MILLISECONDS = 600;

/** Resolves once the headline has a cost. The moment is marked on the browser's performance timeline. */
const firstCosts = new Promise<void>((resolve) => {
  const stopWatching = useHeadline.subscribe(({ total }) => {
    if (total === undefined) return;
    stopWatching();
    performance.mark('first costs');
    resolve();
  });
});

/** The map and the solvers wait for this: they are slow to start, and on few cores would hold the first costs up. */
export function firstCostsOrSoon(): Promise<void> {
  return Promise.race([firstCosts, new Promise<void>((resolve) => setTimeout(resolve, LONGEST_WAIT_MILLISECONDS))]);
}
