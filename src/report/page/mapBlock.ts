import type { Contour } from '../../engine/contour/contour';
import type { Position } from '../../engine/network/network';
import { contourColours } from '../../map/contourColours';
import { PALETTES } from '../../map/palette';
import type { LegendEntry } from '../../map/scene';
import { shownLanes } from '../../map/shownLanes';
import type { Theme } from '../../state/view/view';
import type { Format } from '../../wording/numbers';
import { legendOf, type Pane } from '../maps/scenes';
import { columnsOf, rectangle, splitAt, splitBelow } from './blocks';
import { fittedText, plainText, textWidth } from './fitText';
import { INKS, type Box, type Element, type ShapeElement } from './page';

export interface MapBlock {
  readonly panes: readonly Pane[];
  readonly over: readonly Position[];
  readonly margin?: number;
  /** Words for the scale of a contour, where a pane has one: what it measures, and what its grey means. */
  readonly contourKey?: { readonly title: string; readonly idle: string };
  readonly theme: Theme;
  readonly format: Format;
}

const SIZE = 10;
const ROW = 16;
const SWATCH = 16;
const SCALE_HEIGHT = 28;

/** Maps side by side under their headings, with one legend beneath. */
export function mapBlock(box: Box, { panes, over, margin = 26, contourKey, theme, format }: MapBlock): Element[] {
  const inks = INKS[theme];
  const { contour } = panes[0].scene;
  const key = contour && contourKey;
  const idle: LegendEntry[] = key ? [{ shape: 'square', colour: PALETTES[theme].idle, label: key.idle }] : [];
  const entries = [...legendOf(panes, theme), ...idle];
  const remarks = panes.some(({ scene }) => shownLanes(scene).length > 0) ? ['Width: trucks'] : [];
  const places = flow([...entries.map(({ label }) => label), ...remarks], box.width);
  const scaleHeight = key ? SCALE_HEIGHT : 0;
  const [maps, keys] = splitBelow(box, box.height - places.at(-1)!.y - ROW - scaleHeight - 6, 8);

  const drawn = columnsOf(maps, panes.length, 12).flatMap((column, index): Element[] => {
    const { scene, name, detail = '' } = panes[index];
    const map = {
      kind: 'map',
      scene,
      theme,
      over,
      margin,
      description: plainText(`Map of ${name ?? scene.network.name}`),
    } as const;
    if (panes.length === 1) return [{ ...map, box: column }];
    const [heading, beneath] = splitBelow(column, 16, 3);
    const [left, right] = splitAt(heading, heading.width - textWidth(detail, { size: 11 }) - 12, 10);
    return [
      fittedText(left, name ?? '', { size: 13, colour: inks.title, bold: true }, 8),
      ...(detail
        ? [
            fittedText({ ...right, y: right.y + 2, height: 14 }, detail, {
              size: 11,
              colour: inks.muted,
              align: 'right',
            }),
          ]
        : []),
      { ...map, box: beneath },
    ];
  });
  const legend = legendRows({ ...keys, y: keys.y + scaleHeight }, entries, theme, remarks);
  return [...drawn, ...(key ? contourScale(keys, contour, key.title, theme, format) : []), ...legend];
}

/** The entries and then the remarks, in as many rows from the top of the box as they need. */
export function legendRows(
  box: Box,
  entries: readonly LegendEntry[],
  theme: Theme,
  remarks: readonly string[] = [],
): Element[] {
  const { muted, ink } = INKS[theme];
  const labels = [...entries.map(({ label }) => label), ...remarks];
  return flow(labels, box.width).flatMap(({ x, y, width }, index) => {
    const entry = entries.at(index);
    const [swatch, label] = splitAt({ x: box.x + x, y: box.y + y, width, height: 12 }, SWATCH, 3);
    const text = fittedText(label, labels[index], { size: SIZE, colour: entry ? ink : muted });
    return entry ? [swatchOf(swatch, entry), text] : [text];
  });
}

function flow(labels: readonly string[], room: number): Omit<Box, 'height'>[] {
  let [x, y] = [0, 0];
  return labels.map((label) => {
    const width = Math.min(room, SWATCH + 6 + textWidth(label, { size: SIZE }));
    if (x + width > room) [x, y] = [0, y + ROW];
    const place = { x, y, width };
    x += width + 8;
    return place;
  });
}

function swatchOf(box: Box, { shape, colour }: LegendEntry): ShapeElement {
  if (shape === 'line' || shape === 'arrow') return { kind: 'shape', shape, box, colour };
  if (shape === 'cross') return { kind: 'shape', shape: 'line', box, colour };
  const side = shape === 'dot' ? 7 : 9;
  return {
    kind: 'shape',
    shape: shape === 'dot' || shape === 'ring' ? 'ellipse' : 'rectangle',
    box: { x: box.x + (box.width - side) / 2, y: box.y + (box.height - side) / 2, width: side, height: side },
    colour,
    hollow: shape === 'ring' || shape === 'frame',
  };
}

function contourScale(
  box: Box,
  { levels, isComplete }: Contour,
  title: string,
  theme: Theme,
  format: Format,
): Element[] {
  if (!isComplete)
    return [
      fittedText({ ...box, height: 24 }, 'A rough picture: the places are still being priced', {
        size: SIZE,
        colour: INKS[theme].muted,
      }),
    ];
  const colours = contourColours(levels, PALETTES[theme]);
  const [words, scale] = splitAt({ ...box, height: 24 }, 170, 8);
  const bands = columnsOf({ ...scale, width: Math.min(scale.width, 500), height: 9 }, colours.length, 0);
  return [
    fittedText(words, title, { size: SIZE, colour: INKS[theme].ink }),
    ...bands.map((band, index) => rectangle(band, colours[index])),
    ...levels.map((level, index) => {
      const { x, y, width } = bands[index];
      const style = { size: 9, colour: INKS[theme].muted, align: 'center' } as const;
      return fittedText({ x: x + width / 2, y: y + 11, width, height: 11 }, format.shortMoneyChange(level), style, 6);
    }),
  ];
}
