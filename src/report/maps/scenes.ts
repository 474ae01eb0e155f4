import { seriesColour } from '../../charts/palette';
import type { ChangedLane } from '../../engine/analysis/planDifference';
import type { ServiceChanges } from '../../engine/analysis/transitDays';
import { sitesOf, type Position } from '../../engine/network/network';
import { directLoadsSince, loadTrails, opacityOfMany } from '../../map/addedLoads';
import { legendEntries } from '../../map/legendEntries';
import { PALETTES } from '../../map/palette';
import type { LegendEntry, Overlay, Scene, SceneView, Trail } from '../../map/scene';
import { serviceChangesOverlay } from '../../map/serviceOverlays';
import type { Side } from '../../state/results/sides';
import type { ShownLayers, Theme } from '../../state/view/view';
import { formatNumber, formatPercent, type Format } from '../../wording/numbers';
import { brief } from '../../wording/text';
import type { Comparison } from '../comparison';
import { dailyTotal, differenceFinding } from '../findings';
import { create } from 'zustand';

/** One map, with its heading where it has one. */
export interface Pane {
  readonly scene: Scene;
  readonly name?: string;
  readonly detail?: string;
}

export const SPOKES_ONLY: ShownLayers = { spokes: true, longhaul: false, direct: 'none', empties: false };
export const WITH_LANES: ShownLayers = { ...SPOKES_ONLY, longhaul: true, direct: 'heaviest' };

/** More would hide the hubs and terminals that changed, which are the cause of them. */
const MOST_LANES = 12;
/** With more terminals changing hub than this, their old spokes are left out, and the new ones are thinner. */
const FEW_REHOMED = 15;

export function sideScene({ network, plan, study }: Side, layers: ShownLayers): Scene {
  const { hubs } = study.baseline;
  return { network, layers, assignment: plan.loadPlan.assignment, lanes: plan.lanes, baselineHubs: hubs };
}

/** Both sides, with each hub in one colour, and the terminals that change hub ringed. */
function pairedScenes({ before, after, difference }: Comparison, layers: ShownLayers): [Scene, Scene] {
  const changed = difference.rehomed.map(({ terminal }) => terminal);
  const ids = new Set(changed.map((terminal) => after.network.terminals[terminal].id));
  const changedBefore = before.network.terminals.flatMap(({ id }, terminal) => (ids.has(id) ? [terminal] : []));
  const baselineHubs = before.network.hubs;
  return [
    { ...sideScene(before, layers), baselineHubs, changed: changedBefore },
    { ...sideScene(after, layers), baselineHubs, changed, closedHubs: difference.closedHubs },
  ];
}

export function pairedPanes(comparison: Comparison, layers: ShownLayers, format: Format): Pane[] {
  const scenes = pairedScenes(comparison, layers);
  return [comparison.before, comparison.after].map((side, index) => ({
    scene: scenes[index],
    name: side.name,
    detail: `${index === 0 ? format.money(dailyTotal(side)) : format.moneyChange(comparison.days.total)} a day · ${formatPercent(side.serviceLevel)} on time`,
  }));
}

/**
 * One map for each factor, from the strictest. Each draws all its direct loads, and the last picks out those that the one
 * before it lacks.
 */
export function factorPanes(sides: readonly Side[], theme: Theme): Pane[] {
  const { direct, added: addedColour } = PALETTES[theme];
  const look = { width: 0.7, opacity: opacityOfMany(sides.at(-1)!.plan.loadPlan.loads.directCount) };
  return sides.map((side, index) => {
    const { loads } = side.plan.loadPlan;
    const isLast = index === sides.length - 1;
    const { added, kept } = directLoadsSince(isLast ? sides[index - 1].plan.loadPlan.loads : loads, loads);
    const least = side.study.factor !== 'none' && formatPercent(side.study.factor, 0);
    const overlay: Overlay = {
      trails: [
        ...loadTrails(side.network, loads, kept, { ...look, colour: direct }),
        ...loadTrails(side.network, loads, added, {
          ...look,
          colour: addedColour,
          opacity: opacityOfMany(added.length),
        }),
      ],
      legend: isLast
        ? [
            { shape: 'line', colour: direct, label: 'Direct load, from where it is loaded to where it is opened' },
            { shape: 'line', colour: addedColour, label: `Added at ${least}` },
          ]
        : [],
    };
    return {
      scene: { ...sideScene(side, { ...SPOKES_ONLY, spokes: false }), hasQuietSites: true, overlays: [overlay] },
      name: least ? `From ${least} full` : 'No direct loads',
    };
  });
}

/** One legend for maps that stand together. */
export function legendOf(panes: readonly Pane[], theme: Theme): LegendEntry[] {
  const entries = panes.flatMap(({ scene }) => legendEntries(scene, theme));
  return [...new Map(entries.map((entry) => [entry.label, entry])).values()];
}

