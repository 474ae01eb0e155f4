// Each finding is a sentence with no full stop, so that it can stand as a title.
import { COST_PARTS, sumOfParts, wholeCosts } from '../engine/analysis/costBridge';
import { hubVolumes } from '../engine/analysis/hubVolumes';
import { idleHubs } from '../engine/assignment/idleHubs';
import type { Hub } from '../engine/network/network';
import { fingerprint } from '../engine/scenario/fingerprint';
import type { Side } from '../state/results/sides';
import {
  formatCount,
  formatNumber,
  formatPercent,
  pointsBetween,
  share,
  shareOfChange,
  terminalsChange,
  type Format,
} from '../wording/numbers';
import { brief, capitalised, listed, siteName } from '../wording/text';
import { PART_NAMES, type Comparison } from './comparison';

export const dailyTotal = ({ plan }: Pick<Side, 'plan'>): number => sumOfParts(wholeCosts(plan.cost));

/** A year is so many days as they are written, so that the yearly figures add up as the daily ones do. */
export const yearly = ({ network }: Pick<Side, 'network'>, daily: number): number =>
  daily * network.parameters.operating_days;

export function scenarioFinding(side: Side, format: Format): string {
  const cost = format.shortMoney(yearly(side, dailyTotal(side)));
  return `“${brief(side.name)}” costs ${cost} a year, and delivers ${formatPercent(side.serviceLevel)} of its freight on time`;
}

/** "Moving the Memphis hub", where one change to one hub is all that sets the sides apart; otherwise the scenario's name. */
function causeOf({ before, after, difference, unlike }: Comparison): string {
  const rest = ({ network }: Side): string => fingerprint([network.terminals, network.shipments, network.parameters]);
  const terms = ({ network }: Side, id: string): string => {
    const hub = network.hubs.find((site) => site.id === id);
    return hub ? fingerprint([hub.sortCost, hub.fixedCost, hub.sortCapacity]) : '';
  };
  const repriced = before.network.hubs.some(({ id }) => terms(after, id) && terms(after, id) !== terms(before, id));
  const actions = [
    ...difference.movedHubs.map(({ from }) => `Moving the ${siteName(from)} hub`),
    ...difference.addedHubs.map((hub) => `Adding a hub at ${siteName(hub)}`),
    ...difference.closedHubs.map((hub) => `Closing the ${siteName(hub)} hub`),
  ];
  const alone = actions.length === 1 && unlike.length === 0 && !repriced && rest(before) === rest(after);
  return alone ? actions[0] : `“${brief(after.name)}”`;
}

/** "saves $1.2M a year (0.4%)" */
function costEffect({ after, bridge: { total } }: Comparison, format: Format): string {
  if (total.change === 0) return 'leaves the cost unchanged';
  const amount = format.shortMoney(Math.abs(yearly(after, total.change)));
  const part = total.before > 0 ? ` (${shareOfChange(total.change, total.before)})` : '';
  return total.change < 0 ? `saves ${amount} a year${part}` : `costs ${amount} a year more${part}`;
}

export function comparisonFinding(comparison: Comparison, format: Format): string {
  const points = pointsBetween(comparison.before.serviceLevel, comparison.after.serviceLevel);
  const service =
    points === 0 ? 'unchanged' : `${points > 0 ? 'up' : 'down'} ${formatNumber(Math.abs(points), 1)} points`;
  return `${causeOf(comparison)} ${costEffect(comparison, format)}, with service ${service}`;
}

export function serviceFinding({ before, after }: Comparison): string {
  const points = pointsBetween(before.serviceLevel, after.serviceLevel);
  const [from, to] = [before, after].map(({ serviceLevel }) => formatPercent(serviceLevel));
  return `The share of freight on time ${points === 0 ? `holds at ${to}` : `${points > 0 ? 'rises' : 'falls'} from ${from} to ${to}`}`;
}

