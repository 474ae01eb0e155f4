import * as Plot from '@observablehq/plot';
import type { Format } from '../wording/numbers';
import type { Theme } from '../state/view/view';
import type { Chart } from './chart';
import { dataMarks } from './dataMarks';
import { writeTicks } from './figures';
import { labelsThatFit, positionsOf, rangeOf, roundedAxis } from './layout';

export interface Canvas {
  readonly width: number;
  readonly height: number;
  readonly theme: Theme;
  readonly format: Format;
}

export interface Drawing {
  readonly svg: Element;
  /** In pixels along the labels' axis: where each label's share of the plot starts and ends. */
  readonly slots: readonly (readonly [number, number])[];
  /** In pixels along the values' axis: the plot's two edges. */
  readonly across: readonly [number, number];
}

const FONT_SIZE = 11;
const LETTER_WIDTH = 6.2;

const textWidth = (texts: readonly string[]): number => LETTER_WIDTH * Math.max(0, ...texts.map((text) => text.length));

export function drawChart(chart: Chart, { width, height, theme, format }: Canvas): Drawing {
  const lying = chart.kind === 'bars';
  const positions = positionsOf(chart);
  // Bars have too little room to round their axis out to a tick.
  const { range, ticks } = lying
    ? roundedAxis(
        { ...chart, axis: { ...chart.axis, range: rangeOf(chart) } },
        Math.max(2, width / (chart.captions ? 135 : 100)),
      )
    : roundedAxis(chart, 4);
  const tickTexts = writeTicks(ticks, chart.axis, format);
  const [first, last] = [positions[0], positions.at(-1)!];
  const pad = chart.positions ? (last - first) / 40 || 1 : 0.5;
  const labelRange = [first - pad, last + pad];

  const marginLeft = lying ? Math.min(0.36 * width, textWidth(chart.labels) + 28) : textWidth(tickTexts) + 14;
  const marginRight = lying ? Math.max(textWidth(chart.captions ?? []) + 8, textWidth(tickTexts) / 2 + 2) : 10;
  const plotWidth = width - marginLeft - marginRight;
  const slotWidth = plotWidth / positions.length;
  // Columns keep all their labels where two lines are enough for that; otherwise the labels are thinned.
  const words = chart.labels.flatMap((label) => label.split(' '));
  const wraps =
    chart.kind === 'columns' &&
    textWidth(chart.labels) + 4 > slotWidth &&
    textWidth(words) <= slotWidth + 4 &&
    words.length > positions.length;
  const marginTop = !lying && chart.captions ? 18 : 8;
  const marginBottom = wraps ? 34 : 22;
  const across = lying ? ([marginLeft, width - marginRight] as const) : ([marginTop, height - marginBottom] as const);
  const [start, end] = lying ? [marginTop, height - marginBottom] : [marginLeft, width - marginRight];
  const pixels = positions.map(
    (at) => start + ((end - start) * (at - labelRange[0])) / (labelRange[1] - labelRange[0]),
  );
  const written = labelsThatFit(
    pixels,
    lying || wraps ? 0 : textWidth(chart.labels) + (chart.positions ? 16 : positions.length > 13 ? 10 : 2),
    chart.marked,
  );

  const labelAxis = {
    tickSize: 0,
    tickPadding: 7,
    label: null,
    text: (_: number, index: number) => chart.labels[written[index]],
  };
  const labelTicks = written.map((index) => positions[index]);
  const valueAxis = { tickSize: 0, tickPadding: 7, label: null, text: (_: number, index: number) => tickTexts[index] };
  const grid = { stroke: 'currentColor', strokeOpacity: (tick: number) => (tick === 0 ? 0.55 : 0.16) };
  const svg = Plot.plot({
    width,
    height,
    marginLeft,
    marginRight,
    marginTop,
    marginBottom,
    x: { type: 'linear', domain: lying ? range : labelRange, clamp: true },
    y: { type: 'linear', domain: lying ? labelRange : range, reverse: lying, clamp: true },
    color: { type: 'identity' },
    opacity: { type: 'identity' },
    marks: [
      lying ? Plot.ruleX(ticks, grid) : Plot.ruleY(ticks, grid),
      lying
        ? Plot.axisY(labelTicks, {
            ...labelAxis,
            lineWidth: (marginLeft - 8) / FONT_SIZE / 1.02,
            textOverflow: 'ellipsis',
          })
        : Plot.axisX(labelTicks, { ...labelAxis, lineWidth: wraps ? slotWidth / FONT_SIZE : undefined }),
      lying ? Plot.axisX(ticks, valueAxis) : Plot.axisY(ticks, valueAxis),
      ...dataMarks(chart, theme),
    ],
  });
  // Plot's own style sheet is inline, which a strict content security policy refuses.
  svg.querySelector('style')?.remove();
  svg.removeAttribute('font-family');
  svg.setAttribute('font-size', String(FONT_SIZE));
  svg.setAttribute('overflow', 'visible');
  svg.setAttribute('aria-hidden', 'true');
  const between = (index: number): number =>
    index === 0 ? start : index === pixels.length ? end : (pixels[index - 1] + pixels[index]) / 2;
  return { svg, across, slots: pixels.map((_, index) => [between(index), between(index + 1)]) };
}
