import type { CSSProperties, ReactElement } from 'react';
import { ChartView } from '../../charts/ChartView';
import {
  CELL_PADDING,
  FONT_FAMILY,
  LINE_HEIGHT,
  outlineOf,
  STROKE_WIDTH,
  type ChartElement,
  type DrawnElement,
  type Page,
  type TableElement,
  type TextStyle,
} from '../page/page';

/** The height of the plot: its axis title, and any legend and title for its labels, each take a line. */
const plotHeight = ({ box, chart }: ChartElement): number =>
  box.height - 20 * (1 + Number(chart.series.length > 1) + Number(!!chart.labelTitle));

const fontOf = ({ size, colour, bold, align = 'left' }: TextStyle): CSSProperties => ({
  fontSize: size,
  color: colour,
  fontWeight: bold ? 700 : 400,
  textAlign: align,
});

export function Sheet({
  page: { width, height, background, elements },
}: {
  readonly page: Page<DrawnElement>;
}): ReactElement {
  return (
    <article
      className="report-sheet relative mx-auto shrink-0 overflow-clip shadow-float print:shadow-none"
      style={{ width, height, background, fontFamily: FONT_FAMILY, lineHeight: LINE_HEIGHT }}
    >
      {elements.map((element, index) => {
        const { x: left, y: top, ...size } = element.box;
        return (
          <div key={index} className="absolute" style={{ left, top, ...size }}>
            <Content element={element} />
          </div>
        );
      })}
    </article>
  );
}

function Content({ element }: { readonly element: DrawnElement }): ReactElement {
  switch (element.kind) {
    case 'text': {
      const Tag = element.isTitle ? 'h3' : 'p';
      return (
        <Tag className="break-words" style={fontOf(element)}>
          {element.text}
        </Tag>
      );
    }
    case 'shape': {
      const { path, filled, stroked } = outlineOf(element);
      return (
        <svg aria-hidden className="size-full overflow-visible">
          <path
            d={path}
            fill={filled ? element.colour : 'none'}
            stroke={stroked ? element.colour : 'none'}
            strokeWidth={STROKE_WIDTH}
          />
        </svg>
      );
    }
    case 'table':
      return <Table {...element} />;
    case 'chart':
      return (
        <ChartView chart={element.chart} description={element.description} height={plotHeight(element)} theme="light" />
      );
    case 'image':
      return <img src={element.source} alt={element.description} className="size-full" />;
  }
}

function Table({ box, widths, rows }: TableElement): ReactElement {
  return (
    <table className="w-full table-fixed whitespace-nowrap">
      <tbody>
        {rows.map(({ cells, fill, rule }, row) => {
          const Cell = row === 0 ? 'th' : 'td';
          return (
            <tr
              key={row}
              style={{ height: box.height / rows.length, background: fill, borderBottom: `1px solid ${rule}` }}
            >
              {cells.map((cell, column) => (
                <Cell key={column} style={{ ...fontOf(cell), width: widths[column], padding: `0 ${CELL_PADDING}px` }}>
                  {cell.text}
                </Cell>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
