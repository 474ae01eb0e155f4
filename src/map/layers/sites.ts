import type { Layer } from '@deck.gl/core';
import { ScatterplotLayer } from '@deck.gl/layers';
import { placeIn } from '../../engine/analysis/places';
import { freightOf, type Freight } from '../../engine/network/freight';
import { coordinatesOf } from '../../engine/network/mercator';
import type { Network, Position } from '../../engine/network/network';
import { rgba, type Palette, type Rgba } from '../palette';
import { formerSites, hasManyChanged, idleInScene, isFaded, selectedSites, type Scene } from '../scene';
import { FLAT, shapeLayer, type PlacedShape } from './common';
import type { KeptData } from './keptData';

export const HUB_SIZE = 16;
const QUIET = { hubSize: 6, terminalRadius: 1 };
const CLEAR: Rgba = [0, 0, 0, 0];

interface Disc {
  readonly position: Position;
  readonly radius: number;
  readonly fill: Rgba;
  readonly line: Rgba;
  readonly lineWidth: number;
}

const radiiOf = new WeakMap<Freight, Float64Array>();

/** Each terminal's radius in pixels: its area grows with the freight that it sends and receives. */
export function terminalRadii({ shipments, terminals }: Network): Float64Array {
  const freight = freightOf(shipments, terminals.length);
  const known = radiiOf.get(freight);
  if (known) return known;
  const { sent, received } = freight;
  const volumes = sent.map((packages, terminal) => packages + received[terminal]);
  const largest = Math.max(1, ...volumes);
  const radii = volumes.map((volume) => 1.8 + 6.2 * Math.sqrt(volume / largest));
  radiiOf.set(freight, radii);
  return radii;
}

/** The terminals with no hub in their building, rings on those selected or with a new hub, and the overlays' marks. */
export function terminalLayer(scene: Scene, colours: readonly string[], palette: Palette, kept: KeptData): Layer {
  const { network, assignment, changed = [], overlays = [], hasQuietSites } = scene;
  const radii = terminalRadii(network);
  const opacity = isFaded(scene) ? 0.4 : 0.9;
  const standsOut = new Set(hasManyChanged(scene) ? changed : undefined);
  const opacityOf = (terminal: number): number => (standsOut.size === 0 ? opacity : standsOut.has(terminal) ? 1 : 0.25);
  const dots = network.terminals.map((position, terminal) => ({
    position,
    radius: hasQuietSites ? QUIET.terminalRadius : radii[terminal],
    fill: rgba(
      assignment && !hasQuietSites ? colours[assignment.outbound[terminal]] : palette.muted,
      opacityOf(terminal),
    ),
    line: rgba(palette.halo, 0.9),
    lineWidth: hasQuietSites ? 0 : 0.75,
  }));
  const hasDot = (site: number): boolean => placeIn(network, site) < dots.length;
  const ringed = [...(standsOut.size > 0 ? [] : changed), ...selectedSites(scene)].filter(hasDot);
  const rings = ringed.map((terminal) => ({
    ...dots[terminal],
    radius: radii[terminal] + 2.5,
    fill: CLEAR,
    line: rgba(palette.ink),
    lineWidth: 1.25,
  }));
  const marks = overlays
    .flatMap((overlay) => overlay.marks ?? [])
    .map(({ position, colour, radius = 8, filled }) => ({
      position,
      radius,
      fill: filled ? rgba(colour, 0.8) : CLEAR,
      line: rgba(filled ? palette.halo : colour),
      lineWidth: filled ? 0.75 : 2,
    }));
  return new ScatterplotLayer<Disc>({
    id: 'terminals',
    data: kept.of('terminals', [
      ...dots.filter((_, terminal) => hasDot(terminal)).sort((first, second) => second.radius - first.radius),
      ...rings,
      ...marks,
    ]),
    ...FLAT,
    stroked: true,
    radiusUnits: 'pixels',
    lineWidthUnits: 'pixels',
    getPosition: ({ position }) => coordinatesOf(position),
    getRadius: ({ radius }) => radius,
    getFillColor: ({ fill }) => fill,
    getLineColor: ({ line }) => line,
    getLineWidth: ({ lineWidth }) => lineWidth,
  });
}

export function hubLayer(scene: Scene, colours: readonly string[], palette: Palette, kept: KeptData): Layer {
  const { network, stars = [] } = scene;
  const selected = selectedSites(scene).map((site) => placeIn(network, site) - network.terminals.length);
  const shape = (kind: PlacedShape['shape'], position: Position, size: number, colour: string): PlacedShape => ({
    shape: kind,
    position,
    size,
    colour: rgba(colour),
  });
  if (scene.hasQuietSites)
    return shapeLayer(
      'hubs',
      network.hubs.map((site) => shape('square', site, QUIET.hubSize, palette.ink)),
      kept,
    );
  const idle = idleInScene(scene);
  return shapeLayer(
    'hubs',
    [
      ...formerSites(scene).map((site) => shape('frame', site, HUB_SIZE - 2, palette.muted)),
      ...stars.flatMap(({ kind, position }) => [
        shape('star', position, 26, palette.halo),
        shape('star', position, 19, palette.ink),
        ...(kind === 'nearby' ? [shape('star', position, 11, palette.halo)] : []),
      ]),
      ...network.hubs.flatMap((site, hub) => [
        ...(selected.includes(hub) ? [shape('square', site, HUB_SIZE + 9, palette.ink)] : []),
        shape('square', site, HUB_SIZE + 4, palette.halo),
        shape('square', site, HUB_SIZE, colours[hub]),
        ...(idle.includes(hub) ? [shape('square', site, HUB_SIZE - 7, palette.halo)] : []),
      ]),
    ],
    kept,
  );
}
