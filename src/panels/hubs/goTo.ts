import type { Site } from '../../engine/network/network';
import { studio } from '../../state/page';

/** Selects a site, and brings it into view with any others that belong in the picture. */
export function goTo(kind: 'hub' | 'terminal', site: Site, ...others: readonly Site[]): void {
  studio.view.select({ kind, id: site.id });
  studio.view.flyTo([site, ...others]);
}
