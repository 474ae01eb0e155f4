import type { Crossing } from '../../engine/analysis/crossings';
import type { FreightProfile, SizeClass } from '../../engine/analysis/freightProfile';
import type { LoadedCost } from '../../engine/plan/loadPlan';
import type { NetworkCost } from '../../engine/plan/networkCost';
import { formatCount, formatNumber, formatPercent, share } from '../../wording/numbers';
import { capitalised } from '../../wording/text';
import type { Exhibit } from '../chart';
import { COST_COLOURS } from '../palette';
import { givenFreight, ratio, type Subject } from './subject';

export const TERMINALS_CHARTED = 10;

function sizeLabel({ fromTrailers, underTrailers }: SizeClass): string {
  if (fromTrailers === 0) return `Under ${formatPercent(underTrailers, 0)}`;
  return underTrailers === Infinity
    ? 'Full or more'
    : `${formatNumber(100 * fromTrailers)}–${formatPercent(underTrailers, 0)}`;
}

export function shipmentSizesExhibit(subject: Subject, { sizes }: FreightProfile): Exhibit {
  return givenFreight(subject, 'shipment-sizes', 'Shipment sizes', () => {
    const { format, network } = subject;
    const small = sizes.classes.filter(({ underTrailers }) => underTrailers <= 0.1);
    const shareOf = (classes: readonly SizeClass[], measure: 'shipments' | 'packages'): number =>
      classes.reduce((sum, sizeClass) => sum + sizeClass[measure], 0) / sizes[measure];
    const median = `The median shipment is ${format.freight(sizes.median)}`;
    return {
      finding: small.some(({ shipments }) => shipments > 0)
        ? `${median}; those under a tenth of a trailer are ${share(shareOf(small, 'shipments'))} of the shipments and ${share(shareOf(small, 'packages'))} of the freight.`
        : `${median}, and none fills less than a tenth of a trailer.`,
      chart: {
        kind: 'columns',
        labelTitle: 'Shipment size, as a share of a trailer',
        labels: sizes.classes.map(sizeLabel),
        axis: { title: 'Share of the total', unit: 'percent' },
        series: [
          { name: 'Shipments', values: sizes.classes.map((sizeClass) => shareOf([sizeClass], 'shipments')) },
          { name: 'Freight', values: sizes.classes.map((sizeClass) => shareOf([sizeClass], 'packages')) },
        ],
      },
      table: {
        columns: [{ title: 'Share of a trailer' }, { title: 'Shipments' }, { title: capitalised(format.freightUnit) }],
        rows: sizes.classes.map((sizeClass) => [sizeLabel(sizeClass), sizeClass.shipments, sizeClass.packages]),
      },
      note: `A shipment is all that one terminal sends another in a day. A trailer holds ${format.freight(network.parameters.trailer_capacity)}.`,
    };
  });
}

export function terminalVolumesExhibit(subject: Subject, { volumes }: FreightProfile): Exhibit {
  return givenFreight(subject, 'terminal-volumes', 'Terminal volumes', () => {
    const { terminals } = subject.network;
    const busiest = volumes.terminals.slice(0, TERMINALS_CHARTED);
    return {
      finding:
        `Half the freight or more comes from ${formatNumber(volumes.sendingHalf)} of the ${formatCount(terminals.length, 'terminal')}; ` +
        `${share(volumes.sendingUnderATrailer / terminals.length)} of terminals send less than a trailer a day, ` +
        `and ${share(volumes.receivingUnderATrailer / terminals.length)} receive less than one.`,
      chart: {
        kind: 'bars',
        labelTitle: 'Terminal',
        labels: busiest.map(({ terminal }) => terminals[terminal].name),
        axis: { title: `${capitalised(subject.format.freightUnit)} a day, at the busiest terminals` },
        series: [
          { name: 'Sent', values: busiest.map(({ sent }) => sent) },
          { name: 'Received', values: busiest.map(({ received }) => received) },
        ],
      },
      table: {
        columns: [{ title: 'Terminal' }, { title: 'Sent' }, { title: 'Received' }],
        rows: volumes.terminals.map(({ terminal, sent, received }) => [terminals[terminal].name, sent, received]),
      },
    };
  });
}

