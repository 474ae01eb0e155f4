import type { Feature, FeatureCollection, Geometry } from 'geojson';
import { siteAt, type Network, type Position } from '../../engine/network/network';
import type { Lanes } from '../../engine/plan/loadPlan';
import { LANE_KIND_NAMES, toTwoDecimals } from './planTables';

/** A line that crosses the antimeridian is cut there, as GeoJSON asks. */
function lineBetween(from: Position, to: Position): Geometry {
  const [start, end] = [from, to].map(({ longitude, latitude }) => [longitude, latitude]);
  const across = Math.abs(from.longitude - to.longitude);
  if (across <= 180) return { type: 'LineString', coordinates: [start, end] };
  if (across === 360) return { type: 'LineString', coordinates: [start, [from.longitude, to.latitude]] };
  const edge = 180 * Math.sign(from.longitude);
  const latitude = from.latitude + ((to.latitude - from.latitude) * Math.abs(edge - from.longitude)) / (360 - across);
  const upToEdge = [start, [edge, latitude]];
  const fromEdge = [[-edge, latitude], end];
  return { type: 'MultiLineString', coordinates: [upToEdge, fromEdge] };
}

export function lanesGeoJson(network: Network, lanes: Lanes): FeatureCollection {
  const features = Array.from({ length: lanes.count }, (_, lane): Feature => {
    const [from, to] = [siteAt(network, lanes.from[lane]), siteAt(network, lanes.to[lane])];
    const properties = {
      from: from.id,
      to: to.id,
      from_name: from.name,
      to_name: to.name,
      kind: LANE_KIND_NAMES[lanes.kind[lane]],
      miles: toTwoDecimals(lanes.miles[lane]),
      packages: lanes.packages[lane],
      loaded_trailers: lanes.loadedTrailers[lane],
      empty_trailers: lanes.emptyTrailers[lane],
      trucks: lanes.trucks[lane],
    };
    return { type: 'Feature', geometry: lineBetween(from, to), properties };
  });
  return { type: 'FeatureCollection', features };
}
