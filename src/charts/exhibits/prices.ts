import type { PriceStep, SpeedNetwork } from '../../engine/analysis/sensitivity';
import { formatCount, formatPercent, moreOrLess, terminalsChange } from '../../wording/numbers';
import type { Exhibit } from '../chart';
import { COST_COLOURS } from '../palette';
import { givenFreight, ratio, type Subject } from './subject';

export function priceSensitivityExhibit(subject: Subject, steps: readonly PriceStep[]): Exhibit {
  const distance = subject.format.distanceUnit === 'mi' ? 'mile' : 'kilometre';
  return givenFreight(subject, 'price-sensitivity', `Dearer sorting, or dearer ${distance}s`, () => {
    const { miles, sorting } = steps.find(({ multiple }) => multiple === 1.25)!;
    return {
      finding: `With ${distance}s 25% dearer the network costs ${moreOrLess(miles.change)}, and with sorting 25% dearer ${moreOrLess(sorting.change)}.`,
      chart: {
        kind: 'lines',
        labelTitle: 'Price, as a multiple of today’s',
        labels: steps.map(({ multiple }) => `${multiple}×`),
        positions: steps.map(({ multiple }) => multiple),
        axis: { title: 'Change in network cost', unit: 'percent' },
        series: [
          { name: `Cost per ${distance}`, colour: COST_COLOURS.direct, values: steps.map((step) => step.miles.change) },
          { name: 'Sort cost', colour: COST_COLOURS.sorting, values: steps.map((step) => step.sorting.change) },
        ],
        marked: steps.findIndex(({ multiple }) => multiple === 1),
      },
      table: {
        columns: [
          { title: 'Multiple', decimals: 2 },
          ...[`${distance}s`, 'sorting'].flatMap((price) => [
            { title: `Cost: ${price}`, unit: 'money' as const },
            { title: `Change hub: ${price}` },
          ]),
        ],
        rows: steps.map((step) => [
          step.multiple,
          step.miles.cost,
          step.miles.changedTerminals,
          step.sorting.cost,
          step.sorting.changedTerminals,
        ]),
      },
      note: 'One price changes at a time, with terminals on their present hubs. The table also counts those that would then choose another.',
    };
  });
}

/** `chosen` is the index of the network to set against the first, which is the network as it stands. */
export function speedNetworkExhibit(subject: Subject, networks: readonly SpeedNetwork[], chosen: number): Exhibit {
  return givenFreight(subject, 'high-speed-network', 'The high-speed network', () => {
    const [today, fast] = [networks[0], networks[chosen]];
    const labels = networks.map(({ penalty }) => (penalty ? `${penalty}×` : 'Today'));
    const extraCost = ({ cost }: SpeedNetwork): number => ratio(cost - today.cost, today.cost);
    const outcome =
      `, the share on time goes from ${formatPercent(today.serviceLevel)} to ${formatPercent(fast.serviceLevel)}, ` +
      `and at real prices the network costs ${moreOrLess(extraCost(fast))}` +
      (fast.hubsOverCapacity > 0 ? `, with ${formatCount(fast.hubsOverCapacity, 'hub')} over capacity` : '');
    const design =
      fast.penalty === 1
        ? 'Re-assigned at today’s prices'
        : `Designed as if sorting cost ${fast.penalty} times as much`;
    return {
      finding: fast.penalty
        ? `${design}, ${terminalsChange(fast.changed.length)}${fast.changed.length > 0 ? outcome : ''}.`
        : `Today ${formatPercent(today.oneHubShare)} of the freight has both its ends on one hub, and so needs one sort at the most.`,
      chart: {
        kind: 'columns',
        labelTitle: 'Sort cost assumed in the design',
        labels,
        axis: { title: 'Share of the freight', unit: 'percent' },
        series: [
          { name: 'Both ends on one hub', values: networks.map(({ oneHubShare }) => oneHubShare) },
          { name: 'On time', values: networks.map(({ serviceLevel }) => serviceLevel) },
        ],
        marked: chosen,
      },
      table: {
        columns: [
          { title: 'Sort cost' },
          { title: 'Change hub' },
          { title: 'Hubs in use' },
          { title: 'Hubs over capacity' },
          { title: 'On one hub', unit: 'percent' },
          { title: 'On time', unit: 'percent' },
          { title: 'Network cost', unit: 'money' },
        ],
        rows: networks.map((design, index) => [
          labels[index],
          design.changed.length,
          design.hubsInUse,
          design.hubsOverCapacity,
          design.oneHubShare,
          design.serviceLevel,
          design.cost,
        ]),
      },
      note: 'Dear sorting draws terminals to fewer, larger hubs, within the time limits, to spare a second sort. The shares on time are of instant plans, today’s included.',
    };
  });
}
