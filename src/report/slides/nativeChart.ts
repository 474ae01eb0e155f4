import type PptxGenJS from 'pptxgenjs';
import type { Chart } from '../../charts/chart';
import { blocksOf, roundedAxis } from '../../charts/layout';
import { seriesColour } from '../../charts/palette';
import type { Format } from '../../wording/numbers';
import { INKS, TYPEFACE, type Box, type ChartElement } from '../page/page';

interface Column {
  readonly name: string;
  readonly colour: string;
  readonly values: readonly (number | undefined)[];
}

const UNSEEN = 'transparent';
/** More than a chart has room to show, and far less than a cell of its workbook can hold. */
const LONGEST_NAME = 255;
const STEP_NAMES = { good: 'Saving', bad: 'Rise' } as Record<string, string | undefined>;

/** A slide's chart has no floating bars, so a bridge is a stack on an unseen base, with a series for each colour. */
function columnsOf(chart: Chart): Column[] {
  const [{ colours, bases }] = chart.series;
  if (!colours || !bases) {
    return chart.series.map((series, index) => ({ ...series, colour: hexOf(seriesColour(series, index, 'light')) }));
  }
  const blocks = blocksOf(chart);
  // A stack grows away from zero, so a step that crosses zero is one piece above it and one below.
  const steps = [...new Set(colours)].flatMap((colour) =>
    [1, -1].map((side) => ({
      name: STEP_NAMES[colour] ?? chart.labels[colours.indexOf(colour)],
      colour: hexOf(seriesColour({ colour }, 0, 'light')),
      values: blocks.map(({ from, to, label }) => {
        const length = Math.abs(Math.max(0, side * to) - Math.max(0, side * from));
        return colours[label] === colour && length > 0 ? side * length : undefined;
      }),
    })),
  );
  const nearestZero = blocks.map(({ from, to }) => Math.max(Math.min(from, to), Math.min(0, Math.max(from, to))));
  return [
    { name: 'Base', colour: UNSEEN, values: nearestZero },
    ...steps.filter(({ values }) => values.some((value) => value !== undefined)),
  ];
}

const shortened = (name: string): string =>
  name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1).replace(/\p{Cs}$/u, '')}…` : name;

/** The series of a slide's chart: its columns, and then, if it has captions, the line on which they ride. */
export function slideSeries(chart: Chart): (Omit<Column, 'colour'> & { labels: string[] })[] {
  const columns = columnsOf(chart);
  const labels = chart.labels.map(shortened);
  const tops = blocksOf(chart).map(({ from, to }) => Math.max(from, to));
  const line = chart.captions ? [{ name: 'Label height', values: tops }] : [];
  return [...columns, ...line].map(({ name, values }) => ({ name: shortened(name), labels, values }));
}

/** An Excel number format that writes an axis as the studio does. */
function numberFormat({ axis }: Chart, format: Format): string {
  if (axis.unit === 'percent') return '0%';
  const symbol = axis.unit === 'money' ? format.money(0).slice(0, -1).replaceAll('"', '') : '';
  return symbol ? `"${symbol}"#,##0;"−${symbol}"#,##0` : '#,##0';
}

/** Adds a chart of columns, or a curve through `positions` that are shares, that the reader can edit. Its captions ride on an unseen line: see `withCaptions`. */
export function addNativeChart(
  slide: PptxGenJS.Slide,
  { box, chart, description }: ChartElement,
  format: Format,
): void {
  const inks = INKS.light;
  const columns = columnsOf(chart);
  const isBridge = columns[0].colour === UNSEEN;
  const { range, ticks } = roundedAxis(chart, 4);
  const data = slideSeries(chart) as PptxGenJS.OptsChartData[];
  const bars: PptxGenJS.IChartOpts = {
    barDir: 'col',
    barGrouping: chart.stacked || isBridge ? 'stacked' : 'clustered',
    barGapWidthPct: 45,
    chartColors: columns.map(({ colour }) => colour),
  };
  const options: PptxGenJS.IChartOpts = {
    ...placeOf(box),
    altText: description,
    showLegend: columns.length > 1 && !isBridge,
    legendPos: 't',
    legendFontFace: TYPEFACE,
    legendFontSize: 11,
    legendColor: hexOf(inks.ink),
    showCatAxisTitle: !!chart.labelTitle,
    catAxisTitle: chart.labelTitle,
    catAxisTitleFontSize: 11,
    catAxisTitleColor: hexOf(inks.muted),
    catAxisLabelFontSize: 10,
    catAxisLabelColor: hexOf(inks.ink),
    catAxisLineColor: hexOf(inks.muted),
    catAxisMajorTickMark: 'none',
    catAxisLabelPos: 'low',
    showValAxisTitle: true,
    valAxisTitle: chart.axis.title,
    valAxisTitleFontSize: 11,
    valAxisTitleColor: hexOf(inks.muted),
    valAxisLabelFontSize: 10,
    valAxisLabelColor: hexOf(inks.muted),
    valAxisLabelFormatCode: numberFormat(chart, format),
    valAxisLineShow: false,
    valAxisMajorTickMark: 'none',
    valAxisMinVal: range[0],
    valAxisMaxVal: range[1],
    valAxisMajorUnit: ticks.length > 1 ? ticks[1] - ticks[0] : undefined,
    valGridLine: { color: hexOf(inks.rule), size: 0.5 },
  };
  if (chart.positions) {
    const [least, most] = [chart.positions[0], chart.positions.at(-1)!];
    const pad = (most - least) / 20 || 0.01;
    return void slide.addChart('scatter', [{ name: chart.labelTitle, values: [...chart.positions] }, ...data], {
      ...options,
      chartColors: bars.chartColors,
      barDir: 'col',
      lineSize: 2,
      lineDataSymbolSize: 7,
      catAxisMinVal: Math.floor(500 * (least - pad)) / 500,
      catAxisMaxVal: Math.min(1, Math.ceil(500 * (most + pad)) / 500),
      catGridLine: { style: 'none' },
    });
  }
  if (!chart.captions) return void slide.addChart('bar', data, { ...options, ...bars });

  const kinds: PptxGenJS.IChartMulti[] = [
    { type: 'bar', data: data.slice(0, -1), options: bars },
    {
      type: 'line',
      data: data.slice(-1),
      options: { lineSize: 0, lineDataSymbol: 'none', chartColors: [hexOf(inks.ink)] },
    },
  ];
  // With several kinds of chart the library takes its options in place of the data, which its types leave out.
  slide.addChart(kinds, options as unknown as PptxGenJS.OptsChartData[]);
}

export const inches = (points: number): number => points / 72;

export const placeOf = ({ x, y, width, height }: Box): Record<'x' | 'y' | 'w' | 'h', number> => ({
  x: inches(x),
  y: inches(y),
  w: inches(width),
  h: inches(height),
});

export const hexOf = (colour: string): string => colour.slice(1).toUpperCase();
