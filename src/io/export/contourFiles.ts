import type { FeatureCollection } from 'geojson';
import { contourBands } from '../../engine/contour/bands';
import { cellPosition } from '../../engine/contour/grid';
import type { Star, Stars } from '../../engine/contour/stars';
import type { Survey } from '../../engine/contour/survey';
import { csvOf } from './csv';
import { toTwoDecimals } from './planTables';
import { tableOf } from './table';

export interface ContourFindings extends Stars {
  /** For a move. `closing` is the change from closing the hub, where it can be closed. */
  readonly move?: { readonly hub: string; readonly closing?: number };
}

/** A contour's files, as name and text. */
export function contourFiles(survey: Survey, { best, nearby, move }: ContourFindings): Record<string, string> {
  const { grid, change, idle } = survey;
  const points = tableOf('contour', grid.points, {
    latitude: (cell) => cellPosition(grid, cell).latitude,
    longitude: (cell) => cellPosition(grid, cell).longitude,
    change: (cell) => (change[cell] < Infinity ? toTwoDecimals(change[cell]) : undefined),
    serves: (cell) => String(idle[cell] === 0 && change[cell] < Infinity),
  });
  const bands: FeatureCollection = {
    type: 'FeatureCollection',
    features: contourBands(survey).map(({ from, to, region }) => ({
      type: 'Feature',
      properties: { from, to },
      geometry: { type: 'MultiPolygon', coordinates: region },
    })),
  };
  const summary = {
    hub: move?.hub ?? 'new',
    best: starSummary(best),
    ...(move && {
      best_nearby: starSummary(nearby),
      closing: move.closing === undefined ? null : toTwoDecimals(move.closing),
    }),
  };
  return {
    'contour.csv': csvOf(points),
    'contour.geojson': `${JSON.stringify(bands)}\n`,
    'summary.json': `${JSON.stringify(summary, undefined, 2)}\n`,
  };
}

function starSummary(star: Star | undefined): object | null {
  if (!star) return null;
  const { position, change, days } = star;
  const [mean, margin] = [days.mean, days.margin].map(toTwoDecimals);
  return { ...position, change: toTwoDecimals(change), days: { count: days.count, mean, margin } };
}
