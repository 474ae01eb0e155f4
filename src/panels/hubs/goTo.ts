import type { Site } from '../../engine/network/network';
import { flyTo, select } from '../../state/selection';

/** Selects a site, and brings it into view with any others that belong in the picture. */
export function goTo(kind: 'hub' | 'terminal', site: Site, ...others: readonly Site[]): void {
  select({ kind, id: site.id });
  flyTo([site, ...others]);
}
