import { gapOf, type Books } from '../engine/analysis/books';
import { siteAt, type Network } from '../engine/network/network';
import type { Theme } from '../state/view/view';
import type { LegendEntry, Overlay } from './scene';

/** More would hide one another. */
const MOST_LANES = 15;
/** Not the colours of lanes, or of freight that gets slower or faster. */
const COLOURS: Record<Theme, Record<'over' | 'under', string>> = {
  light: { over: '#7b3fb5', under: '#8a6a12' },
  dark: { over: '#c39bf0', under: '#d9bd5c' },
};

/** Arrows on the lanes where the model is farthest from the books, as wide as the gap in cost. */
export function booksOverlay(network: Network, { lanes }: Books, theme: Theme): Overlay {
  const widest = lanes.slice(0, MOST_LANES).filter((lane) => lane.from !== lane.to && Math.abs(gapOf(lane)) >= 0.5);
  const wayOf = (lane: (typeof lanes)[number]): 'over' | 'under' => (gapOf(lane) > 0 ? 'over' : 'under');
  return {
    title: 'Where the baseline is farthest from the books',
    fade: true,
    trails: widest.map((lane) => ({
      positions: [siteAt(network, lane.from), siteAt(network, lane.to)],
      colour: COLOURS[theme][wayOf(lane)],
      width: Math.max(1, 5 * Math.abs(gapOf(lane) / gapOf(widest[0]))),
    })),
    legend: [...new Set(widest.map(wayOf))].map((way): LegendEntry => ({
      shape: 'arrow',
      colour: COLOURS[theme][way],
      label: `Model ${way} the books; width: the gap`,
    })),
  };
}
