import { shifted, shiftsIntoWorld, type Contour, type Region } from '../../engine/contour/contour';
import { perObject } from '../../engine/memoise';
import { WATER_LAYER } from '../basemap';
import { contourColours, mixed } from '../contourColours';
import { rgba, type Palette } from '../palette';
import type { Overlay } from '../scene';
import { FLAT } from './common';
import type { Layer } from '@deck.gl/core';
import { PathLayer, SolidPolygonLayer } from '@deck.gl/layers';

interface Patch {
  readonly polygon: Region[number];
  readonly colour: string;
  readonly opacity?: number;
}

interface Drawing {
  readonly palette: Palette;
  readonly bands: Patch[];
  readonly lines: Patch[];
  readonly covers: Patch[];
}

/** Until it is priced a contour is this faint, and has no lines. */
const PROVISIONAL_STRENGTH = 0.45;

const FRINGE_OPACITY = 0.27;

/** Kept, because deck.gl cuts polygons into triangles again whenever their array is a new one. */
const drawings = new WeakMap<Contour, Drawing>();

function drawingOf(contour: Contour, palette: Palette): Drawing {
  const known = drawings.get(contour);
  if (known?.palette === palette) return known;
  // deck.gl draws only the copies of the world that are in view, so what runs past the antimeridian must be in both.
  const shifts = shiftsIntoWorld(contour.outside);
  const patches = (region: Region, colour: string): Patch[] =>
    shifts.flatMap((degrees) => shifted(region, degrees)).map((polygon) => ({ polygon, colour }));
  const rings = (region: Region): Region => region.flat().map((ring) => [ring]);
  const colours = contourColours(contour.levels, palette).map((colour) =>
    contour.isComplete ? colour : mixed(palette.land, colour, PROVISIONAL_STRENGTH),
  );
  const drawing = {
    palette,
    bands: contour.regions.flatMap((region, band) => patches(region, colours[band])),
    lines: (contour.isComplete ? contour.levels : []).flatMap((level, index) =>
      patches(rings(contour.regions[index + 1]), level === 0 ? palette.muted : palette.land),
    ),
    covers: [
      ...patches(contour.idle, palette.idle),
      ...contour.fringes
        .flatMap((fringe) => patches(fringe, palette.land))
        .map((patch) => ({ ...patch, opacity: FRINGE_OPACITY })),
      ...patches(contour.outside, palette.land),
    ],
  };
  drawings.set(contour, drawing);
  return drawing;
}

const patchesOfAreas = perObject((areas: NonNullable<Overlay['areas']>): Patch[] =>
  areas.flatMap(({ region, colour }) =>
    shiftsIntoWorld(region).flatMap((degrees) => shifted(region, degrees).map((polygon) => ({ polygon, colour }))),
  ),
);

const NOTHING = { bands: [], lines: [], covers: [] };

/**
 * The bands lie beneath the basemap's water, which clips them to the coast. The layers are there even without a
 * contour, so that their shaders are compiled with the rest and not as a drag begins. An overlay's `areas` take the
 * place of the bands while there is no contour.
 */
export function contourLayers(contour: Contour | undefined, palette: Palette, areas?: Overlay['areas']): Layer[] {
  const { bands, lines, covers } = contour ? drawingOf(contour, palette) : NOTHING;
  const onLand = { ...FLAT, beforeId: WATER_LAYER };
  const fill = (id: string, data: Patch[]): Layer =>
    new SolidPolygonLayer<Patch>({ id, data, ...onLand, getFillColor: ({ colour, opacity }) => rgba(colour, opacity) });
  return [
    fill('contour-bands', areas && !contour ? patchesOfAreas(areas) : bands),
    new PathLayer<Patch>({
      id: 'contour-lines',
      data: lines,
      ...onLand,
      antialiasing: true,
      widthUnits: 'pixels',
      getPath: ({ polygon }) => polygon[0],
      getColor: ({ colour }) => rgba(colour, 0.7),
    }),
    fill('contour-covers', covers),
  ];
}
