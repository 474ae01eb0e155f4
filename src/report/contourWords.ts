import type { Network } from '../engine/network/network';
import type { ContourSubject } from '../state/results/contourQueries';
import type { ShownStar } from '../state/results/shownContour';
import { idleWords, newHubLooksFree } from '../wording/contour';
import type { Format } from '../wording/numbers';
import { listed, siteName } from '../wording/text';
import type { MapBlock } from './page/mapBlock';

export interface NamedStar extends ShownStar {
  /** The nearest. */
  readonly city?: string;
}

export const placeOf = ({ city }: NamedStar): string => (city ? `near ${city}` : 'at the star');

/** The stars' changes must be from `network` as it stands. */
export function contourFinding(
  { hubId }: ContourSubject,
  [best]: readonly NamedStar[],
  network: Network,
  format: Format,
): string {
  const hub = network.hubs.find(({ id }) => id === hubId);
  if (!best) {
    return hub
      ? `No place was found where moving the ${siteName(hub)} hub gives a clear saving`
      : 'No place was found where one more hub gives a clear saving';
  }
  const replaced = best.replaces?.map((name) => (name === best.city ? 'the hub there' : name)) ?? [];
  const instead = replaced.length > 0 ? `, in place of ${listed(replaced, 3)}` : '';
  const saving = `${placeOf(best)}${instead}: ${format.money(-best.change)} a day off the total`;
  return hub
    ? `The best place found for the ${siteName(hub)} hub is ${saving}`
    : `The best place found for one more hub is ${saving}${newHubLooksFree(network) ? ', before any fixed cost' : ''}`;
}

/** `against` names what the changes are measured from. */
export function contourKey({ hubId }: ContourSubject, against: string): MapBlock['contourKey'] {
  return { title: `Change in the total a day, against ${against}`, idle: idleWords(hubId !== undefined) };
}
