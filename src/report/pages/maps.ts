import { ratio } from '../../charts/exhibits/subject';
import type { ChangedLane } from '../../engine/analysis/planDifference';
import type { RelaySummary } from '../../engine/analysis/relays';
import { idleHubs } from '../../engine/assignment/idleHubs';
import { groupBy } from '../../engine/groupBy';
import { hubVolumes } from '../../engine/plan/hubVolumes';
import { LaneKind } from '../../engine/plan/loadPlan';
import { lateOverlay } from '../../map/lateOverlay';
import { formatCount, formatNumber, share, terminalsChange } from '../../wording/numbers';
import { relayFinding } from '../../wording/relays';
import { brief, siteName } from '../../wording/text';
import type { Comparison } from '../comparison';
import { differenceFinding, hubsFinding } from '../findings';
import type { Facts } from '../gatherFacts';
import { packagesOf } from '../keyFigures';
import {
  changedSites,
  differencePane,
  differenceSites,
  pairedPanes,
  sideScene,
  SPOKES_ONLY,
  WITH_LANES,
} from '../maps/scenes';
import { noteColumn, splitBelow, type Note } from '../page/blocks';
import { mapBlock } from '../page/mapBlock';
import { fittedTable } from '../page/table';
import { ASIDE, BODY, mainMap, type Slide } from './slide';

const ROWS_ASIDE = 12;

export function networkSlide(facts: Facts): Slide {
  const { side } = facts;
  const { hubs, terminals } = side.network;
  const volumes = hubVolumes(side.network, side.plan.loadPlan);
  const sorts = volumes.reduce((sum, { sorted }) => sum + sorted, 0);
  const busiest =
    hubs.length > 1 && sorts > 0
      ? `; ${siteName(hubs[volumes[0].hub])} is the busiest, with ${share(volumes[0].sorted / sorts)} of all sorting`
      : '';
  const lines = volumes
    .slice(0, ROWS_ASIDE)
    .map(({ hub, sorted }) => ({ cells: [hubs[hub].name, formatNumber(sorted)] }));
  return {
    section: 'The network',
    title: `${formatCount(hubs.length - idleHubs(side.network, side.plan.loadPlan.assignment).length, 'hub serves', 'hubs serve')} ${formatCount(terminals.length, 'terminal')}${busiest}`,
    body: [
      ...mainMap(facts, { panes: [{ scene: sideScene(side, SPOKES_ONLY) }] }),
      fittedTable(ASIDE, [hubs.length > ROWS_ASIDE ? 'Busiest hubs' : 'Hub', 'Sorts a day'], lines),
    ],
  };
}

export function lanesSlide(facts: Facts): Slide {
  const { side, format } = facts;
  const { lanes } = side.plan.loadPlan;
  const ofKind = (kind: LaneKind): { count: number; trucks: number; miles: number } => {
    const own = [...lanes.kind.keys()].filter((lane) => lanes.kind[lane] === kind);
    const sum = (of: (lane: number) => number): number => own.reduce((total, lane) => total + of(lane), 0);
    return {
      count: own.length,
      trucks: sum((lane) => lanes.trucks[lane]),
      miles: sum((lane) => lanes.trucks[lane] * lanes.miles[lane]),
    };
  };
  const [shuttle, longhaul, direct] = [LaneKind.shuttle, LaneKind.longhaul, LaneKind.direct].map(ofKind);
  const part = ({ miles }: typeof direct): string => share(ratio(miles, shuttle.miles + longhaul.miles + direct.miles));
  const note = (heading: string, meaning: string, kind: typeof direct): Note => ({
    heading,
    text: `${meaning}: ${formatCount(kind.trucks, 'loaded truck')} a day on ${formatCount(kind.count, 'lane')}, covering ${format.distance(kind.miles)}.`,
  });
  return {
    section: 'The load plan',
    title: `Longhaul runs ${part(longhaul)} of the loaded distance, shuttles ${part(shuttle)} and direct lanes ${part(direct)}`,
    body: [
      ...mainMap(facts, {
        panes: [{ scene: sideScene(side, { ...WITH_LANES, spokes: false }) }],
      }),
      ...noteColumn(ASIDE, [
        note('Longhaul', 'From hub to hub', longhaul),
        note('Direct lanes', 'Past a hub altogether', direct),
        note('Shuttles, not drawn', 'Between terminals and their hubs', shuttle),
        { heading: 'Reading the map', text: 'The wider a line, the more trucks run on it.' },
      ]),
    ],
  };
}

