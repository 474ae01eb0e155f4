import type { Theme } from '../state/view/view';

/** The first six stay apart under the common kinds of colour blindness, in both themes. */
// prettier-ignore
const PALETTE = {
  blue: ['#2f5fb3', '#6f9ff0'],
  orange: ['#e08a1e', '#f2a844'],
  teal: ['#3fa79a', '#52c2b3'],
  pink: ['#c2578c', '#e07fb0'],
  grey: ['#8792a2', '#8792a2'],
  ink: ['#17202e', '#e8edf4'],
  purple: ['#8a6bc4', '#a98ee0'],
  good: ['#0b6f60', '#5fd3bc'],
  bad: ['#b03a1a', '#ff9d7d'],
  surface: ['#ffffff', '#161c26'],
} as const;

export type ChartColour = keyof typeof PALETTE;

/** As the headline's breakdown shows them. */
export const COST_COLOURS = {
  sorting: 'purple',
  shuttle: 'teal',
  longhaul: 'blue',
  direct: 'orange',
  empties: 'pink',
  fixed: 'grey',
  lateness: 'bad',
} as const satisfies Record<string, ChartColour>;

const IN_TURN: readonly ChartColour[] = ['blue', 'orange', 'teal', 'pink', 'grey', 'ink'];

/** The colour, as `#rrggbb`, of a chart's series at this index. */
export function seriesColour(
  { colour, fade = 0 }: { readonly colour?: ChartColour; readonly fade?: number },
  index: number,
  theme: Theme,
): string {
  const [full, background] = [colour ?? IN_TURN[index % IN_TURN.length], 'surface' as const].map(
    (name) => PALETTE[name][theme === 'dark' ? 1 : 0],
  );
  const channel = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => Math.round(channel(full, at) * (1 - fade) + channel(background, at) * fade));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}
