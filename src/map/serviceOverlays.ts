import type { BoughtLoad } from '../engine/analysis/costOfService';
import type { ChangedFreight, ServiceChanges } from '../engine/analysis/transitDays';
import { serviceAreas } from '../engine/contour/serviceAreas';
import { siteAt, type Network } from '../engine/network/network';
import type { Loads } from '../engine/plan/loadPlan';
import type { Theme } from '../state/view/view';
import { formatCount, formatNumber } from '../wording/numbers';
import { bandOfDays, dayBandName, slowerOrFaster, type ServiceMap } from '../wording/service';
import { PALETTES } from './palette';
import type { LegendEntry, Mark, Overlay, Trail } from './scene';

/** From one day to five and more. Lightness falls in the light theme and rises in the dark, so the order needs no hue. */
const BAND_COLOURS: Record<Theme, readonly string[]> = {
  light: ['#fdf0b3', '#c9e6b0', '#8fd0c4', '#6fabd3', '#8583c0'],
  dark: ['#24405c', '#1f6070', '#2f7f6c', '#6f9650', '#b3a34a'],
};

const CHANGE_COLOURS: Record<Theme, Record<'slower' | 'faster', string>> = {
  light: { slower: '#c2410c', faster: '#1d63c4' },
  dark: { slower: '#ff9257', faster: '#6cb2ff' },
};

const WAYS = ['faster', 'slower'] as const;
/** Of each way. More would hide one another. */
const MOST_PAIRS = 15;
const LARGEST_RADIUS = 13;

/** The country in bands of transit days from or to one terminal, with a ring on each terminal whose days have changed. */
export function serviceMapOverlay({ terminals }: Network, map: ServiceMap, title: string, theme: Theme): Overlay {
  const { terminal, days } = map;
  const colours = BAND_COLOURS[theme];
  const bands = days.map((count) => bandOfDays(count, colours.length));
  const rings = (way: (typeof WAYS)[number]): Mark[] =>
    terminals
      .filter((_, at) => slowerOrFaster(map, at) === (way === 'slower' ? 1 : -1))
      .map((position) => ({ position, colour: CHANGE_COLOURS[theme][way], radius: 6 }));
  return {
    title,
    fade: true,
    areas: serviceAreas(terminals, bands, colours.length).map((region, band) => ({ region, colour: colours[band] })),
    marks: [
      ...WAYS.flatMap(rings),
      {
        position: terminals[terminal],
        colour: PALETTES[theme].ink,
        radius: 7,
        filled: true,
        label: terminals[terminal].name,
      },
    ],
    legend: [
      ...colours.flatMap((colour, band): LegendEntry[] =>
        bands.includes(band) ? [{ label: dayBandName(band, colours.length), colour, shape: 'square' }] : [],
      ),
      ...WAYS.filter((way) => rings(way).length > 0).map((way): LegendEntry => ({
        label: `Now ${way}`,
        colour: CHANGE_COLOURS[theme][way],
        shape: 'ring',
      })),
    ],
  };
}

/** Arrows for the largest shipments whose days change, and a disc for all that a terminal gains or loses on balance. */
export function serviceChangesOverlay({ terminals }: Network, changed: ServiceChanges, theme: Theme): Overlay {
  const colours = CHANGE_COLOURS[theme];
  const balance = new Float64Array(terminals.length);
  for (const way of WAYS)
    for (const { origin, destination, packages } of changed[way].changes)
      for (const end of [origin, destination]) balance[end] += way === 'slower' ? packages : -packages;
  const most = Math.max(...balance.map(Math.abs));
  const heaviest = Math.max(...WAYS.map((way) => changed[way].changes.at(0)?.packages ?? 0));
  const arrows = ({ changes }: ChangedFreight, colour: string): Trail[] =>
    changes.slice(0, MOST_PAIRS).map(({ origin, destination, packages }) => ({
      positions: [terminals[origin], terminals[destination]],
      colour,
      width: Math.max(0.8, 3.5 * Math.sqrt(packages / heaviest)),
    }));
  return {
    fade: true,
    trails: WAYS.flatMap((way) => arrows(changed[way], colours[way])),
    marks: terminals
      .map((position, at) => ({
        position,
        colour: colours[balance[at] > 0 ? 'slower' : 'faster'],
        radius: LARGEST_RADIUS * Math.sqrt(Math.abs(balance[at]) / most),
        filled: true,
      }))
      .filter(({ radius }) => radius >= 2.5)
      .toSorted((one, other) => other.radius - one.radius),
    legend: WAYS.toReversed().flatMap((way): LegendEntry[] => {
      const { length } = changed[way].changes;
      const which = length > MOST_PAIRS ? `, the ${formatNumber(MOST_PAIRS)} largest` : '';
      return length === 0
        ? []
        : [
            { label: `Freight that gets ${way}${which}`, colour: colours[way], shape: 'arrow' },
            { label: `Terminal ${way} on balance`, colour: colours[way], shape: 'dot' },
          ];
    }),
  };
}

const MOST_BOUGHT_LOADS = 60;

/** Arrows for the direct loads that a price on lateness buys, as wide as the freight that they speed up. */
export function boughtLoadsOverlay(
  network: Network,
  loads: Loads,
  bought: readonly BoughtLoad[],
  theme: Theme,
): Overlay {
  const colour = CHANGE_COLOURS[theme].faster;
  const which = bought.length > MOST_BOUGHT_LOADS ? `, the ${MOST_BOUGHT_LOADS} that speed up most` : '';
  return {
    fade: true,
    title: `The price of lateness buys ${formatCount(bought.length, 'direct load')}`,
    trails: bought.slice(0, MOST_BOUGHT_LOADS).map(({ load, sooner }) => ({
      positions: [loads.from[load], loads.to[load]].map((site) => siteAt(network, site)),
      colour,
      width: Math.max(0.8, 3.5 * Math.sqrt(sooner / bought[0].sooner)),
    })),
    legend: [{ label: `Direct load that the price buys${which}`, colour, shape: 'arrow' }],
  };
}