export function lateSlide(facts: Facts): Slide {
  const { side, format, services } = facts;
  const service = services.at(-1)!;
  const worst = service.destinations.filter(({ late }) => late > 0).slice(0, 10);
  const nameOf = ({ terminal }: (typeof worst)[number]): string => side.network.terminals[terminal].name;
  let soFar = 0;
  const holdingHalf = 1 + service.destinations.findIndex(({ late }) => (soFar += late) >= service.late / 2);
  const leader = siteName({ name: nameOf(worst[0]) });
  const bound =
    holdingHalf > 1
      ? `${formatNumber(holdingHalf)} of the ${formatNumber(side.network.terminals.length)} terminals, led by ${leader}`
      : leader;
  const [tableBox, noteBox] = splitBelow(ASIDE, 308, 16);
  const overlay = lateOverlay(side.network, service.destinations, 'light')!;
  return {
    section: `Where freight is late in ${brief(side.name)}`,
    title: `${format.freight(service.late)} a day are late, and at least half are bound for ${bound}`,
    body: [
      ...mainMap(facts, {
        panes: [{ scene: { ...sideScene(side, { ...SPOKES_ONLY, spokes: false }), overlays: [overlay] } }],
      }),
      ...noteColumn(noteBox, [
        {
          heading: 'Reading the map',
          text: 'A disc’s area is the freight that reaches it late, and its colour the share.',
        },
      ]),
      fittedTable(
        tableBox,
        ['Destination', 'Late a day'],
        worst.map((each) => ({ cells: [nameOf(each), formatNumber(each.late)] })),
      ),
    ],
  };
}

/** The two sides are drawn only where their sites or spokes differ, and the difference only where there is one. */
export function comparedMapSlides(facts: Facts, comparison: Comparison): Slide[] {
  const { movedHubs, addedHubs, closedHubs, rehomed, addedTerminals, removedTerminals, addedLanes, droppedLanes } =
    comparison.difference;
  if ([movedHubs, addedHubs, closedHubs, rehomed, addedTerminals, removedTerminals].some(({ length }) => length > 0))
    return [pairedSlide(facts, comparison), differenceSlide(facts, comparison)];
  return [addedLanes.length + droppedLanes.length > 0 ? differenceSlide(facts, comparison) : networkSlide(facts)];
}

function pairedSlide({ format }: Facts, comparison: Comparison): Slide {
  const panes = pairedPanes(comparison, SPOKES_ONLY, format);
  const { rehomed } = comparison.difference;
  return {
    section: 'Before and after',
    title: `${hubsFinding(comparison, format)}, and ${terminalsChange(rehomed.length)}`,
    body: mapBlock(BODY, { panes, over: changedSites(comparison), margin: 40, theme: 'light', format }),
  };
}

function differenceSlide(facts: Facts, comparison: Comparison): Slide {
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

export function relaysSlide(facts: Facts, summary: RelaySummary): Slide {
  const { side, format } = facts;
  const { packages, longhaulBefore, longhaulAfter } = summary;
  const rule =
    side.network.parameters.relays === 'any'
      ? 'Any freight may be relayed, even if that makes it late.'
      : 'Only freight that is still on time that way is relayed, unless its own lane is closed.';
  return {
    section: 'Relays',
    title: `Relays carry ${share(ratio(packages, packagesOf(side.network)))} of the freight, and ${formatNumber(longhaulAfter.lanes)} longhaul lanes do the work of ${formatNumber(longhaulBefore.lanes)}`,
    body: [
      ...mainMap(facts, { panes: [{ scene: sideScene(side, { ...SPOKES_ONLY, spokes: false, trunk: true }) }] }),
      ...noteColumn(ASIDE, [
        { heading: 'What relays do', text: relayFinding(summary, format) },
        { heading: 'The rule', text: rule },
        {
          heading: 'Reading the map',
          text: 'The busiest lanes between hubs. The wider a line, the more trucks run on it.',
        },
      ]),
    ],
  };
}
