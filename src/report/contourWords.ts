import type { Contour } from '../engine/contour/contour';
import type { Network } from '../engine/network/network';
import { COSTING_NAMES } from '../map/costingNames';
import type { ContourSubject } from '../state/results/studyQueries';
import type { Format } from '../wording/numbers';
import { siteName } from '../wording/text';
import type { MapBlock } from './page/mapBlock';

export interface NamedContour {
  readonly subject: ContourSubject;
  readonly contour: Contour;
  /** The city nearest its best point. */
  readonly bestCity?: string;
}

export function contourFinding(
  { subject, contour: { best }, bestCity }: NamedContour,
  network: Network,
  format: Format,
): string {
  const hub = network.hubs.find(({ id }) => id === subject.hubId);
  const place = bestCity ? `near ${bestCity}` : 'at the star';
  const amount = format.money(Math.abs(best?.change ?? 0));
  const saves = !!best && best.change <= -0.5;
  if (hub) {
    return saves
      ? `The ${siteName(hub)} hub would do best ${place}: ${amount} a day off the network cost`
      : `No place on the map lowers the network cost by moving the ${siteName(hub)} hub`;
  }
  if (!best) return 'No terminal would use one more hub, wherever it stood';
  return saves
    ? `One more hub saves the most ${place}: ${amount} a day off the network cost`
    : `One more hub does not pay: even the best place, ${place}, adds ${amount} a day to the network cost`;
}

export function contourKey({ hubId, costing }: ContourSubject): MapBlock['contourKey'] {
  return {
    title: `Change in network cost a day, ${COSTING_NAMES[costing]}`,
    idle: hubId === undefined ? 'Serves no terminal' : 'Same as closing it',
  };
}
