import { difference, intersection, type Geom } from 'polyclip-ts';
import { drawContour, regionAtLeast, shifted, shiftsIntoWorld, type Region } from './contour';
import type { Survey } from './survey';

export interface Band {
  readonly from: number;
  readonly to: number;
  readonly region: Region;
}

// prettier-ignore
const WORLD: Geom = [[[-180, -90], [180, -90], [180, 90], [-180, 90], [-180, -90]]];

/** As GeoJSON asks. */
function cutAtAntimeridian(region: Region): Region {
  const shifts = shiftsIntoWorld(region);
  return shifts.length === 1
    ? region
    : shifts.flatMap((degrees) => intersection(shifted(region, degrees) as Geom, WORLD));
}

/** The contour's bands as shapes that do not overlap, over the points where the hub serves a terminal. */
export function contourBands(survey: Survey): Band[] {
  const { grid, change, idle } = survey;
  const serves = idle.map((isIdle, cell) => Number(isIdle === 0 && change[cell] < Infinity));
  const changes = change.filter((_, cell) => serves[cell] === 1).sort();
  if (changes.length === 0) return [];
  const { levels, regions } = drawContour(survey, 0);
  const ends = [
    Math.min(Math.floor(changes[0]), levels[0]),
    ...levels,
    Math.max(Math.ceil(changes.at(-1)!), levels.at(-1)!),
  ];
  const served = regionAtLeast(grid, serves, 0.5);
  return regions
    .map((region, band) => ({
      from: ends[band],
      to: ends[band + 1],
      region: cutAtAntimeridian(
        intersection(difference(region as Geom, (regions[band + 1] ?? []) as Geom), served as Geom),
      ),
    }))
    .filter(({ region }) => region.length > 0);
}
