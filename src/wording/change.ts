// How a change in the total is put, wherever it is shown.
import type { ChangeOverDays } from '../engine/estimates/changeOverDays';
import type { Network } from '../engine/network/network';
import type { EditKind } from '../engine/scenario/editKinds';
import { formatCount, type Format } from './numbers';
import { listed, siteName } from './text';

export const NO_CLEAR_CHANGE = 'no clear change';

/** "−$5,120 ± $900" */
export const meanWithMargin = ({ mean, margin }: Pick<ChangeOverDays, 'mean' | 'margin'>, format: Format): string =>
  `${format.moneyChange(Math.round(mean))} ± ${format.money(margin)}`;

/** "−$5,120 ± $900 over 20 days" */
export const overDays = (days: ChangeOverDays, format: Format): string =>
  `${format.moneyChange(Math.round(days.mean))} ${marginOverDays(days, format)}`;

/** "± $900 over 20 days", to stand beneath the mean. */
export const marginOverDays = ({ margin, count }: ChangeOverDays, format: Format): string =>
  `± ${format.money(margin)} over ${formatCount(count, 'day')}`;

/** What advice on hubs is measured against. */
export const referenceName = ({ hasOtherEdits }: { readonly hasOtherEdits?: boolean }): string =>
  hasOtherEdits ? 'the baseline’s hubs' : 'the baseline';

export const EFFECTS_NOTE =
  'The network is measured with the other edits on both sides, changes to a standing plan with the earlier hubs, and relays at the new factor. Edits that save on the same trucks, or that help each other, leave an overlap.';

export const EDIT_NAMES: Record<EditKind, string> = {
  network: 'Network',
  table: 'Better routing',
  factor: 'Direct-load factor',
  relays: 'Planning',
  assumptions: 'Assumptions',
};

/** What a daily figure is totalled over. */
export interface Period {
  readonly days: number;
  /** "a year", or "over 5 days" */
  readonly words: string;
  readonly isOutage: boolean;
}

/** A year of operating days; but if any of the networks has an outage, the days of the first. */
export function periodOf(...networks: readonly Pick<Network, 'parameters' | 'outage'>[]): Period {
  const days = networks.find(({ outage }) => outage)?.outage?.days;
  return days === undefined
    ? { days: networks[0].parameters.operating_days, words: 'a year', isOutage: false }
    : { days, words: `over ${formatCount(days, 'day')}`, isOutage: true };
}

/** The mean a day as it is written, times the period's days. A change that is not clear has no such figure. */
export const changeOver = ({ clear, mean }: ChangeOverDays, { days }: Period): number | undefined =>
  clear ? Math.round(mean) * days : undefined;

/** "−$1.54M a year", "+$61K over 5 days", or "no clear change" */
export function verdictOver(days: ChangeOverDays, period: Period, format: Format): string {
  const amount = changeOver(days, period);
  return amount === undefined ? NO_CLEAR_CHANGE : `${format.shortMoneyChange(amount)} ${period.words}`;
}

/** "Memphis at 112% of its capacity", or "Memphis and Tulsa over capacity" */
export function overCapacityWords(hubs: readonly { readonly name: string; readonly use?: number }[]): string {
  const [{ use }] = hubs;
  const names = listed(
    hubs.map((hub) => siteName(hub)),
    3,
  );
  return hubs.length === 1 && use ? `${names} at ${Math.ceil(100 * use)}% of its capacity` : `${names} over capacity`;
}
