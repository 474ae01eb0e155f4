import type { Layer } from '@deck.gl/core';
import { IconLayer } from '@deck.gl/layers';
import { isBuilding } from '../../engine/analysis/places';
import { fingerprint } from '../../engine/fingerprint';
import { formerName } from '../../engine/network/hubNames';
import { coordinatesOf } from '../../engine/network/mercator';
import type { Network, Position, Site } from '../../engine/network/network';
import { newHubLooksFree, STAR_NAMES } from '../../wording/contour';
import { formatFor } from '../../wording/numbers';
import { withoutStates } from '../../wording/text';
import type { City } from '../basemap';
import { iconOf, LABEL_HEIGHT, labelAtlas, labelWidth, type LabelText } from '../labelAtlas';
import type { Palette } from '../palette';
import { placeLabels } from '../placeLabels';
import { formerSites, idleInScene, projector, selectedSites, type Pixel, type Scene, type SceneView } from '../scene';
import { FLAT } from './common';
import type { KeptData } from './keptData';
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

const isInSight = ([x, y]: Pixel, { width, height }: SceneView, margin = 0): boolean =>
  x >= margin && y >= margin && x <= width - margin && y <= height - margin;

let lastCities: { readonly key: string; readonly cities: readonly City[] } | undefined;

/** The cities in sight with no terminal near, the largest first. Kept, since a drag changes neither. */
function lonelyCities({ terminals }: Network, view: SceneView): readonly City[] {
  const key = fingerprint([terminals, view]);
  if (lastCities?.key === key) return lastCities.cities;
  const project = projector(view);
  const dots = terminals.map(project).filter((dot) => isInSight(dot, view));
  const cities = view.cities.filter(([, longitude, latitude]) => {
    const [x, y] = project({ longitude, latitude });
    return (
      isInSight([x, y], view, EDGE_CLEARANCE) &&
      dots.every((dot) => Math.hypot(dot[0] - x, dot[1] - y) > CITY_CLEARANCE)
    );
  });
  lastCities = { key, cities };
  return cities;
}

function wantedLabels(scene: Scene, view: SceneView): Label[] {
  const { network, stars = [], closedHubs = [], overlays = [] } = scene;
  const project = projector(view);
  const label = (style: Label['style'], position: Position, text: string, clearance: number): Label => ({
    style,
    position,
    text,
    clearance,
  });
  const radii = terminalRadii(network);
  const selected = selectedSites(scene);
  const idle = idleInScene(scene);
  const hubs = network.hubs.map((site, hub) =>
    idle.includes(hub)
      ? label('terminal', site, `${shortName(site)} (idle)`, HUB_SIZE / 2 + 2)
      : label('hub', site, shortName(site), HUB_SIZE / 2 + 2),
  );
  const terminals = network.terminals.flatMap((site, terminal) =>
    isBuilding(network, terminal)
      ? []
      : selected.includes(terminal)
        ? label('note', site, shortName(site), radii[terminal] + 3)
        : label('terminal', site, shortName(site), radii[terminal]),
  );
  const { moneyChange } = formatFor(network.parameters);
  const caveat = scene.selection?.kind !== 'hub' && newHubLooksFree(network) ? ', with no fixed cost' : '';
  const notes = [
    ...stars.map(({ kind, position, change }) =>
      label('note', position, `${STAR_NAMES[kind]}: ${moneyChange(change)}${caveat}`, 11),
    ),
    ...terminals.filter(({ style }) => style === 'note'),
    ...overlays
      .flatMap(({ marks = [] }) => marks)
      .flatMap((mark) => (mark.label ? [label('note', mark.position, mark.label, mark.radius ?? 8)] : [])),
  ];
  const hasNamesake = ({ name }: Site): boolean => network.hubs.some((hub) => hub.name === name);
  const closed = closedHubs.map((hub) =>
    label(
      'terminal',
      hub,
      `${shortName(hub)} (${hasNamesake(hub) ? 'old site' : network.outage?.hubs.some(({ id }) => id === hub.id) ? 'hub down' : 'hub closed'})`,
      HUB_SIZE / 2,
    ),
  );

  const moved = network.hubs.flatMap((hub) => {
    const former = formerName(hub, scene.baselineHubs) && scene.baselineHubs?.find(({ id }) => id === hub.id);
    return former ? [label('terminal', former, `${shortName(former)} (old site)`, HUB_SIZE / 2)] : [];
  });

  const named = new Set([...network.hubs, ...formerSites(scene)].map(shortName));
  const seen = terminals.filter(({ position }) => isInSight(project(position), view));
  const minor = seen
    .filter(({ style, text }) => style === 'terminal' && !named.has(text))
    .sort((first, second) => second.clearance - first.clearance)
    .slice(0, seen.length > FEW_TERMINALS ? LARGEST_TERMINALS : undefined);
  const cities = lonelyCities(network, view)
    .filter(([name]) => !named.has(name))
    .slice(0, MOST_CITIES)
    .map(([name, longitude, latitude]) => label('city', { longitude, latitude }, name, 0));
  return [...hubs, ...notes, ...closed, ...moved, ...minor, ...cities];
}

/** The names of hubs first, then of what is marked, of terminals and of cities, as far as there is room. */
export function labelLayers(scene: Scene, view: SceneView, palette: Palette, kept: KeptData): Layer[] {
  const project = projector(view);
  const labels = scene.hasQuietSites ? [] : wantedLabels(scene, view);
  const radii = terminalRadii(scene.network);
  const symbols = [...scene.network.hubs, ...(scene.stars ?? []).map(({ position }) => position)];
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
  const placed = labels.flatMap((label, index) =>
    offsets[index] ? [{ ...label, offset: onWholePixels(label, offsets[index]) }] : [],
  );
  const layer = (id: string, isOwn: (label: Label) => boolean): Layer =>
    new IconLayer<Label & { offset: Pixel }>({
      id,
      data: kept.of(id, placed.filter(isOwn)),
      ...FLAT,
      ...labelAtlas(labels.filter(isOwn), palette, view.pixelRatio),
      textureParameters: { mipmapFilter: 'none' },
      getIcon: iconOf,
      getPosition: ({ position }) => coordinatesOf(position),
      getPixelOffset: ({ offset }) => [offset[0], offset[1]],
      getSize: LABEL_HEIGHT,
    });
  // Notes come and go, so they have an atlas of their own, and the names need not be drawn again with them.
  return [layer('names', ({ style }) => style !== 'note'), layer('notes', ({ style }) => style === 'note')];
}
