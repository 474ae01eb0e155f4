import type { Theme } from '../../state/view/view';

/** The colours of a page. Reports are light, but for their cover; a picture takes the studio's theme. */
// prettier-ignore
export const INKS = {
  light: {
    paper: '#ffffff', panel: '#f3f5f8', rule: '#dde2e9', marked: '#e8effb', title: '#10264f', ink: '#17202e',
    muted: '#586476', accent: '#1f56b8', good: '#0b6f60', bad: '#b03a1a', warning: '#8a5a00',
  },
  dark: {
    paper: '#10151d', panel: '#202834', rule: '#303a49', marked: '#1f2f4b', title: '#ffffff', ink: '#e8edf4',
    muted: '#a0abbb', accent: '#86b1ff', good: '#5fd3bc', bad: '#ff9d7d', warning: '#f0c36a',
  },
} as const satisfies Record<Theme, Record<string, string>>;
