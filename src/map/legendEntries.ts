import { LaneKind } from '../engine/plan/loadPlan';
import type { Theme } from '../state/view/view';
import { formatNumber } from '../wording/numbers';
import { shownClosedLanes } from './closedLanes';
import { PALETTES } from './palette';
import { formerSites, hasManyChanged, type LegendEntry, type Scene } from './scene';
import { shownLanes, showsTrunk } from './shownLanes';

/** An entry for each kind of thing that the scene draws, the contour aside: for a picture that must explain itself. */
export function legendEntries(scene: Scene, theme: Theme): LegendEntry[] {
  const palette = PALETTES[theme];
  const [colour] = palette.hubs;
  if (scene.hasQuietSites) {
    return [
      { shape: 'square', colour: palette.ink, label: 'Hub' },
      { shape: 'dot', colour: palette.muted, label: 'Terminal' },
      ...(scene.overlays ?? []).flatMap(({ legend = [] }) => legend),
    ];
  }
  const lanes = shownLanes(scene);
  const count = (kind: string): number => lanes.filter(({ as }) => as === kind).length;
  const direct = scene.lanes?.kind.filter((kind) => kind === LaneKind.direct).length ?? 0;
  const onlyHeaviest = !scene.selection && count('direct') < direct;
  const laneLabels = {
    shuttle: 'Shuttle',
    longhaul: showsTrunk(scene) ? 'Trunk lanes' : 'Longhaul',
    direct: onlyHeaviest ? `Direct lanes, heaviest ${count('direct')} of ${direct}` : 'Direct lanes',
    empty: 'Empty trailers',
  };
  const entries: (LegendEntry | false)[] = [
    scene.network.hubs.length > 0 && { shape: 'square', colour, label: 'Hub' },
    { shape: 'dot', colour, label: 'Terminal, by volume' },
    scene.layers.spokes && !!scene.assignment && { shape: 'line', colour, label: 'Spoke' },
    ...(['shuttle', 'longhaul', 'direct', 'empty'] as const).map(
      (kind) => count(kind) > 0 && { shape: 'arrow' as const, colour: palette[kind], label: laneLabels[kind] },
    ),
  ];
  return [...entries.filter((entry) => !!entry), ...passingEntries(scene, theme)];
}

/** The entries for what comes and goes with edits and panels. */
export function passingEntries(scene: Scene, theme: Theme): LegendEntry[] {
  const { ink, muted, hubs, closed } = PALETTES[theme];
  const { assignment, changed, layers, overlays = [] } = scene;
  const hasDual = layers.spokes && !!assignment?.outbound.some((hub, terminal) => hub !== assignment.inbound[terminal]);
  const { lanes, count } = shownClosedLanes(scene);
  const closedLabel = lanes.length < count ? `Closed lanes, ${lanes.length} of ${formatNumber(count)}` : 'Closed lane';
  const entries: (LegendEntry | false)[] = [
    count > 0 && { shape: 'cross', colour: closed, label: closedLabel },
    hasDual && { shape: 'arrow', colour: hubs[0], label: 'Spoke used one way' },
    formerSites(scene).length > 0 && { shape: 'frame', colour: muted, label: 'Where a hub was' },
    hasManyChanged(scene)
      ? { shape: 'dot', colour: hubs[0], label: 'Changes hub; faded ones keep theirs' }
      : !!changed?.length && { shape: 'ring', colour: ink, label: 'Changes hub' },
  ];
  return [...entries.filter((entry) => !!entry), ...overlays.flatMap(({ legend = [] }) => legend)];
}
