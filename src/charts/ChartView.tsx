import { useEffect, useMemo, useRef, useState, type CSSProperties, type ReactElement } from 'react';
import { useFormat, useView } from '../state/page';
import type { Theme } from '../state/view/view';
import { messageOf } from '../wording/text';
import type { Chart } from './chart';
import { ChartLegend, Swatch } from './ChartLegend';
import type { Drawing } from './drawChart';
import { writeCell } from './figures';

export interface ChartViewProps {
  readonly chart: Chart;
  /** What it shows, for a screen reader. */
  readonly description: string;
  /** Makes each label a button; it is given the label's index. */
  readonly onPick?: (index: number) => void;
  /** Of the plot, in pixels. Bars take the height that their labels need. */
  readonly height?: number;
  /** In place of the studio's, as for print. */
  readonly theme?: Theme;
}

const BAR_HEIGHT = 19;

/** Fills the width that it is given. It is `aria-busy` until drawn. */
export function ChartView({
  chart: given,
  description,
  onPick,
  height: wanted = 170,
  theme: fixedTheme,
}: ChartViewProps): ReactElement {
  const theme = useView((view) => fixedTheme ?? view.theme);
  const format = useFormat();
  // A chart built afresh with the same figures is not drawn again.
  const content = JSON.stringify(given);
  // oxlint-disable-next-line react/exhaustive-deps -- `content` stands for `given`
  const chart = useMemo(() => given, [content]);
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [drawing, setDrawing] = useState<Drawing>();
  const [fault, setFault] = useState<string>();
  const [pointed, setPointed] = useState<number>();
  const lying = chart.kind === 'bars';
  const height = lying ? 30 + chart.labels.length * (chart.labels.length < 6 ? 30 : BAR_HEIGHT) : wanted;

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    observer.observe(holder.current!);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (width === 0) return;
    let current = true;
    const draw = async (): Promise<void> => {
      const { drawChart } = await import('./drawChart');
      // A task for each chart, so that a panel full of them never holds up the page.
      await new Promise((resume) => setTimeout(resume));
      if (!current) return;
      const drawn = drawChart(chart, { width, height, theme, format });
      holder.current?.replaceChildren(drawn.svg);
      setDrawing(drawn);
      setFault(undefined);
    };
    draw().catch((error: unknown) => setFault(messageOf(error)));
    return () => {
      current = false;
    };
  }, [chart, width, height, theme, format]);

  const slots = drawing?.slots.slice(0, chart.labels.length) ?? [];
  const boxOf = ([start, end]: readonly number[]): CSSProperties => {
    const [near, far] = drawing!.across;
    return lying
      ? { top: start, height: end - start, left: near, width: far - near }
      : { left: start, width: end - start, top: near - 4, height: far - near + 4 };
  };
  const valuesAt = (index: number): string[] =>
    chart.series.map(({ values }) => writeCell(values[index], chart.axis, format));
  const besideSlot = ([start, end]: readonly number[]): CSSProperties =>
    lying ? { top: end + 2, right: 0 } : start > width / 2 ? { top: 0, left: 0 } : { top: 0, right: 0 };

  return (
    <figure
      aria-label={description}
      aria-busy={!drawing && !fault}
      className="flex min-w-0 flex-col gap-1 text-[11px] text-muted"
    >
      <ChartLegend chart={chart} theme={theme} />
      {!lying && <div>{chart.axis.title}</div>}
      <div className="relative" style={{ height }} onPointerLeave={() => setPointed(undefined)}>
        <div ref={holder} className="pointer-events-none absolute inset-0 z-1" />
        {fault && <p role="alert">The chart could not be drawn: {fault}</p>}
        {slots.map((slot, index) => {
          const shade =
            index === chart.marked && chart.kind !== 'lines'
              ? 'bg-accent/10 ring-[1.5px] ring-accent'
              : index === pointed
                ? 'bg-ink/5'
                : '';
          const shared = {
            className: `absolute rounded-sm ${shade}`,
            style: boxOf(slot),
            onPointerEnter: () => setPointed(index),
          };
          if (!onPick) return <div key={index} {...shared} />;
          const figures = valuesAt(index).map((value, series) => `${chart.series[series].name} ${value}`);
          return (
            <button
              // By label, so that the keyboard stays on its column when others arrive.
              key={`${chart.labels[index]} ${index - chart.labels.indexOf(chart.labels[index])}`}
              type="button"
              aria-label={`${chart.labelTitle} ${chart.labels[index]}: ${figures.join(', ')}`}
              aria-current={index === chart.marked}
              onClick={() => onPick(index)}
              onFocus={() => setPointed(index)}
              onBlur={() => setPointed(undefined)}
              {...shared}
            />
          );
        })}
        {pointed !== undefined && pointed in slots && (
          <div
            aria-hidden
            className="floating pointer-events-none absolute z-20 px-2 py-1.5 text-ink"
            style={besideSlot(slots[pointed])}
          >
            <div className="font-semibold">{chart.labels[pointed]}</div>
            {valuesAt(pointed).map((value, series) => (
              <div key={series} className="flex items-center gap-1.5 whitespace-nowrap">
                <Swatch chart={chart} index={series} theme={theme} />
                <span className="flex-auto pr-2 text-muted">{chart.series[series].name}</span>
                <span className="tabular-nums">{value}</span>
              </div>
            ))}
          </div>
        )}
      </div>
      <div className="text-center">{lying ? chart.axis.title : chart.labelTitle}</div>
    </figure>
  );
}
