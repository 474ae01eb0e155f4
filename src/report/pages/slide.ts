import type { Chart } from '../../charts/chart';
import { sitesOf } from '../../engine/network/network';
import type { Facts } from '../gatherFacts';
import { rectangle, splitAt, splitBelow } from '../page/blocks';
import { fittedText, plainText } from '../page/fitText';
import { mapBlock, type MapBlock } from '../page/mapBlock';
import { INKS, LINE_HEIGHT, type Box, type Element } from '../page/page';
import { fittedTable, type Line } from '../page/table';

export const SLIDE = { width: 960, height: 540 };
export const TITLE: Box = { x: 40, y: 38, width: 880, height: 54 };
export const BODY: Box = { x: 40, y: 102, width: 880, height: 396 };

/** A page of a report, before it has its frame and number. */
export interface Slide {
  readonly section: string;
  /** The finding. */
  readonly title: string;
  readonly body: readonly Element[];
}

interface Exhibited {
  /** What the chart shows. */
  readonly heading: string;
  readonly chart: Chart;
  readonly header: readonly string[];
  readonly lines: readonly Line[];
  /** For the strip along the foot. */
  readonly note: string;
}

/** A chart at the left, its figures at the right, and a note beneath. */
export function chartAndTable({ heading, chart, header, lines, note }: Exhibited): Element[] {
  const inks = INKS.light;
  const [top, strip] = splitBelow(BODY, BODY.height - 50, 10);
  const [left, right] = splitAt(top, 544, 24);
  const [headingBox, chartBox] = splitBelow({ ...left, y: left.y + 7, height: left.height - 7 }, 15, 6);
  const plain = {
    ...chart,
    labels: chart.labels.map(plainText),
    series: chart.series.map((series) => ({ ...series, name: plainText(series.name) })),
  };
  const noteText = fittedText(
    { x: strip.x + 12, y: strip.y, width: strip.width - 24, height: 30 },
    note,
    { size: 12, colour: inks.ink },
    10,
  );
  const noteHeight = noteText.lines.length * noteText.size * LINE_HEIGHT;
  return [
    fittedText(headingBox, heading, { size: 12, colour: inks.title, bold: true }, 8),
    { kind: 'chart', box: chartBox, chart: plain, description: plainText(heading) },
    fittedTable(right, header, lines),
    rectangle(strip, inks.panel),
    { ...noteText, box: { ...noteText.box, y: strip.y + (strip.height - noteHeight) / 2, height: noteHeight } },
  ];
}

export const [MAP, ASIDE] = splitAt(BODY, 652, 20);

/** A map of the whole network, unless told otherwise, with room at its right. */
export function mainMap({ side, format }: Facts, block: Pick<MapBlock, 'panes'> & Partial<MapBlock>): Element[] {
  return mapBlock(MAP, { over: sitesOf(side.network), theme: 'light', format, ...block });
}