export function bridgeFinding({ bridge: { parts, total } }: Comparison, format: Format): string {
  const bySize = parts.toSorted((first, second) => Math.abs(second.change) - Math.abs(first.change));
  const amount = (change: number): string => format.money(Math.abs(change));
  if (bySize[0].change === 0) return 'Every part of the cost stays the same';
  const sign = Math.sign(total.change || bySize[0].change);
  const [main, against] = [sign, -sign].map((way) => bySize.find(({ change }) => Math.sign(change) === way));
  const step = ({ part, change }: (typeof parts)[number]): string =>
    `${amount(change)} ${change < 0 ? 'less' : 'more'} on ${PART_NAMES[part].toLowerCase()}`;
  const net = total.change === 0 ? 'stays level' : `${sign < 0 ? 'falls' : 'rises'} by ${amount(total.change)} a day`;
  return `Cost ${net}, led by ${step(main!)}${against ? `, against ${step(against)}` : ''}`;
}

export function breakdownFinding(side: Side, format: Format): string {
  const costs = wholeCosts(side.plan.cost);
  const total = sumOfParts(costs);
  if (total === 0) return 'The network costs nothing to run';
  const largest = COST_PARTS.reduce((most, part) => (costs[part] > costs[most] ? part : most));
  return `The largest cost is ${PART_NAMES[largest].toLowerCase()}, at ${share(costs[largest] / total)} of the ${format.money(total)} spent each day`;
}

/** What happens to the hubs: each by name where they are few. */
export function hubsFinding({ difference: { movedHubs, addedHubs, closedHubs } }: Comparison, format: Format): string {
  const named = [
    ...movedHubs.map(({ from, miles }) => `${siteName(from)} moves ${miles < 1 ? 'slightly' : format.distance(miles)}`),
    ...addedHubs.map((hub) => `a hub opens at ${siteName(hub)}`),
    ...closedHubs.map((hub) => `${siteName(hub)} closes`),
  ];
  const tallied = (
    [
      [movedHubs, 'move'],
      [addedHubs, 'open'],
      [closedHubs, 'close'],
    ] as const
  ).flatMap(([{ length }, verb]) => (length > 0 ? formatCount(length, `hub ${verb}s`, `hubs ${verb}`) : []));
  const sentence = listed(named.length > 2 ? tallied : named) || 'Every hub stays where it is';
  return sentence.replace(/^a hub/, 'A hub');
}

export function differenceFinding({ difference: { rehomed, addedLanes, droppedLanes } }: Comparison): string {
  const added = addedLanes.length > 0 ? formatCount(addedLanes.length, 'lane is', 'lanes are') : 'no lane is';
  const lanes =
    addedLanes.length + droppedLanes.length === 0
      ? 'the lanes stay the same'
      : `${added} added and ${droppedLanes.length > 0 ? formatNumber(droppedLanes.length) : 'none'} dropped`;
  return `${capitalised(terminalsChange(rehomed.length))}; ${lanes}`;
}

/** What a reader should know of the hubs before trusting the cost, as whole sentences. */
export function hubCaveats(side: Side): string[] {
  const { hubs } = side.network;
  const overloaded = hubVolumes(side.network, side.plan.loadPlan).flatMap(({ hub, use = 0 }) =>
    use > 1 ? [hubs[hub]] : [],
  );
  const idle = idleHubs(side.network, side.plan.loadPlan.assignment).map((hub) => hubs[hub]);
  const sentence = (sites: readonly Hub[], one: string, many: string): string[] =>
    sites.length > 0
      ? [
          `${listed(
            sites.map((site) => siteName(site)),
            3,
          )} ${sites.length === 1 ? one : many}.`,
        ]
      : [];
  return [
    ...sentence(overloaded, 'sorts more than its capacity', 'sort more than their capacity'),
    ...sentence(idle, 'serves no terminal', 'serve no terminal'),
  ];
}

/** The flag on a comparison whose sides were not worked out alike. With full stops. */
export function unlikeWarning({ unlike }: Comparison): string | undefined {
  if (unlike.length === 0) return undefined;
  const ways = unlike.map(({ what, before, after }) => `${what} (${before} against ${after})`);
  return `The two sides differ in ${listed(ways, ways.length)}. Part of the change may come from that alone.`;
}
