import type { Layer } from '@deck.gl/core';
import { PathLayer } from '@deck.gl/layers';
import { isBuilding } from '../../engine/analysis/places';
import { siteAt, type Position } from '../../engine/network/network';
import { shownClosedLanes } from '../closedLanes';
import { ARROW_AT, arrowAngle, curve, curveBetween, cutAtAntimeridian, mayCrossAntimeridian } from '../curve';
import { rgba, type Palette, type Rgba } from '../palette';
import { hasContour, isFaded, selectedSites, type Scene } from '../scene';
import { shownLanes, type ShownLane } from '../shownLanes';
import { FLAT, shapeLayer } from './common';
import type { KeptData } from './keptData';

export interface Stroke {
  readonly from: Position;
  readonly to: Position;
  readonly colour: Rgba;
  readonly width: number;
  /** Bent, with an arrow to show its direction. */
  readonly directed: boolean;
}

/** A stroke, or the part of one that lies on one side of the antimeridian. */
interface Piece extends Stroke {
  readonly line?: readonly Position[];
}

const lineOf = ({ from, to, directed }: Stroke): Position[] => (directed ? curveBetween(from, to) : [from, to]);

const piecesOf = (stroke: Stroke): Piece | Piece[] =>
  mayCrossAntimeridian(stroke.from, stroke.to)
    ? cutAtAntimeridian(lineOf(stroke)).map((line) => ({ ...stroke, line }))
    : stroke;

function pathOf(piece: Piece): number[] {
  const path: number[] = [];
  for (const { longitude, latitude } of piece.line ?? lineOf(piece)) path.push(longitude, latitude);
  return path;
}

/** Spokes, lanes and trails are all drawn this way. */
export function strokeLayers(id: string, strokes: readonly Stroke[], kept: KeptData): Layer[] {
  const arrows = strokes
    .filter(({ directed }) => directed)
    .map(({ from, to, colour, width }) => ({
      shape: 'arrow' as const,
      position: curve(from, to)(ARROW_AT),
      angle: arrowAngle(from, to),
      size: 5.5 + 1.8 * width,
      colour,
    }));
  return [
    new PathLayer<Piece>({
      id,
      data: kept.of(id, strokes.flatMap(piecesOf)),
      ...FLAT,
      antialiasing: true,
      positionFormat: 'XY',
      _pathType: 'open',
      widthUnits: 'pixels',
      getPath: pathOf,
      getColor: ({ colour }) => colour,
      getWidth: ({ width }) => width,
    }),
    shapeLayer(`${id}-arrows`, arrows, kept),
  ];
}

export function laneLayers(scene: Scene, palette: Palette, kept: KeptData): Layer[] {
  const { lanes, network } = scene;
  if (!lanes) return strokeLayers('lanes', [], kept);
  const shown = shownLanes(scene);
  // The more lanes there are of a kind, the lighter each is drawn, so that their sum stays legible.
  const counts = { shuttle: 0, longhaul: 0, direct: 0, empty: 0 };
  for (const { as } of shown) counts[as]++;
  const opacityOf = ({ as, emphasis }: ShownLane): number => {
    if (emphasis === 'selected') return 0.8;
    const plain = Math.max(0.08, Math.min(0.75, 4 / Math.sqrt(counts[as])));
    return plain * (emphasis === 'faded' ? 0.18 : hasContour(scene) ? 0.7 : 1);
  };
  const strokes = shown.map((drawn) => ({
    from: siteAt(network, lanes.from[drawn.lane]),
    to: siteAt(network, lanes.to[drawn.lane]),
    colour: rgba(palette[drawn.as], opacityOf(drawn)),
    width: drawn.width,
    directed: true,
  }));
  return strokeLayers('lanes', strokes, kept);
}

/** A thin line with a cross where an open lane has its arrow. */
export function closedLaneLayers(scene: Scene, palette: Palette, kept: KeptData): Layer[] {
  const { lanes } = shownClosedLanes(scene);
  if (lanes.length === 0) return [];
  const strokes = lanes.map((lane) => ({ ...lane, colour: rgba(palette.closed, 0.7), width: 1.2, directed: true }));
  const crosses = lanes.map(({ from, to }) => ({
    shape: 'cross' as const,
    position: curve(from, to)(ARROW_AT),
    size: 13,
    colour: rgba(palette.closed),
  }));
  const [lines] = strokeLayers('closed', strokes, kept);
  return [lines, shapeLayer('closed-crosses', crosses, kept)];
}

const MANY_TERMINALS = 150;

/** A line from each terminal to its hub, in the hub's colour. Under dual assignment, an arrow out and an arrow in. */
export function spokeLayers(scene: Scene, colours: readonly string[], kept: KeptData): Layer[] {
  const { network, assignment, layers } = scene;
  const sites = selectedSites(scene);
  const faded = sites.length > 0 || isFaded(scene);
  const width = network.terminals.length > MANY_TERMINALS ? 1 : 1.5;
  const strokes = network.terminals.flatMap((site, terminal): Stroke[] => {
    if (!assignment || isBuilding(network, terminal)) return [];
    const [outbound, inbound] = [assignment.outbound[terminal], assignment.inbound[terminal]];
    const spoke = (hub: number, from: Stroke['from'], to: Stroke['to']): Stroke[] => {
      const own = sites.length === 1 && (sites[0] === terminal || sites[0] === network.terminals.length + hub);
      if (!own && !layers.spokes) return [];
      const colour = rgba(colours[hub], own ? 0.95 : faded ? 0.25 : 0.6);
      return [{ from, to, colour, width: own ? width + 0.6 : width, directed: outbound !== inbound }];
    };
    const out = spoke(outbound, site, network.hubs[outbound]);
    return outbound === inbound ? out : [...out, ...spoke(inbound, network.hubs[inbound], site)];
  });
  return strokeLayers('spokes', strokes, kept);
}
