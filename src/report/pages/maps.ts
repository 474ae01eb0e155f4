import { ratio, share } from '../../charts/exhibits/wording';
import { hubVolumes } from '../../engine/analysis/hubVolumes';
import type { ChangedLane } from '../../engine/analysis/planDifference';
import { LaneKind } from '../../engine/routing/loadPlan';
import { listed } from '../../io/wording';
import { PALETTES } from '../../map/palette';
import { lateOverlay } from '../../panels/analyse/lateOverlay';
import { formatCount, formatNumber } from '../../state/format';
import type { Comparison } from '../comparison';
import { contourFinding, contourKey } from '../contourWords';
import type { Facts } from '../facts';
import { differenceFinding, hubsFinding } from '../findings';
import { sitesOf } from '../maps/framing';
import { allSites, changedSites, differencePane, pairedPanes, sideScene, SPOKES_ONLY } from '../maps/scenes';
import { noteColumn, splitAt, type Note } from '../page/blocks';
import { mapBlock, type MapBlock } from '../page/mapBlock';
import type { Element } from '../page/page';
import { fittedTable } from '../page/table';
import { brief } from '../wording';
import { BODY, type Slide } from './slide';

const [MAP, ASIDE] = splitAt(BODY, 652, 20);
const ROWS_ASIDE = 12;

/** A map of the whole network, unless told otherwise, with room at its right. */
function mainMap({ side, format }: Facts, block: Pick<MapBlock, 'panes'> & Partial<MapBlock>): Element[] {
  return mapBlock(MAP, { over: sitesOf(side.network), theme: 'light', format, ...block });
}

export function networkSlide(facts: Facts): Slide {
  const { side } = facts;
  const { hubs, terminals } = side.network;
  const volumes = hubVolumes(side.network, side.plan.loadPlan);
  const sorts = volumes.reduce((sum, { sorted }) => sum + sorted, 0);
  const busiest =
    hubs.length > 1 && sorts > 0
      ? `; ${brief(hubs[volumes[0].hub].name)} is the busiest, with ${share(volumes[0].sorted / sorts)} of all sorting`
      : '';
  const lines = volumes
    .slice(0, ROWS_ASIDE)
    .map(({ hub, sorted }) => ({ cells: [hubs[hub].name, formatNumber(sorted)] }));
  return {
    section: 'The network',
    title: `${formatCount(hubs.length, 'hub serves', 'hubs serve')} ${formatCount(terminals.length, 'terminal')}${busiest}`,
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
        panes: [{ scene: sideScene(side, { ...SPOKES_ONLY, spokes: false, longhaul: true, direct: 'heaviest' }) }],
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

export function pairedSlide({ format }: Facts, comparison: Comparison): Slide {
  const panes = pairedPanes(comparison, SPOKES_ONLY, format);
  const { rehomed } = comparison.difference;
  const following =
    rehomed.length > 0 ? formatCount(rehomed.length, 'terminal changes', 'terminals change') : 'no terminal changes';
  return {
    section: 'Before and after',
    title: `${hubsFinding(comparison, format)}, and ${following} hub`,
    body: mapBlock(BODY, { panes, over: changedSites(comparison), margin: 40, theme: 'light', format }),
  };
}

export function differenceSlide(facts: Facts, comparison: Comparison): Slide {
  const { rehomed, addedLanes, droppedLanes } = comparison.difference;
  const { terminals } = comparison.after.network;
  const busiest = (lanes: readonly ChangedLane[]): string =>
    lanes
      .slice(0, 2)
      .map(
        ({ from, to, trucks }) =>
          `${brief(from.name, 24)} to ${brief(to.name, 24)}: ${formatCount(trucks, 'truck')} a day.`,
      )
      .join(' ') || 'None.';
  const moves = rehomed
    .slice(0, 3)
    .map(({ terminal, to }) => `${brief(terminals[terminal].name, 24)} goes to ${brief(to.name, 24)}`);
  const others = rehomed.length > moves.length ? `; and ${formatNumber(rehomed.length - moves.length)} more` : '';
  return {
    section: 'The difference',
    title: differenceFinding(comparison),
    body: [
      ...mainMap(facts, { panes: [differencePane(comparison, 'light')], over: allSites(comparison) }),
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

export function contourSlide(facts: Facts, named: NonNullable<Facts['contour']>): Slide {
  const { subject, contour, on } = named;
  const isChosen = ({ id }: { readonly id: string }): boolean =>
    subject.hubId === undefined ? !on.network.hubs.some((hub) => hub.id === id) : id === subject.hubId;
  const chosen = on === facts.side ? [] : facts.side.network.hubs.filter(isChosen);
  const colour = PALETTES.light.direct;
  const overlay = {
    marks: chosen.map((position) => ({ position, colour, radius: 9 })),
    legend:
      chosen.length > 0 ? [{ shape: 'ring' as const, colour, label: `The site in ${brief(facts.side.name, 24)}` }] : [],
  };
  const selection = subject.hubId === undefined ? undefined : { kind: 'hub' as const, id: subject.hubId };
  const scene = { ...sideScene(on, { ...SPOKES_ONLY, spokes: false }), contour, selection, overlays: [overlay] };
  return {
    section: 'Iso-cost contour',
    title: contourFinding(named, on.network, facts.format),
    body: [
      ...mainMap(facts, { panes: [{ scene }], contourKey: contourKey(subject) }),
      ...noteColumn(ASIDE, [
        {
          heading: 'Reading the map',
          text: `Each place is coloured by what ${selection ? 'moving the hub' : 'adding a hub'} there would do to “${brief(on.name)}”, once terminals have gone to the hubs that then suit them. Green saves and purple costs.${contour.best ? ' The star is the best place.' : ''}`,
        },
        {
          heading: 'What it measures',
          text: `The network cost: all freight through its hubs, with no direct loads or empties${subject.costing === 'smooth' ? ', and longhaul in fractions of a truck' : ''}. It ranks places; the total cost of a chosen place will differ.`,
        },
      ]),
    ],
  };
}

export function lateSlide(facts: Facts): Slide {
  const { side, format, services } = facts;
  const service = services.at(-1)!;
  const worst = service.destinations.filter(({ late }) => late > 0).slice(0, ROWS_ASIDE);
  const nameOf = ({ terminal }: (typeof worst)[number]): string => side.network.terminals[terminal].name;
  const leaders = worst.slice(0, 3);
  const theirs = share(leaders.reduce((sum, { late }) => sum + late, 0) / service.late);
  const overlay = lateOverlay(side.network, service.destinations, 'light')!;
  return {
    section: `Where freight is late in ${brief(side.name)}`,
    title: `Of the ${format.freight(service.late)} late each day, ${theirs} are bound for ${listed(leaders.map((each) => brief(nameOf(each).replace(/, [A-Z]{2}$/, ''), 24)))}`,
    body: [
      ...mainMap(facts, {
        panes: [{ scene: { ...sideScene(side, { ...SPOKES_ONLY, spokes: false }), overlays: [overlay] } }],
      }),
      fittedTable(
        ASIDE,
        ['Destination', 'Late a day'],
        worst.map((each) => ({ cells: [nameOf(each), formatNumber(each.late)] })),
      ),
    ],
  };
}
