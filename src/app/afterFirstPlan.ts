import { warmUpContour } from '../state/contour';
import { notify } from '../state/notices';
import { useResultsStore } from '../state/results';

async function keepForOfflineUse(): Promise<void> {
  const registration = await navigator.serviceWorker.register('offline.js');
  const tellOfNewerBuild = (): void => {
    if (!registration.waiting || !registration.active) return;
    notify('A newer version of the studio is ready. It opens once you have closed all of the studio’s tabs.');
  };
  const watchInstalling = (): void => registration.installing?.addEventListener('statechange', tellOfNewerBuild);
  registration.addEventListener('updatefound', watchInstalling);
  watchInstalling();
  tellOfNewerBuild();
}

/** Holds back what can wait until the first plan is out of the way. */
export function watchFirstPlan(): void {
  const stopWatchingPlan = useResultsStore.subscribe((results) => {
    if (!results || results.status === 'assigning' || results.status === 'solving') return;
    stopWatchingPlan();
    performance.mark('first plan');
    warmUpContour();
    // Where there are no service workers, as on plain HTTP or in a private window, the studio simply needs its server.
    if (import.meta.env.PROD) keepForOfflineUse().catch(() => {});
  });
}
