// The words for growth, added freight and outages.
import { meanFreight } from '../engine/network/days';
import type { Network } from '../engine/network/network';
import type { FreightEnds } from '../engine/network/sampledDays';
import type { AddedFreight, Growth } from '../engine/scenario/scenario';
import { decimalsFor, figure, formatCount, type Format } from './numbers';
import { listed, siteName } from './text';

export const ENDS_WORDS: Record<FreightEnds, string> = { both: 'from and to', from: 'from', to: 'to' };

const percentOf = ({ scale }: Growth): string => `${figure(Math.abs(100 * scale - 100))}%`;

/** "Texas +15%", "From Texas −10%" */
export const growthName = (growth: Growth): string =>
  `${{ both: '', from: 'From ', to: 'To ' }[growth.ends]}${growth.name} ${growth.scale < 1 ? '−' : '+'}${percentOf(growth)}`;

/** "15% more freight from and to Texas" */
export const growthWords = (growth: Growth): string =>
  `${percentOf(growth)} ${growth.scale < 1 ? 'less' : 'more'} freight ${ENDS_WORDS[growth.ends]} ${growth.name}`;

/** "1,200 pallets a day on 14 pairs" */
export const addedAmountWords = ({ packages, days }: AddedFreight, format: Format): string =>
  `${format.freight(Math.round(packages.reduce((sum, amount) => sum + amount, 0) / days))} a day on ${formatCount(packages.length, 'pair')}`;

/** A change in cost for each unit of the change in freight: "$0.0342 for each lb added". None unless the two go one way. */
export function unitCostWords(change: number, before: Network, after: Network, format: Format): string | undefined {
  const more = Math.round(meanFreight(after) - meanFreight(before));
  if (more * change <= 0) return undefined;
  const each = change / more;
  return `${format.money(each, decimalsFor(each))} for each ${format.freight(1).slice(2)} ${more > 0 ? 'added' : 'lost'}`;
}

/** "Memphis down for 5 days" */
export const outageName = ({ hubs, days }: NonNullable<Network['outage']>): string =>
  `${listed(
    hubs.map((hub) => siteName(hub)),
    2,
  )} down for ${formatCount(days, 'day')}`;

export const OUTAGE_NOTE =
  'A hub that is down still pays its fixed cost, and a terminal in its building keeps working.';
