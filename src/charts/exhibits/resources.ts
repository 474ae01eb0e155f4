import { co2Tonnes } from '../../engine/analysis/fleet';
import type { PlanProfile } from '../../engine/analysis/planProfile';
import { isOverCapacity, type HubVolume } from '../../engine/plan/hubVolumes';
import { periodOf } from '../../wording/change';
import { formatCount, formatNumber, share } from '../../wording/numbers';
import { capitalised } from '../../wording/text';
import type { Exhibit, Series } from '../chart';
import { COST_COLOURS } from '../palette';
import { factorAxis, findingAtFactor, overFactors, type ByFactor } from './byFactor';
import { givenFreight, ratio, type Subject } from './subject';

const HUBS_CHARTED = 24;

export function hubVolumesExhibit(subject: Subject, volumes: readonly HubVolume[]): Exhibit {
  return givenFreight(subject, 'hub-use', 'Hub use against capacity', () => {
    const { network, format } = subject;
    const nameOf = ({ hub }: HubVolume): string => network.hubs[hub].name;
    const charted = volumes.slice(0, HUBS_CHARTED);
    const limited = volumes.filter(({ capacity }) => capacity !== undefined);
    const capacities: Series = {
      name: 'Capacity',
      colour: 'ink',
      mark: 'points',
      values: charted.map(({ capacity }) => capacity),
    };
    return {
      finding: hubFinding(volumes, nameOf),
      chart: {
        kind: 'bars',
        labelTitle: 'Hub',
        labels: charted.map(nameOf),
        axis: {
          title: `${capitalised(format.freightUnit)} sorted a day${charted.length < volumes.length ? ', at the busiest hubs' : ''}`,
        },
        series: [
          {
            name: 'Sorted',
            values: charted.map(({ sorted }) => sorted),
            colours: charted.map((volume) => (isOverCapacity(volume) ? 'bad' : 'blue')),
          },
          ...(limited.length > 0 ? [capacities] : []),
        ],
      },
      table: {
        columns: [{ title: 'Hub' }, { title: 'Sorted' }, { title: 'Capacity' }, { title: 'Use', unit: 'percent' }],
        rows: volumes.map((volume) => [nameOf(volume), volume.sorted, volume.capacity, volume.use]),
      },
    };
  });
}

function hubFinding(volumes: readonly HubVolume[], nameOf: (volume: HubVolume) => string): string {
  const total = volumes.reduce((sum, { sorted }) => sum + sorted, 0);
  if (total === 0) return 'No hub sorts anything: all freight rides direct loads from end to end.';
  const over = volumes.filter(isOverCapacity).length;
  const overCapacity =
    over > 1 ? `${formatNumber(over)} hubs are over capacity` : `${over || 'No'} hub is over capacity`;
  const [fullest] = volumes.filter(({ use }) => use !== undefined).sort((first, second) => second.use! - first.use!);
  if (fullest) return `${overCapacity}; the fullest is ${nameOf(fullest)}, at ${share(fullest.use!)}.`;
  const busiest = `${nameOf(volumes[0])} does the most sorting, ${share(volumes[0].sorted / total)} of it`;
  return volumes.some(({ capacity }) => capacity !== undefined)
    ? `${overCapacity}; ${busiest}.`
    : `${busiest}; no hub has been given a sort capacity.`;
}

export function fleetExhibit(plans: ByFactor): Exhibit {
  return givenFreight(plans, 'fleet', 'Trailers and tractors needed', () => ({
    finding: findingAtFactor(
      plans,
      ({ fleet }) =>
        `a day's freight needs ${formatCount(fleet.trailers, 'trailer')} and ${formatCount(fleet.tractors, 'tractor')}`,
      ({ fleet }) => `${formatNumber(fleet.trailers)} and ${formatNumber(fleet.tractors)}`,
    ),
    chart: {
      ...factorAxis(plans, 'lines'),
      axis: { title: "Needed for a day's freight" },
      series: [
        { name: 'Trailers', values: overFactors(plans, ({ fleet }) => fleet.trailers) },
        { name: 'Tractors', values: overFactors(plans, ({ fleet }) => fleet.tractors) },
      ],
    },
    note: "All that leaves the terminals, and what each hub sends beyond what it receives, or in a building at least its own freight. The real fleet is larger: a long lane has several days' trucks on it at once.",
  }));
}

export function mileageExhibit(plans: ByFactor): Exhibit {
  const { format, network } = plans;
  const title = format.distanceUnit === 'mi' ? 'Truck miles' : 'Truck kilometres';
  return givenFreight(plans, 'truck-distance', title, () => {
    const emptyShare = ({ mileage }: PlanProfile): number => ratio(mileage.emptyTruckMiles, mileage.truckMiles);
    const emptyTrailerShare = ({ mileage }: PlanProfile): number =>
      ratio(mileage.emptyTrailerMiles, mileage.emptyTrailerMiles + mileage.loadedTrailerMiles);
    const loaded = ({ mileage }: PlanProfile): number =>
      format.inDistanceUnit(mileage.truckMiles - mileage.emptyTruckMiles);
    const empty = ({ mileage }: PlanProfile): number => format.inDistanceUnit(mileage.emptyTruckMiles);
    const unit = format.distanceUnit;
    return {
      finding: findingAtFactor(plans, (profile) => {
        const running = `trucks run ${format.distance(profile.mileage.truckMiles)} a day`;
        if (network.parameters.empties === 'none') return `${running} with freight; empties are not routed`;
        return `${running}, ${share(emptyShare(profile))} of that with no freight`;
      }),
      chart: {
        ...factorAxis(plans, 'columns'),
        axis: { title: `${title} a day` },
        series: [
          { name: 'With freight', values: overFactors(plans, loaded) },
          { name: 'Empty', colour: COST_COLOURS.empties, values: overFactors(plans, empty) },
        ],
      },
      table: {
        columns: [
          { title: 'Factor' },
          { title: `With freight (${unit})` },
          { title: `Empty (${unit})` },
          { title: 'Trucks’ empty share', unit: 'percent' },
          { title: 'Trailers’ empty share', unit: 'percent' },
        ],
        rows: plans.points.map(({ factor, profile }) => [
          String(factor),
          loaded(profile),
          empty(profile),
          emptyShare(profile),
          emptyTrailerShare(profile),
        ]),
      },
    };
  });
}

export function co2Exhibit(plans: ByFactor): Exhibit {
  return givenFreight(plans, 'co2', 'CO₂', () => {
    const { co2_per_mile } = plans.network.parameters;
    const period = periodOf(plans.network);
    const tonnes = ({ mileage }: PlanProfile): number => co2Tonnes(mileage, co2_per_mile);
    const decimals = Math.max(...overFactors(plans, tonnes)) < 100 ? 1 : 0;
    const daily = (profile: PlanProfile): string => formatNumber(tonnes(profile), decimals);
    return {
      finding: findingAtFactor(
        plans,
        (profile) =>
          `trucks emit ${formatNumber(tonnes(profile) * period.days)} tonnes of CO₂ ${period.words}, or ${daily(profile)} a day`,
        daily,
      ),
      chart: {
        ...factorAxis(plans, 'columns'),
        axis: { title: 'Tonnes of CO₂ a day', decimals },
        series: [{ name: 'Tonnes of CO₂ a day', colour: 'teal', values: overFactors(plans, tonnes) }],
      },
      note: 'One factor for every truck, full or empty. Sorting and buildings are left out.',
    };
  });
}
