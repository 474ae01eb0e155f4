import type { ChartColour } from './palette';

/** How a figure is written. A `percent` is held as a share, from 0 to 1. */
export interface Unit {
  readonly unit?: 'number' | 'percent' | 'money';
  readonly decimals?: number;
}

export interface Series {
  readonly name: string;
  /** One for each of the chart's labels; undefined leaves a gap. */
  readonly values: readonly (number | undefined)[];
  /** Left out, the series take the palette's colours in turn. */
  readonly colour?: ChartColour;
  /** From 0 to 1: how far the colour fades towards the background, for series that belong together. */
  readonly fade?: number;
  /** Drawn this way whatever the chart's kind, and never stacked: a fitted line, a total, a capacity. */
  readonly mark?: 'line' | 'dashed' | 'points';
  /** For a bridge: where each bar starts, and its own colour. It runs from its base to its base plus its value. */
  readonly bases?: readonly number[];
  readonly colours?: readonly ChartColour[];
}

/** A chart as plain data, in the shape that a slide's own charts take: labels along one axis, and series over them. */
export interface Chart {
  /** `columns` stand and `bars` lie. */
  readonly kind: 'columns' | 'bars' | 'lines';
  readonly stacked?: boolean;
  readonly labelTitle: string;
  readonly labels: readonly string[];
  /** For lines: where each label stands on a numeric axis, rising. Left out, they are evenly spaced. */
  readonly positions?: readonly number[];
  /** Without a `range`, the axis covers the values and zero. */
  readonly axis: Unit & { readonly title: string; readonly range?: readonly [least: number, most: number] };
  readonly series: readonly Series[];
  /** The index of a label to stand out, such as the factor shown. */
  readonly marked?: number;
  /** Text at the end of each label's bar. */
  readonly captions?: readonly string[];
}

export type Cell = string | number | undefined;

export interface FigureTable {
  readonly columns: readonly (Unit & { readonly title: string })[];
  readonly rows: readonly (readonly Cell[])[];
}

/** One answer, ready for a card or a slide. */
export interface Exhibit {
  /** Also names its download. */
  readonly id: string;
  readonly title: string;
  /** One sentence, computed from the data. */
  readonly finding: string;
  /** Left out where there is nothing to draw; the finding then says why. */
  readonly chart?: Chart;
  /** Left out, it is the chart's own figures. */
  readonly table?: FigureTable;
  /** What the figures assume. */
  readonly note?: string;
}
