import { expect, test } from 'vitest';
import { cameraOver, diagonalOf } from './framing';

const along = (...longitudes) => longitudes.map((longitude) => ({ latitude: 0, longitude }));

test('a network across the antimeridian is framed as closely as one of its size elsewhere', () => {
  const { centre, zoom } = cameraOver(along(175, -165, 179), 800, 600, 20);
  expect(centre.longitude).toBeCloseTo(-175);
  expect(zoom).toBeCloseTo(cameraOver(along(-10, 10), 800, 600, 20).zoom);
});

test.each([
  [-179, 5],
  [20, 1],
])('a view around %i at zoom %i is framed as it is, even if it shows most of the world', (longitude, zoom) => {
  const view = { centre: { latitude: 10, longitude }, zoom, width: 800, height: 500 };
  expect(cameraOver(diagonalOf(view), 800, 500, 0)).toEqual({
    centre: { latitude: expect.closeTo(10), longitude: expect.closeTo(longitude) },
    zoom: expect.closeTo(zoom),
  });
});
