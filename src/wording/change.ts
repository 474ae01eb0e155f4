// How a change in the total is put, wherever it is shown.
import type { ChangeOverDays } from '../engine/estimates/changeOverDays';
import type { Parameters } from '../engine/network/parameters';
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

/** The mean a day as it is written, times the operating days. A change that is not clear has no yearly figure. */
export const yearlyChange = ({ clear, mean }: ChangeOverDays, { operating_days }: Parameters): number | undefined =>
  clear ? Math.round(mean) * operating_days : undefined;

/** "−$1.54M a year", or "no clear change" */
export function yearlyVerdict(days: ChangeOverDays, parameters: Parameters, format: Format): string {
  const amount = yearlyChange(days, parameters);
  return amount === undefined ? NO_CLEAR_CHANGE : `${format.shortMoneyChange(amount)} a year`;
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
