import { idleHubs } from '../engine/assignment/idleHubs';
import type { Contour, Region } from '../engine/contour/contour';
import type { Assignment } from '../engine/network/assignment';
import { flatten, flattenNear } from '../engine/network/mercator';
import { siteIds, type Hub, type Network, type Position } from '../engine/network/network';
import type { Lanes } from '../engine/plan/loadPlan';
import type { ShownStar } from '../state/results/shownContour';
import { selectedSiteIds, type Selection, type ShownLayers, type Theme } from '../state/view/view';
import { formatNumber, type Format } from '../wording/numbers';
import type { City } from './basemap';

/** All that a map shows, as plain data. */
export interface Scene {
  readonly network: Network;
  readonly layers: ShownLayers;
  readonly assignment?: Assignment;
  readonly lanes?: Lanes;
  /** Keeps each hub's colour the same from one scenario to another, and marks where moved hubs stood. */
  readonly baselineHubs?: readonly Hub[];
  readonly closedHubs?: readonly Hub[];
  readonly selection?: Selection;
  /** Terminals to ring, as having changed hub. */
  readonly changed?: readonly number[];
  readonly contour?: Contour;
  readonly stars?: readonly ShownStar[];
  /** A contour is on its way. The rest is drawn as it will be over it, so that nothing flashes up meanwhile. */
  readonly awaitsContour?: boolean;
  readonly overlays?: readonly Overlay[];
  /** Sites are small, grey and unnamed, so that a small map leaves its lines in sight. */
  readonly hasQuietSites?: boolean;
}

/** How a scene is looked at. Lengths are CSS pixels. */
export interface SceneView {
  readonly theme: Theme;
  readonly centre: Position;
  readonly zoom: number;
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
  readonly cities: readonly City[];
}

/** A ring or a dot around a place. Colours are `#rrggbb`, and sizes pixels. */
export interface Mark {
  readonly position: Position;
  readonly colour: string;
  readonly radius?: number;
  readonly filled?: boolean;
  readonly label?: string;
}

/** A line through places, bent and arrowed like a lane unless it is `straight`. */
export interface Trail {
  readonly positions: readonly Position[];
  readonly colour: string;
  readonly width?: number;
  readonly straight?: boolean;
  readonly opacity?: number;
}

export interface LegendEntry {
  readonly label: string;
  readonly colour: string;
  readonly shape: 'line' | 'arrow' | 'dot' | 'ring' | 'square' | 'frame' | 'cross';
}

/** What a panel adds to the map. */
export interface Overlay {
  /** What it shows, as the title of a picture. */
  readonly title?: string;
  /** Painted on the land, each over the last. */
  readonly areas?: readonly { readonly region: Region; readonly colour: string }[];
  readonly marks?: readonly Mark[];
  readonly trails?: readonly Trail[];
  readonly legend?: readonly LegendEntry[];
  /** Fades the spokes and hides the lanes, so that the overlay stands out. */
  readonly fade?: boolean;
}

export type Pixel = readonly [x: number, y: number];

const WORLD_PIXELS_AT_ZOOM_0 = 512;

export const worldPixels = (zoom: number): number => WORLD_PIXELS_AT_ZOOM_0 * 2 ** zoom;
/** The zoom at which the world is this many pixels wide. */
export const zoomFor = (pixels: number): number => Math.log2(pixels / WORLD_PIXELS_AT_ZOOM_0);

/** The map repeats to the east and west, and each place is put in the copy nearest to the pixel column `around`. */
export function projector(
  { centre, zoom, width, height }: SceneView,
  around: number = width / 2,
): (position: Position) => Pixel {
  const size = worldPixels(zoom);
  const middle = flatten(centre);
  const nearX = middle[0] + (around - width / 2) / size;
  return (position) => {
    const [x, y] = flattenNear(position, nearX);
    return [(x - middle[0]) * size + width / 2, (y - middle[1]) * size + height / 2];
  };
}

/** The site indexes of the selection; none if the network lacks any of its sites. */
export function selectedSites({ network, selection }: Pick<Scene, 'network' | 'selection'>): number[] {
  const ids = selection ? siteIds(network) : [];
  const sites = selectedSiteIds(selection).map((id) => ids.indexOf(id));
  return sites.includes(-1) ? [] : sites;
}

/** The hubs that serve no terminal; none while the terminals are not yet assigned. */
export const idleInScene = ({ network, assignment }: Scene): number[] =>
  assignment ? idleHubs(network, assignment) : [];

export const hasContour = ({ contour, awaitsContour }: Scene): boolean => !!contour || !!awaitsContour;
export const isFaded = ({ overlays }: Scene): boolean => !!overlays?.some(({ fade }) => fade);

/** The baseline's hubs that stand elsewhere in this scene, and the closed ones. */
export function formerSites({ network, baselineHubs = [], closedHubs = [] }: Scene): Hub[] {
  const hasMoved = (was: Hub): boolean =>
    network.hubs.some((hub) => hub.id === was.id && (hub.latitude !== was.latitude || hub.longitude !== was.longitude));
  return [...baselineHubs.filter(hasMoved), ...closedHubs];
}

const EQUATOR_MILES = 24_874;

/** The longest round distance that fits in `mostPixels` at the middle of the view. */
export function mapScale(
  { centre, zoom }: SceneView,
  format: Format,
  mostPixels = 100,
): { pixels: number; label: string } {
  const milesPerPixel = (EQUATOR_MILES * Math.cos((centre.latitude * Math.PI) / 180)) / worldPixels(zoom);
  const most = format.inDistanceUnit(milesPerPixel * mostPixels);
  const power = 10 ** Math.floor(Math.log10(most));
  const length = ([5, 2].find((digit) => digit * power <= most) ?? 1) * power;
  return {
    pixels: (mostPixels * length) / most,
    label: `${formatNumber(length, length < 1 ? 1 : 0)} ${format.distanceUnit}`,
  };
}

/** More rings than this would run together, so the terminals that keep their hub are faded instead. */
const MOST_RINGED = 30;
export const hasManyChanged = ({ changed = [] }: Scene): boolean => changed.length > MOST_RINGED;
