import { perObject } from '../engine/memoise';
import { greatCircleMiles } from '../engine/network/distance';
import { flatten, unwrapped } from '../engine/network/mercator';
import type { Hub } from '../engine/network/network';
import { PALETTES, type Palette } from './palette';

/**
 * For each hub, those whose territories adjoin its own: somewhere near them, the two are the nearest hubs. "Near" is within
 * their distance of the point halfway between them.
 */
export const neighboursOf = perObject((hubs: readonly Hub[]): number[][] => {
  const points = unwrapped(hubs).map(flatten);
  const adjoin = (one: number, other: number): boolean => {
    const [[x, y], [otherX, otherY]] = [points[one], points[other]];
    const [middleX, middleY, alongX, alongY] = [(x + otherX) / 2, (y + otherY) / 2, y - otherY, otherX - x];
    const own = (x - middleX) ** 2 + (y - middleY) ** 2;
    // The stretch of the line between their territories that no third hub is nearer to.
    let [least, most] = [-1, 1];
    for (let third = 0; third < points.length && least < most; third++) {
      if (third === one || third === other) continue;
      const [east, south] = [points[third][0] - middleX, points[third][1] - middleY];
      const [slope, room] = [2 * (east * alongX + south * alongY), east ** 2 + south ** 2 - own];
      if (slope > 0) most = Math.min(most, room / slope);
      else if (slope < 0) least = Math.max(least, room / slope);
      else if (room < 0) return false;
    }
    return least < most;
  };
  const neighbours = hubs.map((): number[] => []);
  for (let one = 0; one < hubs.length; one++) {
    for (let other = 0; other < one; other++) {
      if (!adjoin(one, other)) continue;
      neighbours[one].push(other);
      neighbours[other].push(one);
    }
  }
  return neighbours;
});

/** In this order each hub follows at most five of its neighbours, as on any flat map, and so always finds a free colour. */
function colouringOrder(neighbours: readonly number[][]): number[] {
  const left = neighbours.map(({ length }) => length);
  return neighbours
    .map(() => {
      const hub = left.indexOf(Math.min(...left));
      left[hub] = Infinity;
      for (const other of neighbours[hub]) left[other]--;
      return hub;
    })
    .reverse();
}

/** Colours by their numbers. A hub has the one that it `wishes` for where that is free, and otherwise the one worn farthest away. */
function coloured(
  hubs: readonly Hub[],
  count: number,
  order: readonly number[],
  wishes: readonly (number | undefined)[],
): number[] {
  const neighbours = neighboursOf(hubs);
  const colours = hubs.map(() => -1);
  const isFree = (hub: number, colour: number): boolean => neighbours[hub].every((other) => colours[other] !== colour);
  for (const hub of order) {
    const wish = wishes[hub];
    if (wish !== undefined && isFree(hub, wish)) colours[hub] = wish;
  }
  for (const hub of order.filter((each) => colours[each] < 0)) {
    const clearances = Array.from({ length: count }, (_, colour) =>
      isFree(hub, colour)
        ? Math.min(
            ...hubs.filter((_other, at) => colours[at] === colour).map((other) => greatCircleMiles(hubs[hub], other)),
          )
        : -1,
    );
    if (Math.max(...clearances) < 0 && wishes.length > 0) return colouredAfresh(hubs, count);
    colours[hub] = clearances.indexOf(Math.max(...clearances));
  }
  return colours;
}

const colouredAfresh = (hubs: readonly Hub[], count: number): number[] =>
  coloured(hubs, count, colouringOrder(neighboursOf(hubs)), []);

const baselineColours = perObject((hubs: readonly Hub[]) => colouredAfresh(hubs, PALETTES.light.hubs.length));

/**
 * Each hub's colour, which no neighbour shares. A hub keeps its colour in the baseline unless an edit makes it the neighbour
 * of another with the same, and then one that has moved gives way.
 */
export function hubColours(hubs: readonly Hub[], baselineHubs: readonly Hub[], palette: Palette): string[] {
  const earlier = hubs.map((hub) => baselineHubs.findIndex(({ id }) => id === hub.id));
  const hasMoved = (hub: number): number =>
    Number(earlier[hub] < 0 || greatCircleMiles(hubs[hub], baselineHubs[earlier[hub]]) > 0);
  const order = [...hubs.keys()].sort((one, other) => hasMoved(one) - hasMoved(other));
  const wishes = earlier.map((at): number | undefined => baselineColours(baselineHubs)[at]);
  return coloured(hubs, palette.hubs.length, order, wishes).map((colour) => palette.hubs[colour]);
}
