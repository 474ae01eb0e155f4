import type { Theme } from '../state/view/view';

/** The map's colours, as `#rrggbb`. The lanes' are those of their costs in the panels. */
export interface Palette {
  readonly land: string;
  readonly water: string;
  readonly country: string;
  readonly state: string;
  readonly ink: string;
  readonly muted: string;
  readonly halo: string;
  readonly shuttle: string;
  readonly longhaul: string;
  readonly direct: string;
  readonly empty: string;
  readonly closed: string;
  /** Loads that one plan has and an earlier one lacks. */
  readonly added: string;
  readonly hubs: readonly string[];
  /** From the greatest saving to the greatest rise: green to purple, which colour-blind eyes tell apart. */
  readonly contour: readonly string[];
  readonly idle: string;
}

// prettier-ignore
export const PALETTES: Record<Theme, Palette> = {
  light: {
    land: '#fafaf7', water: '#dce5ed', country: '#b4bcc7', state: '#dcdfe3',
    ink: '#17202e', muted: '#687385', halo: '#ffffff',
    shuttle: '#3fa79a', longhaul: '#2f5fb3', direct: '#e08a1e', empty: '#c2578c', closed: '#c0261d', added: '#6b2fb8',
    hubs: ['#3673c4', '#1f9683', '#8b5fc7', '#c9505e', '#6c9430', '#2499bd', '#8a6f52', '#56657f'],
    contour: ['#4fae7d', '#7cc59a', '#a4d8b4', '#c6e7cd', '#e4f3e4', '#f7f2f8', '#eee4f2', '#e3d3eb', '#d6c0e2', '#c7aad7'],
    idle: '#e0ddd5',
  },
  dark: {
    land: '#1e2530', water: '#10151d', country: '#4b576a', state: '#2f3947',
    ink: '#eef2f8', muted: '#97a3b5', halo: '#141a23',
    shuttle: '#52c2b3', longhaul: '#6f9ff0', direct: '#f2a844', empty: '#e07fb0', closed: '#ff6b5e', added: '#c9a2ff',
    hubs: ['#6ea8f5', '#45c7b0', '#b795f0', '#f0808c', '#a3c95f', '#5ccbec', '#c9ab88', '#a2b1cc'],
    contour: ['#3a9468', '#307c59', '#29654d', '#245041', '#203b37', '#272739', '#312b46', '#3c3054', '#483663', '#563d73'],
    idle: '#3a3f47',
  },
};

export type Rgba = [red: number, green: number, blue: number, alpha: number];

export function rgba(colour: string, opacity = 1): Rgba {
  const value = parseInt(colour.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255, Math.round(255 * opacity)];
}
