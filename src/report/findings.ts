// Each finding is a sentence with no full stop, so that it can stand as a title.
import { wholeCosts } from '../engine/analysis/costBridge';
import { loadsOverCube } from '../engine/analysis/planWarnings';
import { idleHubs } from '../engine/assignment/idleHubs';
import type { ChangeOverDays } from '../engine/estimates/changeOverDays';
import type { Hub } from '../engine/network/network';
import { isStanding } from '../engine/network/usedParameters';
import { hubsOverCapacity } from '../engine/plan/hubVolumes';
import { COST_PARTS, sumOfParts, type CostPart } from '../engine/plan/plan';
import type { Side } from '../state/results/sides';
import { placeholdersIn } from '../state/work/placeholders';
import type { Workspace } from '../state/work/workspace';
import { meanWithMargin, NO_CLEAR_CHANGE, overCapacityWords } from '../wording/change';
import { totalInContext, untypicalDay } from '../wording/days';
import {
  formatCount,
  formatNumber,
  formatPercent,
  pointsBetween,
  share,
  terminalsChange,
  type Format,
} from '../wording/numbers';
import { labelOfParameter } from '../wording/parameters';
import { outageName } from '../wording/questions';
import { asHub, brief, capitalised, listed, siteName } from '../wording/text';
import { PART_NAMES, type Comparison } from './comparison';

export const dailyTotal = ({ plan }: Pick<Side, 'plan'>): number => sumOfParts(wholeCosts(plan.cost));

/** A year is so many days as they are written, so that the yearly figures add up as the daily ones do. */
export const yearly = ({ network }: Pick<Side, 'network'>, daily: number): number =>
  daily * network.parameters.operating_days;

export function scenarioFinding(side: Side, format: Format): string {
  const total = dailyTotal(side);
  const cost = `${untypicalDay(side.network) ? `${format.money(total)} ` : ''}${totalInContext(side.network, total, format)}`;
  return `“${brief(side.name)}” costs ${cost}, and delivers ${formatPercent(side.serviceLevel)} of its freight on time`;
}

export const toTown = ({ from, to }: { from: Hub; to: Hub }): string =>
  siteName(from) === siteName(to) ? '' : ` to ${siteName(to)}`;

/** How far the change holds when volumes vary. With full stops. */
export function daysFinding(days: ChangeOverDays, format: Format): string {
  const measured = `Over ${formatCount(days.count, 'day')} the change is ${meanWithMargin(days, format)} a day, from ${format.moneyChange(days.least)} to ${format.moneyChange(days.most)}`;
  if (days.clear || (days.least === 0 && days.most === 0)) return `${measured}.`;
  const why = Math.abs(days.mean) > days.margin ? 'The planning day does not bear that out' : 'That could be chance';
  return `${measured}. ${why}, so there is ${NO_CLEAR_CHANGE}.`;
}

/** The hubs that open or close, without those that are only down on one side. */
function lastingChanges({ before, after, difference }: Comparison): Record<'addedHubs' | 'closedHubs', Hub[]> {
  const isLasting = ({ id }: Hub): boolean =>
    ![before, after].some(({ network }) => network.outage?.hubs.some((hub) => hub.id === id));
  return { addedHubs: difference.addedHubs.filter(isLasting), closedHubs: difference.closedHubs.filter(isLasting) };
}

/** Every hub that opens or closes, by name, as whole sentences. */
export function hubsOpenedAndClosed(comparison: Comparison): string {
  const { addedHubs, closedHubs } = lastingChanges(comparison);
  const names = (hubs: readonly Hub[]): string =>
    listed(
      hubs.map((hub) => siteName(hub)),
      hubs.length,
    );
  return [addedHubs.length > 0 && `Opens ${names(addedHubs)}.`, closedHubs.length > 0 && `Closes ${names(closedHubs)}.`]
    .filter(Boolean)
    .join(' ');
}

/** That the costs rest on figures which nobody has given, if they do. With full stops. */
export function placeholderWarning(workspace: Workspace): string | undefined {
  const names = placeholdersIn(workspace).map((name) =>
    labelOfParameter(name, workspace.baseline.parameters).toLowerCase(),
  );
  return names.length > 0 ? `Placeholder figures, not the carrier’s own, stand for ${listed(names)}.` : undefined;
}

export function serviceFinding({ before, after }: Comparison): string {
  const points = pointsBetween(before.serviceLevel, after.serviceLevel);
  const [from, to] = [before, after].map(({ serviceLevel }) => formatPercent(serviceLevel));
  return `The share of freight on time ${points === 0 ? `holds at ${to}` : `${points > 0 ? 'rises' : 'falls'} from ${from} to ${to}`}`;
}

export function bridgeFinding({ days: { parts, total, clear } }: Comparison, format: Format): string {
  const bySize = COST_PARTS.toSorted((first, second) => Math.abs(parts[second]) - Math.abs(parts[first]));
  const amount = (change: number): string => format.money(Math.abs(change));
  if (parts[bySize[0]] === 0) return 'Every part of the cost stays the same';
  const sign = Math.sign(total || parts[bySize[0]]);
  const [main, against] = [sign, -sign].map((way) => bySize.find((part) => Math.sign(parts[part]) === way));
  const step = (part: CostPart): string =>
    `${amount(parts[part])} ${parts[part] < 0 ? 'less' : 'more'} on ${PART_NAMES[part].toLowerCase()}`;
  const steps = `${step(main!)}${against ? `, against ${step(against)}` : ''}`;
  return clear
    ? `Cost ${sign < 0 ? 'falls' : 'rises'} by ${amount(total)} a day, led by ${steps}`
    : `The total shows ${NO_CLEAR_CHANGE}, with ${steps}`;
}

