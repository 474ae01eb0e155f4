import type { ReactElement } from 'react';
import type { Theme } from '../state/view/view';
import type { Chart } from './chart';
import { markOf } from './layout';
import { seriesColour } from './palette';

interface LegendProps {
  readonly chart: Chart;
  readonly theme: Theme;
}

export function Swatch({ chart, index, theme }: LegendProps & { readonly index: number }): ReactElement {
  const colour = seriesColour(chart.series[index], index, theme);
  const mark = markOf(chart, chart.series[index]);
  return (
    <svg aria-hidden width={12} height={10} className="shrink-0">
      {mark === 'block' && <rect x={1} width={10} height={10} rx={2} fill={colour} />}
      {mark === 'points' && <circle cx={6} cy={5} r={3.5} fill={colour} />}
      {(mark === 'line' || mark === 'dashed') && (
        <path d="M0 5h12" stroke={colour} strokeWidth={2.5} strokeDasharray={mark === 'dashed' ? '4.5 3' : undefined} />
      )}
    </svg>
  );
}

/** A lone series needs none: the axis names it. */
export function ChartLegend({ chart, theme }: LegendProps): ReactElement | null {
  if (chart.series.length < 2) return null;
  return (
    <ul className="flex flex-wrap gap-x-3 gap-y-0.5 text-ink">
      {chart.series.map(({ name }, index) => (
        <li key={index} className="flex items-center gap-1">
          <Swatch chart={chart} index={index} theme={theme} />
          {name}
        </li>
      ))}
    </ul>
  );
}
