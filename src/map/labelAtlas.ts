// Labels are drawn whole by the browser, so that any script is shaped as it should be, then shown as icons.
import { once } from '../engine/memoise';
import { RecentlyUsed } from '../engine/recentlyUsed';
import { atlasOf, blankCanvas, type Atlas, type IconBox } from './layers/common';
import type { Palette } from './palette';

const STYLES = {
  hub: { font: '600 12px', colour: 'ink' },
  note: { font: '600 11px', colour: 'ink' },
  terminal: { font: '500 10.5px', colour: 'muted' },
  city: { font: 'italic 400 10px', colour: 'muted' },
} as const;

export interface LabelText {
  readonly text: string;
  readonly style: keyof typeof STYLES;
}

export const LABEL_HEIGHT = 18;
const HALO = 3;
const ATLAS_WIDTH = 2048;
const KEPT_ATLASES = 6;

const fontOf = (style: LabelText['style']): string => `${STYLES[style].font} "Inter Variable", system-ui, sans-serif`;
export const iconOf = ({ style, text }: LabelText): string => `${style} ${text}`;

const measuringCanvas = once(() => blankCanvas(1, 1));
const widths = new Map<string, number>();
let atlases = new RecentlyUsed<string, Atlas>(KEPT_ATLASES);

export function labelWidth(label: LabelText): number {
  let width = widths.get(iconOf(label));
  if (width === undefined) {
    const ruler = measuringCanvas();
    ruler.font = fontOf(label.style);
    width = Math.ceil(ruler.measureText(label.text).width) + 2 * HALO;
    widths.set(iconOf(label), width);
  }
  return width;
}

/** Loads the typeface for these letters. Labels drawn before then are in a stand-in, and are forgotten. */
export async function loadLabelFont(text: string): Promise<void> {
  await document.fonts.load(fontOf('hub'), text).catch(() => []);
  widths.clear();
  atlases = new RecentlyUsed(KEPT_ATLASES);
}

export function labelAtlas(labels: readonly LabelText[], palette: Palette, pixelRatio: number): Atlas {
  const key = JSON.stringify([palette.ink, pixelRatio, labels.map(iconOf)]);
  return atlases.get(key) ?? atlases.set(key, drawAtlas(labels, palette, Math.max(2, Math.ceil(pixelRatio))));
}

function drawAtlas(labels: readonly LabelText[], palette: Palette, scale: number): Atlas {
  const height = LABEL_HEIGHT * scale;
  const boxes: Record<string, IconBox> = {};
  let [x, y] = [0, 0];
  const distinct = [...new Map(labels.map((label) => [iconOf(label), label])).values()];
  for (const label of distinct) {
    const width = labelWidth(label) * scale;
    if (x + width > ATLAS_WIDTH) [x, y] = [0, y + height];
    boxes[iconOf(label)] = { x, y, width, height };
    x += width;
  }
  const context = blankCanvas(y > 0 ? ATLAS_WIDTH : Math.max(1, x), y + height);
  // Clear pixels are black, which the graphics card would blend into a dark fringe around each halo.
  context.fillStyle = `${palette.halo}02`;
  context.fillRect(0, 0, ATLAS_WIDTH, y + height);
  Object.assign(context, { textBaseline: 'middle', lineJoin: 'round', lineWidth: HALO, strokeStyle: palette.halo });
  for (const label of distinct) {
    const box = boxes[iconOf(label)];
    context.setTransform(scale, 0, 0, scale, box.x + HALO * scale, box.y + height / 2);
    context.font = fontOf(label.style);
    context.fillStyle = palette[STYLES[label.style].colour];
    context.strokeText(label.text, 0, 0.5);
    context.fillText(label.text, 0, 0.5);
  }
  return atlasOf(context, boxes);
}
