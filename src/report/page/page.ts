// A page as plain data, laid out once and then drawn as a slide, a printed sheet or a picture.
// Lengths are points, and colours `#rrggbb`.
import type { Chart } from '../../charts/chart';
import type { Position } from '../../engine/network/network';
import type { Scene } from '../../map/scene';
import type { Theme } from '../../state/view/view';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface TextStyle {
  readonly size: number;
  readonly colour: string;
  readonly bold?: boolean;
  readonly align?: 'left' | 'center' | 'right';
}

/** It fits its box. A drawing that cannot wrap `text` itself uses `lines`. */
export interface TextElement extends TextStyle {
  readonly kind: 'text';
  readonly box: Box;
  readonly text: string;
  readonly lines: readonly string[];
  readonly isTitle?: boolean;
}

/** A line or an arrow runs from left to right, through the middle of its box. */
export interface ShapeElement {
  readonly kind: 'shape';
  readonly box: Box;
  readonly shape: 'rectangle' | 'ellipse' | 'line' | 'arrow';
  readonly colour: string;
  readonly hollow?: boolean;
}

export interface TableRow {
  /** Each fits on one line. */
  readonly cells: readonly (TextStyle & { readonly text: string })[];
  readonly fill?: string;
  /** The colour of the rule beneath it. */
  readonly rule: string;
}

/** The first row is the header. The rows share the box's height evenly. */
export interface TableElement {
  readonly kind: 'table';
  readonly box: Box;
  readonly widths: readonly number[];
  readonly rows: readonly TableRow[];
}

export interface ChartElement {
  readonly kind: 'chart';
  readonly box: Box;
  readonly chart: Chart;
  readonly description: string;
}

export interface MapElement {
  readonly kind: 'map';
  readonly box: Box;
  readonly description: string;
  readonly scene: Scene;
  readonly theme: Theme;
  /** What it is to show, with `margin` points to spare around. */
  readonly over: readonly Position[];
  readonly margin: number;
}

/** A map once it is drawn. `source` is a data address. */
export interface ImageElement {
  readonly kind: 'image';
  readonly box: Box;
  readonly description: string;
  readonly source: string;
}

type Editable = TextElement | ShapeElement | TableElement | ChartElement;
export type Element = Editable | MapElement;
export type DrawnElement = Editable | ImageElement;

export interface Page<Kind = Element> {
  readonly width: number;
  readonly height: number;
  readonly background: string;
  readonly elements: readonly Kind[];
}

export interface Report<Kind = Element> {
  readonly title: string;
  /** For its file, without an extension. */
  readonly fileName: string;
  readonly pages: readonly Page<Kind>[];
}

export type DrawnReport = Report<DrawnElement>;

/** Every machine has Arial, or a typeface with its widths, so text that fits here fits wherever the deck is opened. */
export const TYPEFACE = 'Arial';
export const FONT_FAMILY = `${TYPEFACE}, 'Liberation Sans', Helvetica, sans-serif`;
export const LINE_HEIGHT = 1.2;
export const CELL_PADDING = 6;
export const STROKE_WIDTH = 1.25;
export const PIXELS_PER_POINT = 4 / 3;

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

/** A shape as an SVG path, from the corner of its box. */
export function outlineOf({ shape, hollow = false, box: { width, height } }: ShapeElement): {
  path: string;
  filled: boolean;
  stroked: boolean;
} {
  const middle = height / 2;
  const half = `a${width / 2} ${middle} 0 0 0`;
  const path = {
    rectangle: `M0 0h${width}v${height}H0z`,
    ellipse: `M0 ${middle}${half} ${width} 0${half} ${-width} 0z`,
    line: `M0 ${middle}h${width}`,
    arrow: `M0 ${middle}h${width - 1}m0 0l-4 -2v4z`,
  }[shape];
  return { path, filled: !hollow, stroked: hollow || shape === 'line' || shape === 'arrow' };
}
