import { seriesColour } from '../charts/palette';
import { placeOf } from '../engine/network/buildings';
import type { Model } from '../engine/network/model';
import { siteAt, sitesOf, type Network } from '../engine/network/network';
import type { Instruction } from '../engine/standing/instructions';
import { NextStops } from '../engine/standing/nextStops';
import type { Theme } from '../state/view/view';
import { siteName } from '../wording/text';
import { PALETTES } from './palette';
import type { Overlay, Trail } from './scene';

const MOST_DRAWN = 60;

/** Every site's next stop for one destination. The wider a line, the more of its freight has gathered there. */
export function treeOverlay(model: Model, stops: NextStops, destination: number, from: number, theme: Theme): Overlay {
  const { network, terminalCount, freight } = model;
  const { longhaul, direct, ink } = PALETTES[theme];
  const end = placeOf(model, destination);
  const wayFrom = (start: number): number[] => {
    const way = [];
    for (let site = placeOf(model, start); site !== end; site = placeOf(model, stops.next(site, destination)))
      way.push(site);
    return way;
  };
  const carried = new Map<number, number>();
  network.terminals.forEach((_, origin) => {
    const packages = freight.matrix[origin * terminalCount + destination];
    for (const site of wayFrom(origin)) carried.set(site, (carried.get(site) ?? 0) + packages);
  });
  const [own, most] = [wayFrom(from), Math.max(1, ...carried.values())];
  const trailOf = (site: number): Trail => ({
    positions: stops.pathOf(site, placeOf(model, stops.next(site, destination))).map((stop) => siteAt(network, stop)),
    colour: own.includes(site) ? direct : longhaul,
    width: (own.includes(site) ? 2 : 0.5) + 4 * Math.sqrt((carried.get(site) ?? 0) / most),
  });
  const name = siteName(network.terminals[destination]);
  return {
    title: `How freight reaches ${name}`,
    fade: true,
    trails: [...[...carried.keys()].filter((site) => !own.includes(site)), ...own].map(trailOf),
    marks: [
      {
        position: network.terminals[destination],
        colour: ink,
        radius: 15,
        label: end < terminalCount ? name : undefined,
      },
    ],
    legend: [
      { shape: 'arrow', colour: longhaul, label: `Next stop for ${name}` },
      ...(own.length > 0
        ? [{ shape: 'arrow' as const, colour: direct, label: `From ${siteName(siteAt(network, from))}` }]
        : []),
    ],
  };
}

/** The loads that gain freight and those that lose it; for a single instruction, also the destinations concerned. */
export function instructionsOverlay(
  network: Network,
  earlier: Network,
  instructions: readonly Instruction[],
  theme: Theme,
): Overlay {
  const [now, then] = [network, earlier].map((each) => new Map(sitesOf(each).map((site) => [site.id, site])));
  const [added, { muted }] = [seriesColour({ colour: 'purple' }, 0, theme), PALETTES[theme]];
  const drawn = instructions.slice(0, MOST_DRAWN);
  const isSingle = instructions.length === 1;
  const before = drawn.flatMap(({ at, next, rows }) =>
    [...new Set(rows.map(({ was }) => was))].flatMap((was) =>
      was === undefined || (was === next && !isSingle)
        ? []
        : [{ positions: [now.get(at)!, then.get(was)!], colour: muted, width: 1.2 }],
    ),
  );
  const after = drawn.map(({ at, via, next }) => ({
    positions: [at, ...via, next].map((id) => now.get(id)!),
    colour: added,
    width: isSingle ? 4 : 2.2,
  }));
  return {
    title: 'Changes to the standing plan',
    fade: true,
    trails: [...before, ...after],
    marks: isSingle
      ? drawn[0].rows.map(({ destination }) => ({ position: now.get(destination)!, colour: added, radius: 9 }))
      : [],
    legend: [
      {
        shape: 'arrow',
        colour: added,
        label: drawn.length < instructions.length ? `New way, the ${MOST_DRAWN} largest` : 'New way',
      },
      { shape: 'arrow', colour: muted, label: 'Until now' },
      ...(isSingle ? [{ shape: 'ring' as const, colour: added, label: 'Final destination' }] : []),
    ],
  };
}
