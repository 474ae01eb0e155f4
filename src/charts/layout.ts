import type { Chart, Series } from './chart';

/** A bar or column: `along` the labels' axis, and `from` and `to` on the values' axis. */
export interface Block {
  readonly series: number;
  readonly label: number;
  readonly along: readonly [number, number];
  readonly from: number;
  readonly to: number;
}

/** The share of each label's room that its bars take. */
const BAR_ROOM = 0.72;

export function markOf(chart: Chart, { mark }: Series): Series['mark'] | 'block' {
  return mark ?? (chart.kind === 'lines' ? 'line' : 'block');
}

export function positionsOf({ positions, labels }: Chart): readonly number[] {
  return positions ?? [...labels.keys()];
}

/** Side by side, or stacked away from zero. */
export function blocksOf(chart: Chart): Block[] {
  const drawn = [...chart.series.keys()].filter((index) => markOf(chart, chart.series[index]) === 'block');
  const width = chart.stacked ? BAR_ROOM : BAR_ROOM / drawn.length;
  return [...chart.labels.keys()].flatMap((label) => {
    const piles = { up: 0, down: 0 };
    return drawn.flatMap((series, place) => {
      const { values, bases } = chart.series[series];
      const value = values[label];
      if (value === undefined) return [];
      const pile = value < 0 ? 'down' : 'up';
      const from = bases?.[label] ?? piles[pile];
      if (chart.stacked) piles[pile] += value;
      const start = label - BAR_ROOM / 2 + (chart.stacked ? 0 : place * width);
      return [{ series, label, along: [start, start + width] as const, from, to: from + value }];
    });
  });
}

/** What the values' axis covers, before it is rounded out to its ticks. */
export function rangeOf(chart: Chart): readonly [number, number] {
  const values = [
    ...blocksOf(chart).flatMap(({ from, to }) => [from, to]),
    ...chart.series.flatMap((series) =>
      markOf(chart, series) === 'block' ? [] : series.values.map((value) => value ?? 0),
    ),
  ];
  const [least, most] = chart.axis.range ?? [Math.min(0, ...values), Math.max(0, ...values)];
  return [least, most > least ? most : least + 1];
}

/** The labels to write, thinned until they are `room` pixels apart. `prefer` is among them, and the last if it fits. */
export function labelsThatFit(pixels: readonly number[], room: number, prefer = 0): number[] {
  const keptFrom = (direction: 1 | -1): number[] => {
    const kept = [prefer];
    for (let index = prefer + direction; index in pixels; index += direction) {
      if (Math.abs(pixels[index] - pixels[kept.at(-1)!]) >= room) kept.push(index);
    }
    return kept;
  };
  if (pixels.length === 0) return [];
  const last = pixels.length - 1;
  const clearsLast = (index: number): boolean => pixels[last] - pixels[index] >= room;
  const after =
    clearsLast(prefer) && prefer < last
      ? [
          ...keptFrom(1)
            .slice(1)
            .filter((index) => index < last && clearsLast(index)),
          last,
        ]
      : [];
  return [...keptFrom(-1).reverse(), ...after];
}

/** The step of 1, 2 or 5 times a power of ten that is closest to a rough one, which is above nothing. */
export function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * [1, 2, 5, 10].find((size) => size * power >= 0.7 * rough)!;
}

/** Ticks in steps of 1, 2 or 5, and the range out to them unless the chart fixes it. */
export function roundedAxis(chart: Chart, count: number): { range: readonly number[]; ticks: number[] } {
  const [least, most] = rangeOf(chart);
  const { unit = 'number', decimals } = chart.axis;
  const finest = unit === 'percent' || decimals ? 0 : 1;
  const step = Math.max(finest, roundStep((most - least) / count));
  const [down, up] = chart.axis.range ? [Math.ceil, Math.floor] : [Math.floor, Math.ceil];
  const [from, to] = [down(Number((least / step).toFixed(6))), up(Number((most / step).toFixed(6)))];
  const ticks = Array.from({ length: to - from + 1 }, (_, index) => Number(((from + index) * step).toPrecision(12)));
  return { ticks, range: chart.axis.range ? [least, most] : [ticks[0], ticks.at(-1)!] };
}
