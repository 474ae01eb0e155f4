import { warmUpContour } from '../state/contour';
import { useHeadline } from '../state/headline';
import { useResultsStore } from '../state/results';

function keepForOfflineUse(): void {
  // Without it, as on plain HTTP or in a private window, the studio simply needs its server.
  if (import.meta.env.PROD) navigator.serviceWorker?.register('offline.js').catch(() => {});
}

/** Notes when the first costs appear, and holds back what can wait until the first plan is out of the way. */
export function watchFirstPlan(): void {
  const stopWatchingCosts = useHeadline.subscribe(({ total }) => {
    if (total === undefined) return;
    stopWatchingCosts();
    performance.mark('first costs');
  });
  const stopWatchingPlan = useResultsStore.subscribe((results) => {
    if (!results || results.status === 'assigning' || results.status === 'solving') return;
    stopWatchingPlan();
    performance.mark('first plan');
    warmUpContour();
    keepForOfflineUse();
  });
}
