import * as Plot from '@observablehq/plot';
import type { Theme } from '../state/view/view';
import type { Chart } from './chart';
import { blocksOf, markOf, positionsOf, type Block } from './layout';
import { seriesColour } from './palette';

const MOST_DOTS = 24;

/** All that stands between a chart's axes, from back to front. */
export function dataMarks(chart: Chart, theme: Theme): Plot.Markish[] {
  const [label, value] = chart.kind === 'bars' ? ['y', 'x'] : ['x', 'y'];
  const positions = positionsOf(chart);
  const blocks = blocksOf(chart);
  const surface = seriesColour({ colour: 'surface' }, 0, theme);
  const rectangles = Plot.rect(blocks, {
    [`${label}1`]: ({ along }: Block) => along[0],
    [`${label}2`]: ({ along }: Block) => along[1],
    [`${value}1`]: 'from',
    [`${value}2`]: 'to',
    fill: (block: Block) => {
      const series = chart.series[block.series];
      return seriesColour({ ...series, colour: series.colours?.[block.label] ?? series.colour }, block.series, theme);
    },
  });
  const lines = chart.series.map((series, index) => {
    const mark = markOf(chart, series);
    const colour = seriesColour(series, index, theme);
    const at = { [label]: positions, [value]: series.values };
    const dotted = mark === 'points' || (mark === 'line' && positions.length <= MOST_DOTS);
    return [
      (mark === 'line' || mark === 'dashed') &&
        Plot.line(positions, {
          ...at,
          stroke: colour,
          strokeWidth: mark === 'line' ? 2 : 1.5,
          strokeDasharray: mark === 'dashed' ? '4 4' : undefined,
        }),
      dotted && Plot.dot(positions, { ...at, fill: colour, stroke: surface, strokeWidth: 1, r: 3.5, symbol: 'circle' }),
    ].filter((drawn) => drawn !== false);
  });
  const ends = positions.map((_, index) =>
    Math.max(...blocks.filter((block) => block.label === index).flatMap(({ from, to }) => [from, to])),
  );
  const captions = Plot.text(chart.captions ?? [], {
    [label]: positions,
    [value]: ends,
    text: (caption: string) => caption,
    fill: seriesColour({ colour: 'ink' }, 0, theme),
    ...(chart.kind === 'bars' ? { textAnchor: 'start', dx: 5 } : { lineAnchor: 'bottom', dy: -4 }),
  });
  const guide = Plot.ruleX(chart.kind === 'lines' && chart.marked !== undefined ? [positions[chart.marked]] : [], {
    stroke: seriesColour({ colour: 'blue', fade: 0.82 }, 0, theme),
    strokeWidth: 11,
  });
  return [guide, rectangles, lines, captions];
}
