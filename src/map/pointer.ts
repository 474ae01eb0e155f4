import type { Map as MapLibreMap, MapMouseEvent } from 'maplibre-gl';
import { create, type StoreApi } from 'zustand';
import { terminalAt } from '../engine/network/buildings';
import { wrapped } from '../engine/network/mercator';
import { siteAt, type Position } from '../engine/network/network';
import { studio, useContour, useDrag } from '../state/page';
import type { Selection } from '../state/view/view';
import { terminalRadii } from './layers/sites';
import { useLiveScene, useMapPress } from './liveScene';
import { pickAt, type Picked } from './pick';
import { projector, type Pixel, type Scene, type SceneView } from './scene';

const SNAP_PIXELS = 4;
/** A terminal draws a hub in from this far, or from the edge of a larger dot. */
const BUILDING_PIXELS = 5;

interface Hover {
  readonly picked: Picked;
  readonly pixel: Pixel;
}

/** What the pointer rests on. Its indexes are those of the live scene. */
export const useHover = create<{ readonly hover?: Hover }>(() => ({}));

export function setHover(hover: Hover | undefined): void {
  if (hover !== useHover.getState().hover) useHover.setState({ hover });
}

/** Four decimals are ten metres, and keep saved files tidy. */
export function positionAt(map: MapLibreMap, [x, y]: Pixel): Position {
  const { lng, lat } = map.unproject([x, y]);
  const { longitude, latitude } = wrapped({ longitude: lng, latitude: Math.max(-85, Math.min(85, lat)) });
  return { longitude: Number(longitude.toFixed(4)), latitude: Number(latitude.toFixed(4)) };
}

function selectionOf({ network, lanes }: Scene, picked: Picked | undefined): Selection | undefined {
  if (picked && 'site' in picked) return { kind: 'terminal', id: siteAt(network, picked.site).id };
  if (picked && 'closed' in picked) return { kind: 'lane', from: picked.closed.from.id, to: picked.closed.to.id };
  if (!picked || !lanes) return undefined;
  const [from, to] = [lanes.from, lanes.to].map((ends) => siteAt(network, ends[picked.lane]).id);
  return { kind: 'lane', from, to };
}

/** Hovering, selecting, and placing a new hub. Returns the functions that end it. */
export function followPointer(map: MapLibreMap, view: StoreApi<SceneView>): (() => void)[] {
  const onCanvas = ({ originalEvent }: MapMouseEvent): boolean => originalEvent.target === map.getCanvas();
  const setCursor = (cursor: string): void => void (map.getCanvas().style.cursor = cursor);

  map.on('mousemove', (event) => {
    const scene = useLiveScene.getState();
    const pixel = [event.point.x, event.point.y] as const;
    if (!scene || map.isMoving()) return;
    if (useDrag.getState().adding) return studio.drag.moveTo(undefined, snapped({ map, view }, undefined, pixel));
    if (!onCanvas(event) || useDrag.getState().drag) return;
    const picked = pickAt(scene, view.getState(), pixel);
    setHover(picked && { picked, pixel });
    setCursor(picked ? 'pointer' : '');
  });
  map.on('mouseout', () => (useDrag.getState().adding ? studio.drag.cancel() : setHover(undefined)));
  map.on('movestart', () => setHover(undefined));
  map.on('click', (event) => {
    const scene = useLiveScene.getState();
    const pixel = [event.point.x, event.point.y] as const;
    if (useDrag.getState().adding) {
      studio.drag.moveTo(undefined, snapped({ map, view }, undefined, pixel));
      studio.drag.drop();
    } else if (scene && onCanvas(event)) {
      const selection = selectionOf(scene, pickAt(scene, view.getState(), pixel));
      useMapPress.setState({ selection, position: positionAt(map, pixel) });
      studio.view.select(selection);
    }
  });
  return [
    useDrag.subscribe(({ adding }, before) => adding !== before.adding && setCursor(adding ? 'crosshair' : '')),
    useLiveScene.subscribe(
      (now, before) => (now?.network !== before?.network || now?.lanes !== before?.lanes) && setHover(undefined),
    ),
  ];
}

/** No hand can hit the very spot that a hub came from, a star or a terminal's building, so those draw it in. */
export function snapped(
  { map, view }: { readonly map: MapLibreMap; readonly view: StoreApi<SceneView> },
  hubId: string | undefined,
  pixel: Pixel,
  buildingPixels = BUILDING_PIXELS,
): Position {
  const project = projector(view.getState());
  const { network } = studio.results.current;
  const pixelsTo = (place: Position): number => Math.hypot(project(place)[0] - pixel[0], project(place)[1] - pixel[1]);
  const radii = terminalRadii(network);
  const buildings = network.terminals.filter(
    (terminal, at) => pixelsTo(terminal) <= Math.max(buildingPixels, radii[at]) && terminalAt(network, terminal, hubId),
  );
  const marked = [
    network.hubs.find(({ id }) => id === hubId),
    useDrag.getState().drag?.wayBack?.hub,
    ...(useContour.getState().stars ?? []).map(({ position }) => position),
  ].filter((place): place is Position => !!place && pixelsTo(place) <= SNAP_PIXELS);
  // A star may be a terminal's building across town from where the hub stood.
  const [magnet] = (marked.length > 0 ? marked : buildings).sort((first, second) => pixelsTo(first) - pixelsTo(second));
  return magnet ? { latitude: magnet.latitude, longitude: magnet.longitude } : positionAt(map, pixel);
}