export function breakdownFinding(side: Side, format: Format): string {
  const costs = wholeCosts(side.plan.cost);
  const total = sumOfParts(costs);
  if (total === 0) return 'The network costs nothing to run';
  const largest = COST_PARTS.reduce((most, part) => (costs[part] > costs[most] ? part : most));
  return `The largest cost is ${PART_NAMES[largest].toLowerCase()}, at ${share(costs[largest] / total)} of the ${format.money(total)} ${costs.lateness > 0 ? 'counted' : 'spent'} each day`;
}

/** What happens to the hubs: each by name where they are few. */
export function hubsFinding(comparison: Comparison, format: Format): string {
  const { movedHubs, addedHubs, closedHubs } = { ...comparison.difference, ...lastingChanges(comparison) };
  const outage = comparison.after.network.outage ?? comparison.before.network.outage;
  const named = [
    ...movedHubs.map(
      (move) =>
        `${siteName(move.from)} moves ${move.miles < 1 ? 'slightly' : format.distance(move.miles)}${toTown(move)}`,
    ),
    ...addedHubs.map((hub) => `a hub opens at ${siteName(hub)}`),
    ...closedHubs.map((hub) => `the ${asHub(siteName(hub))} closes`),
  ];
  const tallied = (
    [
      [movedHubs, 'move'],
      [addedHubs, 'open'],
      [closedHubs, 'close'],
    ] as const
  ).flatMap(([{ length }, verb]) => (length > 0 ? formatCount(length, `hub ${verb}s`, `hubs ${verb}`) : []));
  const sentence =
    listed([
      ...(outage
        ? [`${comparison.after.network.outage ? 'The outage has' : 'The other side has'} ${outageName(outage)}`]
        : []),
      ...(named.length > 2 ? tallied : named),
    ]) || 'Every hub stays where it is';
  return sentence.replace(/^(a|the) /, capitalised);
}

export function differenceFinding({ difference: { rehomed, addedLanes, droppedLanes } }: Comparison): string {
  const added = addedLanes.length > 0 ? formatCount(addedLanes.length, 'lane is', 'lanes are') : 'no lane is';
  const lanes =
    addedLanes.length + droppedLanes.length === 0
      ? 'the lanes stay the same'
      : `${added} added and ${droppedLanes.length > 0 ? formatNumber(droppedLanes.length) : 'none'} dropped`;
  return `${capitalised(terminalsChange(rehomed.length))}; ${lanes}`;
}

/** Why the plan cannot run as it stands, if a hub is over its capacity. With full stops. */
export function capacityWarning({ network, plan }: Pick<Side, 'network' | 'plan'>): string | undefined {
  const over = hubsOverCapacity(network, plan.loadPlan).map(({ hub, use }) => ({ name: network.hubs[hub].name, use }));
  return over.length > 0 ? `This plan has ${overCapacityWords(over)}, and cannot run as it stands.` : undefined;
}

/** What flatters a daily plan beside a standing one, where freight has a cube. With full stops. */
function cubeWarning({ before, after }: Comparison): string | undefined {
  if (isStanding(before.network) === isStanding(after.network)) return undefined;
  const { network, plan } = isStanding(before.network) ? after : before;
  const over = loadsOverCube(network, plan.loadPlan).length;
  return over > 0
    ? `The daily plan fills trailers by the freight’s mean density, so ${formatCount(over, 'load')} would not fit by cube. The standing plan counts cube exactly, and the true difference is smaller.`
    : undefined;
}

/** The hubs that serve nobody, as a whole sentence. */
export function idleCaveat({ network, plan }: Side): string {
  const idle = idleHubs(network, plan.loadPlan.assignment).map((hub) => siteName(network.hubs[hub]));
  return idle.length > 0 ? `${listed(idle, 3)} ${idle.length === 1 ? 'serves' : 'serve'} no terminal.` : '';
}

/** The flag on a comparison whose sides were not worked out alike. With full stops. */
export function unlikeWarning(comparison: Comparison): string | undefined {
  const { unlike } = comparison;
  if (unlike.length === 0) return cubeWarning(comparison);
  const ways = unlike.map(({ what, before, after }) => `${what} (${before} against ${after})`);
  return `The two sides differ in ${listed(ways, ways.length)}. Part of the change may come from that alone.`;
}

/** That the sides rest on different assumptions, if they do. With full stops. */
export function assumptionsWarning({ assumptions }: Comparison): string | undefined {
  if (assumptions.length === 0) return undefined;
  const more = assumptions.length > 2 ? `; and ${formatNumber(assumptions.length - 2)} more` : '';
  return `${assumptions.slice(0, 2).join('; ')}${more}. What an assumption does to the cost is never a saving.`;
}
