import { blankCanvas } from '../../map/layers/common';
import { drawMap } from '../maps/drawMap';
import {
  FONT_FAMILY,
  LINE_HEIGHT,
  outlineOf,
  PIXELS_PER_POINT,
  STROKE_WIDTH,
  type Page,
  type ShapeElement,
  type TextElement,
} from '../page/page';

/** Paints a page of text, shapes and maps. */
export async function paintPage(
  { width, height, background, elements }: Page,
  pixelRatio: number,
): Promise<HTMLCanvasElement> {
  const scale = pixelRatio * PIXELS_PER_POINT;
  const context = blankCanvas(Math.round(width * scale), Math.round(height * scale));
  context.fillStyle = background;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  for (const element of elements) {
    const [x, y] = [element.box.x * scale, element.box.y * scale];
    if (element.kind === 'map') {
      // On whole pixels and at its own size, so that it is not resampled.
      context.resetTransform();
      context.drawImage(await drawMap(element, pixelRatio), Math.round(x), Math.round(y));
    }
    context.setTransform(scale, 0, 0, scale, x, y);
    if (element.kind === 'text') paintText(context, element);
    if (element.kind === 'shape') paintShape(context, element);
  }
  return context.canvas;
}

function paintText(
  context: CanvasRenderingContext2D,
  { box, lines, size, colour, bold, align = 'left' }: TextElement,
): void {
  const font = `${bold ? 'bold ' : ''}${size}px ${FONT_FAMILY}`;
  Object.assign(context, { font, fillStyle: colour, textAlign: align, textBaseline: 'middle' });
  const x = box.width * { left: 0, center: 0.5, right: 1 }[align];
  lines.forEach((line, index) => context.fillText(line, x, (index + 0.55) * size * LINE_HEIGHT, box.width));
}

function paintShape(context: CanvasRenderingContext2D, shape: ShapeElement): void {
  const { path, filled, stroked } = outlineOf(shape);
  Object.assign(context, { fillStyle: shape.colour, strokeStyle: shape.colour, lineWidth: STROKE_WIDTH });
  if (filled) context.fill(new Path2D(path));
  if (stroked) context.stroke(new Path2D(path));
}