/** The later network, faded, under all that differs from the earlier one. */
export function differencePane(comparison: Comparison, theme: Theme): Pane {
  const { movedHubs, addedHubs, rehomed, addedLanes, droppedLanes, addedTerminals, removedTerminals } =
    comparison.difference;
  const { terminals } = comparison.after.network;
  const { ink, muted } = PALETTES[theme];
  // Blue, orange and pink lines are longhaul, direct and empty lanes on every other map.
  const [added, dropped, moved] = [seriesColour({ colour: 'purple' }, 0, theme), muted, ink];
  const busiest = Math.max(4, addedLanes[0]?.trucks ?? 0, droppedLanes[0]?.trucks ?? 0);
  const laneTrails = (lanes: readonly ChangedLane[], colour: string): Trail[] =>
    lanes
      .slice(0, MOST_LANES)
      .map(({ from, to, trucks }) => ({ positions: [from, to], colour, width: 2.6 * Math.sqrt(trucks / busiest) }));
  const laneEntry = ({ length }: readonly ChangedLane[], colour: string, what: string): LegendEntry | false =>
    length > 0 && {
      shape: 'arrow',
      colour,
      label:
        length > MOST_LANES ? `Lanes ${what}, the ${MOST_LANES} busiest of ${formatNumber(length)}` : `Lane ${what}`,
    };
  const spokes = (end: 'from' | 'to', colour: string, width: number): Trail[] =>
    rehomed.map((change) => ({ positions: [terminals[change.terminal], change[end]], colour, width, straight: true }));
  const few = rehomed.length <= FEW_REHOMED;
  const legend: (LegendEntry | false)[] = [
    movedHubs.length > 0 && { shape: 'arrow', colour: moved, label: 'Hub moved' },
    addedHubs.length + addedTerminals.length > 0 && { shape: 'ring', colour: added, label: 'New site' },
    removedTerminals.length > 0 && { shape: 'ring', colour: dropped, label: 'Terminal removed' },
    rehomed.length > 0 && { shape: 'line', colour: ink, label: 'New spoke' },
    rehomed.length > 0 && few && { shape: 'line', colour: muted, label: 'Old spoke' },
    laneEntry(addedLanes, added, 'added'),
    laneEntry(droppedLanes, dropped, 'dropped'),
  ];
  const overlay = {
    fade: true,
    legend: legend.filter((entry) => !!entry),
    trails: [
      ...laneTrails(droppedLanes, dropped),
      ...laneTrails(addedLanes, added),
      ...(few ? spokes('from', muted, 0.6) : []),
      ...spokes('to', ink, few ? 1.4 : 0.7),
      ...movedHubs.map(({ from, to }) => ({ positions: [from, to], colour: moved, width: 4 })),
    ],
    marks: [
      ...addedHubs.map((position) => ({ position, colour: added, radius: 15 })),
      ...addedTerminals.map((position) => ({ position, colour: added })),
      ...removedTerminals.map((position) => ({ position, colour: dropped })),
    ],
  };
  return {
    scene: { ...pairedScenes(comparison, SPOKES_ONLY)[1], overlays: [overlay] },
    name: `From ${brief(comparison.before.name)} to ${brief(comparison.after.name)}`,
    detail: differenceFinding(comparison),
  };
}

/** The later network, faded, under the freight whose transit days change. */
export function serviceChangesPane(
  { before, after, difference }: Comparison,
  changed: ServiceChanges,
  theme: Theme,
): Pane {
  return {
    scene: {
      ...sideScene(after, { ...SPOKES_ONLY, spokes: false }),
      baselineHubs: before.network.hubs,
      closedHubs: difference.closedHubs,
      overlays: [serviceChangesOverlay(after.network, changed, theme)],
    },
  };
}

export function allSites({ before, after }: Comparison): Position[] {
  return [...sitesOf(before.network), ...sitesOf(after.network)];
}

/** The hubs and terminals that change, with the terminals of those hubs; where none does, the whole network. */
export function changedSites(comparison: Comparison): Position[] {
  const { before, after, difference } = comparison;
  const hubs = [
    ...difference.movedHubs.flatMap(({ from, to }) => [from, to]),
    ...difference.addedHubs,
    ...difference.closedHubs,
  ];
  const ids = new Set(hubs.map(({ id }) => id));
  const served = ({ network, plan }: Side): Position[] =>
    network.terminals.filter((_, terminal) => ids.has(network.hubs[plan.loadPlan.assignment.outbound[terminal]].id));
  const rehomed = difference.rehomed.flatMap(({ terminal, from, to }) => [after.network.terminals[terminal], from, to]);
  const sites = [...hubs, ...served(before), ...served(after), ...rehomed];
  return sites.length > 1 ? sites : allSites(comparison);
}

/** All that the difference map draws. */
export function differenceSites(comparison: Comparison): Position[] {
  const { addedLanes, droppedLanes, addedTerminals, removedTerminals } = comparison.difference;
  const ends = [addedLanes, droppedLanes]
    .flatMap((lanes) => lanes.slice(0, MOST_LANES))
    .flatMap(({ from, to }) => [from, to]);
  return [...changedSites(comparison), ...ends, ...addedTerminals, ...removedTerminals];
}

interface ComparedMaps {
  readonly comparison: Comparison;
  readonly panes: readonly Pane[];
  readonly view: SceneView;
}

/** A comparison's maps, while they cover the main one: a picture is then of them. */
export const useComparedMaps = create<ComparedMaps | undefined>(() => undefined);
