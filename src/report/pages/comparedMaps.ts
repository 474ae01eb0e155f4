import type { ChangedLane } from '../../engine/analysis/planDifference';
import { groupBy } from '../../engine/groupBy';
import { formatCount, formatNumber, terminalsChange } from '../../wording/numbers';
import { siteName } from '../../wording/text';
import type { Comparison } from '../comparison';
import type { Facts } from '../facts';
import { differenceFinding, hubsFinding } from '../findings';
import { changedSites, differencePane, differenceSites, pairedPanes, SPOKES_ONLY } from '../maps/scenes';
import { noteColumn } from '../page/blocks';
import { mapBlock } from '../page/mapBlock';
import { ASIDE, BODY, mainMap, type Slide } from './slide';

export function pairedSlide({ format }: Facts, comparison: Comparison): Slide {
  const panes = pairedPanes(comparison, SPOKES_ONLY, format);
  const { rehomed } = comparison.difference;
  return {
    section: 'Before and after',
    title: `${hubsFinding(comparison, format)}, and ${terminalsChange(rehomed.length)}`,
    body: mapBlock(BODY, { panes, over: changedSites(comparison), margin: 40, theme: 'light', format }),
  };
}

export function differenceSlide(facts: Facts, comparison: Comparison): Slide {
  const { rehomed, addedLanes, droppedLanes } = comparison.difference;
  const busiest = (lanes: readonly ChangedLane[]): string =>
    lanes
      .slice(0, 2)
      .map(({ from, to, trucks }) => `${siteName(from)} to ${siteName(to)}: ${formatCount(trucks, 'truck')} a day.`)
      .join(' ') || 'None.';
  const shifts = [...groupBy(rehomed, ({ from, to }) => JSON.stringify([from.id, to.id])).values()].sort(
    (first, second) => second.length - first.length,
  );
  const moves = shifts
    .slice(0, 3)
    .map((shift) => `${formatNumber(shift.length)} from ${siteName(shift[0].from)} to ${siteName(shift[0].to)}`);
  const others =
    shifts.length > moves.length ? `; and ${formatNumber(shifts.slice(moves.length).flat().length)} more` : '';
  return {
    section: 'The difference',
    title: differenceFinding(comparison),
    body: [
      ...mainMap(facts, { panes: [differencePane(comparison, 'light')], over: differenceSites(comparison) }),
      ...noteColumn(ASIDE, [
        { heading: 'Terminals that change hub', text: `${moves.join('; ') || 'None'}${others}.` },
        { heading: 'Busiest lanes added', text: busiest(addedLanes) },
        { heading: 'Busiest lanes dropped', text: busiest(droppedLanes) },
        {
          heading: 'What counts as a lane',
          text: 'One direction between two sites, with loaded longhaul or direct trucks.',
        },
      ]),
    ],
  };
}