export function allDirectExhibit(
  subject: Subject,
  { allDirect }: FreightProfile,
  hubAndSpoke: NetworkCost,
  plan?: LoadedCost,
): Exhibit {
  return givenFreight(subject, 'everything-direct', 'Everything direct, against hub-and-spoke', () => {
    const { format } = subject;
    const ways = [
      { name: 'Everything direct', total: allDirect.cost, sorting: 0 },
      { name: 'Hub-and-spoke', total: hubAndSpoke.total, sorting: hubAndSpoke.sorting },
      ...(plan ? [{ name: 'This load plan', total: plan.loaded, sorting: plan.sorting }] : []),
    ];
    const times = ratio(allDirect.cost, hubAndSpoke.total);
    const comparison =
      times >= 2
        ? `${formatNumber(times, times < 10 ? 1 : 0)} times as much as`
        : `against ${format.shortMoney(hubAndSpoke.total)} for`;
    return {
      finding:
        `Sending every shipment direct would take ${formatCount(allDirect.trucks, 'truck')}, ${share(allDirect.fill)} full, ` +
        `and cost ${format.shortMoney(allDirect.cost)} a day, ${comparison} hub-and-spoke.`,
      chart: {
        kind: 'bars',
        stacked: true,
        labelTitle: 'Way of working',
        labels: ways.map(({ name }) => name),
        axis: { title: 'Cost a day', unit: 'money' },
        series: [
          { name: 'Trucks', colour: 'teal', values: ways.map(({ total, sorting }) => total - sorting) },
          { name: 'Sorting', colour: COST_COLOURS.sorting, values: ways.map(({ sorting }) => sorting) },
        ],
        captions: ways.map(({ total }) => format.shortMoney(total)),
      },
      note: 'Direct trucks run one way. Hub-and-spoke is the network cost, and the load plan its loaded cost. Empties and fixed costs are left out.',
    };
  });
}

const AXES = {
  latitude: { title: 'Flow north and south', ways: ['Northbound', 'Southbound'], sides: 'NS' },
  longitude: { title: 'Flow east and west', ways: ['Eastbound', 'Westbound'], sides: 'EW' },
};

export function crossingsExhibit(subject: Subject, profile: FreightProfile, axis: 'latitude' | 'longitude'): Exhibit {
  const { title, ways, sides } = AXES[axis];
  return givenFreight(subject, `flow-across-${axis}s`, title, () => {
    const lines = profile[axis];
    const total = profile.sizes.packages;
    const nameOf = ({ degrees }: Crossing): string => {
      const within = Number((degrees > 180 ? degrees - 360 : degrees).toFixed(3));
      return `${Math.abs(within)}°${sides[within < 0 ? 1 : 0]}`;
    };
    const busiest = lines.reduce((best, line) =>
      line.rising + line.falling > best.rising + best.falling ? line : best,
    );
    if (busiest.rising + busiest.falling === 0) return { finding: `All freight begins and ends at the same ${axis}.` };
    return {
      finding:
        `The busiest ${axis} is ${nameOf(busiest)}: ${share(busiest.rising / total)} of the freight crosses it ${ways[0].toLowerCase()}, ` +
        `and ${share(busiest.falling / total)} ${ways[1].toLowerCase()}.`,
      chart: {
        kind: 'lines',
        labelTitle: capitalised(axis),
        labels: lines.map(nameOf),
        positions: lines.map(({ degrees }) => degrees),
        axis: { title: 'Share of the freight that crosses', unit: 'percent' },
        series: [
          { name: ways[0], values: lines.map(({ rising }) => rising / total) },
          { name: ways[1], values: lines.map(({ falling }) => falling / total) },
        ],
        marked: lines.indexOf(busiest),
      },
      note: 'Where the two lines part, more freight goes one way than comes back, and trailers return empty.',
    };
  });
}
