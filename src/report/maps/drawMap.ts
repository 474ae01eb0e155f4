import { BASEMAP_CREDIT, loadCities } from '../../map/basemap';
import { createMap, viewOf, type StudioMap } from '../../map/createMap';
import { loadLabelFont } from '../../map/labelAtlas';
import { blankCanvas } from '../../map/layers/common';
import { PALETTES } from '../../map/palette';
import { mapScale, type SceneView } from '../../map/scene';
import { sceneLayers } from '../../map/sceneLayers';
import type { Theme } from '../../state/view/view';
import { formatFor, type Format } from '../../wording/numbers';
import { FONT_FAMILY, PIXELS_PER_POINT, type MapElement } from '../page/page';
import { cameraOver } from './framing';

const FOOT_PIXELS = 20;

/**
 * The map with its scale and credit, at `pixelRatio` pixels to each CSS pixel of its box. It is drawn on a map of its
 * own, out of sight: changing the pixel ratio of the one on the screen would misplace the deck.gl layers.
 */
export async function drawMap(
  { box, scene, theme, over, margin }: MapElement,
  pixelRatio: number,
  signal?: AbortSignal,
): Promise<HTMLCanvasElement> {
  const { terminals, hubs, parameters } = scene.network;
  const [cities] = await Promise.all([
    loadCities(),
    loadLabelFont([...terminals, ...hubs].map(({ name }) => name).join('')),
  ]);
  signal?.throwIfAborted();
  const [width, height] = [box.width, box.height].map((points) => Math.round(points * PIXELS_PER_POINT));
  const { centre, zoom } = cameraOver(over, width, height, margin * PIXELS_PER_POINT);
  const made = takeMap(theme, pixelRatio, width, height);
  try {
    made.map.jumpTo({ center: [centre.longitude, centre.latitude], zoom });
    // A contour goes beneath the basemap's water only if that is there first.
    if (!made.map.isStyleLoaded()) await untilIdle(made, signal);
    const view = viewOf(made.map, theme, cities);
    // Labels keep within the view that they are given, and so off the scale and the credit.
    const layers = sceneLayers(scene, { ...view, height: view.height - 2 * FOOT_PIXELS });
    made.overlay.setProps({ layers });
    // deck.gl starts on a clock of its own, so only a frame begun after its layers are ready is sure to hold them.
    for (let ready = false, drawn = false; !drawn; ready = layers.every((layer) => layer.isLoaded)) {
      await untilIdle(made, signal);
      drawn = ready;
    }

    const context = blankCanvas(Math.round(width * pixelRatio), Math.round(height * pixelRatio));
    context.scale(pixelRatio, pixelRatio);
    context.drawImage(made.map.getCanvas(), 0, 0, width, height);
    drawScaleAndCredit(context, view, formatFor(parameters), !!scene.hasQuietSites);
    keepMap(made);
    return context.canvas;
  } catch (error) {
    removeMap(made);
    throw error;
  }
}

interface HiddenMap extends StudioMap {
  readonly theme: Theme;
}

/** Starting a map and compiling its shaders takes longer than drawing it, so the last one waits this long for the next page. */
const SPARE_MILLISECONDS = 2000;
let spare: { readonly made: HiddenMap; readonly timer: ReturnType<typeof setTimeout> } | undefined;

function removeMap({ map }: StudioMap): void {
  map.remove();
  map.getContainer().remove();
}

function takeSpare(): HiddenMap | undefined {
  const taken = spare;
  spare = undefined;
  clearTimeout(taken?.timer);
  return taken?.made;
}

function dropSpare(): void {
  const made = takeSpare();
  if (made) removeMap(made);
}

function keepMap(made: HiddenMap): void {
  dropSpare();
  spare = { made, timer: setTimeout(dropSpare, SPARE_MILLISECONDS) };
}

function takeMap(theme: Theme, pixelRatio: number, width: number, height: number): HiddenMap {
  if (spare && (spare.made.theme !== theme || spare.made.map.getPixelRatio() !== pixelRatio)) dropSpare();
  const kept = takeSpare();
  const container = kept?.map.getContainer() ?? document.body.appendChild(document.createElement('div'));
  container.inert = true;
  Object.assign(container.style, {
    position: 'fixed',
    top: '0',
    right: '100%',
    width: `${width}px`,
    height: `${height}px`,
  });
  if (kept) {
    kept.map.resize();
    return kept;
  }
  try {
    const canvasContextAttributes = { preserveDrawingBuffer: true };
    const options = { pixelRatio, canvasContextAttributes, interactive: false, trackResize: false };
    const made = { ...createMap(container, theme, options), theme };
    made.map.on('webglcontextlost', () => spare?.made === made && dropSpare());
    return made;
  } catch (cause) {
    container.remove();
    throw new Error('maps need WebGL 2, which this browser did not give.', { cause });
  }
}

function untilIdle({ map }: StudioMap, signal?: AbortSignal): Promise<void> {
  const waiting = new AbortController();
  return new Promise<void>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason), { signal: waiting.signal });
    map.once('webglcontextlost', () => reject(new Error('the browser took its graphics memory away.')));
    map.once('idle', () => resolve());
    map.triggerRepaint();
  }).finally(() => waiting.abort());
}

function drawScaleAndCredit(
  context: CanvasRenderingContext2D,
  view: SceneView,
  format: Format,
  isQuiet: boolean,
): void {
  const { muted, halo } = PALETTES[view.theme];
  const { pixels, label } = mapScale(view, format, isQuiet ? 60 : 100);
  const foot = view.height - 9;
  const write = (text: string, x: number, textAlign: CanvasTextAlign): void => {
    Object.assign(context, {
      font: `${isQuiet ? 8 : 11}px ${FONT_FAMILY}`,
      textAlign,
      fillStyle: muted,
      strokeStyle: halo,
      lineWidth: 2.5,
      lineJoin: 'round',
    });
    context.strokeText(text, x, foot);
    context.fillText(text, x, foot);
  };
  write(label, 18 + pixels, 'left');
  write(BASEMAP_CREDIT, view.width - 10, 'right');
  Object.assign(context, { strokeStyle: muted, lineWidth: 1.25 });
  context.stroke(new Path2D(`M12 ${foot - 6}v6h${pixels}v-6`));
}

export function pngOf(canvas: HTMLCanvasElement): Promise<Blob> {
  return new Promise((resolve, reject) =>
    canvas.toBlob(
      (blob) => (blob ? resolve(blob) : reject(new Error('the browser could not make so large a picture.'))),
      'image/png',
    ),
  );
}
