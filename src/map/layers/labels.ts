import type { Layer } from '@deck.gl/core';
import { IconLayer } from '@deck.gl/layers';
import { coordinatesOf } from '../../engine/network/mercator';
import type { Position, Site } from '../../engine/network/network';
import { formatFor } from '../../state/format';
import { withoutStates } from '../../state/placeName';
import { iconOf, LABEL_HEIGHT, labelAtlas, labelWidth, type LabelText } from '../labelAtlas';
import type { Palette } from '../palette';
import { placeLabels } from '../placeLabels';
import { projector, selectedSites, type Pixel, type Scene, type SceneView } from '../scene';
import { FLAT } from './common';
import { HUB_SIZE, terminalRadii } from './sites';

interface Label extends LabelText {
  readonly position: Position;
  readonly clearance: number;
}

/** With this few terminals in sight all are named; with more, only the largest. */
const FEW_TERMINALS = 45;
const LARGEST_TERMINALS = 6;
const MOST_CITIES = 12;
const CITY_CLEARANCE = 28;
/** Legends and credits stand along the edges. */
const EDGE_CLEARANCE = 70;
const LONGEST_NAME = 28;
const MARGINS = { hub: -2, note: -2, terminal: 3, city: 24 };

function shortName({ name }: Site): string {
  const short = withoutStates(name);
  return short.length > LONGEST_NAME ? `${short.slice(0, LONGEST_NAME - 1)}…` : short;
}

function wantedLabels(scene: Scene, view: SceneView): Label[] {
  const { network, contour, closedHubs = [], overlays = [] } = scene;
  const project = projector(view);
  const inSight = ({ position }: Pick<Label, 'position'>): boolean => {
    const [x, y] = project(position);
    return x >= 0 && y >= 0 && x <= view.width && y <= view.height;
  };
  const label = (style: Label['style'], position: Position, text: string, clearance: number): Label => ({
    style,
    position,
    text,
    clearance,
  });
  const radii = terminalRadii(network);
  const selected = selectedSites(scene);
  const hubs = network.hubs.map((hub) => label('hub', hub, shortName(hub), HUB_SIZE / 2 + 2));
  const terminals = network.terminals.map((site, terminal) =>
    selected.includes(terminal)
      ? label('note', site, shortName(site), radii[terminal] + 3)
      : label('terminal', site, shortName(site), radii[terminal]),
  );
  const best = contour?.best;
  const bestText = best && `Best: ${formatFor(network.parameters).moneyChange(best.change)}`;
  const notes = [
    ...(best && bestText ? [label('note', best.position, bestText, 11)] : []),
    ...terminals.filter(({ style }) => style === 'note'),
    ...overlays
      .flatMap(({ marks = [] }) => marks)
      .flatMap((mark) => (mark.label ? [label('note', mark.position, mark.label, mark.radius ?? 8)] : [])),
  ];
  const closed = closedHubs.map((hub) => label('terminal', hub, `${shortName(hub)} (closed)`, HUB_SIZE / 2));

  const named = new Set([...network.hubs, ...closedHubs].map(shortName));
  const seen = terminals.filter(inSight);
  const minor = seen
    .filter(({ style, text }) => style === 'terminal' && !named.has(text))
    .sort((first, second) => second.clearance - first.clearance)
    .slice(0, seen.length > FEW_TERMINALS ? LARGEST_TERMINALS : undefined);
  const dots = seen.map(({ position }) => project(position));
  const cities: Label[] = [];
  for (const [name, longitude, latitude] of view.cities) {
    const city = label('city', { longitude, latitude }, name, 0);
    if (!inSight(city) || named.has(name)) continue;
    const [x, y] = project(city.position);
    const nearEdge = Math.min(x, y, view.width - x, view.height - y) < EDGE_CLEARANCE;
    if (!nearEdge && dots.every((dot) => Math.hypot(dot[0] - x, dot[1] - y) > CITY_CLEARANCE)) cities.push(city);
    if (cities.length === MOST_CITIES) break;
  }
  return [...hubs, ...notes, ...closed, ...minor, ...cities];
}

/** The names of hubs first, then of what is marked, of terminals and of cities, as far as there is room. */
export function labelLayer(scene: Scene, view: SceneView, palette: Palette): Layer {
  const project = projector(view);
  const labels = wantedLabels(scene, view);
  const radii = terminalRadii(scene.network);
  const symbols = [...scene.network.hubs, ...(scene.contour?.best ? [scene.contour.best.position] : [])];
  const offsets = placeLabels(
    labels.map((label) => ({
      centre: project(label.position),
      width: labelWidth(label),
      height: LABEL_HEIGHT - 3,
      clearance: label.style === 'city' ? undefined : label.clearance,
      margin: MARGINS[label.style],
    })),
    symbols.map((position) => ({ centre: project(position), width: HUB_SIZE, height: HUB_SIZE })),
    view,
    scene.network.terminals.map((site, terminal) => ({
      centre: project(site),
      width: 2 * radii[terminal],
      height: 2 * radii[terminal],
    })),
  );
  const onWholePixels = (label: Label, [across, down]: Pixel): Pixel => {
    const [x, y] = project(label.position);
    const [left, top] = [x + across - labelWidth(label) / 2, y + down - LABEL_HEIGHT / 2];
    return [across + Math.round(left) - left, down + Math.round(top) - top];
  };
  return new IconLayer<Label & { offset: Pixel }>({
    id: 'labels',
    data: labels.flatMap((label, index) =>
      offsets[index] ? [{ ...label, offset: onWholePixels(label, offsets[index]) }] : [],
    ),
    ...FLAT,
    ...labelAtlas(labels, palette, view.pixelRatio),
    textureParameters: { mipmapFilter: 'none' },
    getIcon: iconOf,
    getPosition: ({ position }) => coordinatesOf(position),
    getPixelOffset: ({ offset }) => [offset[0], offset[1]],
    getSize: LABEL_HEIGHT,
  });
}
