import { isStanding } from '../engine/network/usedParameters';
import { LaneKind, type Lanes } from '../engine/plan/loadPlan';
import { hasContour, isFaded, selectedSites, type Scene } from './scene';

export interface ShownLane {
  /** Its row in the scene's lanes. */
  readonly lane: number;
  readonly as: 'shuttle' | 'longhaul' | 'direct' | 'empty';
  readonly width: number;
  readonly emphasis: 'faded' | 'plain' | 'selected';
}

/** A share, not a number, so that the map thickens as a lower factor allows more direct lanes. */
const HEAVIEST_SHARE = 1 / 4;
const FEW_LANES = 24;
/** Laid end to end, the heaviest lanes cross the network at most this often: more would merge into a mat. */
const MOST_CROSSINGS = 16;
const NAMES = ['shuttle', 'longhaul', 'direct', 'empty'] as const;

const orders = new WeakMap<Lanes, readonly number[]>();

function lightestFirst(lanes: Lanes): readonly number[] {
  const { trucks, packages } = lanes;
  const order =
    orders.get(lanes) ??
    [...trucks.keys()].sort((first, second) => trucks[first] - trucks[second] || packages[first] - packages[second]);
  orders.set(lanes, order);
  return order;
}

export const showsTrunk = ({ layers, network }: Scene): boolean =>
  !!layers.trunk && !layers.longhaul && (network.parameters.relays !== 'none' || isStanding(network));

/** The last of these lanes, as far as they leave the map legible. */
function withinInk({ miles }: Lanes, lightestFirst: readonly number[]): number[] {
  let left = MOST_CROSSINGS * miles.reduce((longest, length) => Math.max(longest, length), 0);
  return lightestFirst.toReversed().filter((lane) => (left -= miles[lane]) >= 0);
}

/** Which lanes a scene draws, and how: the lightest first, so that the heaviest lie on top. */
export function shownLanes(scene: Scene): ShownLane[] {
  const { lanes, layers, selection, network } = scene;
  if (!lanes || isFaded(scene)) return [];
  const byWeight = lightestFirst(lanes);
  const direct = byWeight.filter((lane) => lanes.kind[lane] === LaneKind.direct);
  const heaviest = withinInk(lanes, direct.slice(-Math.max(FEW_LANES, Math.ceil(HEAVIEST_SHARE * direct.length))));
  const longhaul = byWeight.filter((lane) => lanes.kind[lane] === LaneKind.longhaul);
  const trunk = showsTrunk(scene) ? withinInk(lanes, longhaul.slice(Math.floor(longhaul.length / 2))) : [];
  const drawn = new Set([
    ...{ none: [], heaviest, all: direct }[layers.direct],
    ...(layers.longhaul ? longhaul : trunk),
  ]);
  // Over a contour, a hub's own lanes would hide what the planner is reading.
  const sites = hasContour(scene) ? [] : selectedSites(scene);
  const isSelected = (lane: number): boolean =>
    sites.length === 1
      ? (lanes.from[lane] === sites[0] || lanes.to[lane] === sites[0]) &&
        lanes.kind[lane] !== LaneKind.empty &&
        (selection?.kind === 'terminal' || lanes.kind[lane] !== LaneKind.shuttle)
      : selection?.kind === 'lane' && lanes.from[lane] === sites[0] && lanes.to[lane] === sites[1];

  const busiest = Math.max(8, lanes.trucks[byWeight.at(-1) ?? 0] ?? 0);
  const widthFor = (trucks: number): number => 0.4 + 6 * (trucks / busiest) ** 0.8;
  const emphasis = sites.length > 0 ? 'faded' : 'plain';
  const [rest, selected]: ShownLane[][] = [[], []];
  for (const lane of byWeight) {
    const as = NAMES[lanes.kind[lane]];
    if (isSelected(lane)) {
      const width = widthFor(lanes.trucks[lane]);
      selected.push({ lane, as, width: sites.length === 2 ? width + 2 : width, emphasis: 'selected' });
    } else if (drawn.has(lane)) rest.push({ lane, as, width: widthFor(lanes.trucks[lane]), emphasis });
    if (layers.empties && lanes.emptyTrailers[lane] > 0) {
      const trucks = lanes.emptyTrailers[lane] / network.parameters.trailers_per_truck;
      rest.push({ lane, as: 'empty', width: widthFor(trucks), emphasis });
    }
  }
  return [...rest, ...selected];
}
