import type { Books } from '../engine/analysis/books';
import { isStanding } from '../engine/network/usedParameters';
import type { EditKind } from '../engine/scenario/editKinds';
import type { Study } from '../state/work/study';
import { EDIT_NAMES } from '../wording/change';
import type { Format } from '../wording/numbers';
import type { Comparison } from './comparison';
import { dailyTotal } from './findings';
import { toneOf, type BridgeRow } from './keyFigures';

/** A total, or a step from one total to the next. */
export interface MeetingRow extends BridgeRow {
  readonly isTotal?: boolean;
}

/** Routing comes before the hubs, as it is measured: with the earlier hubs. */
const ORDER: readonly EditKind[] = ['table', 'network', 'factor', 'relays', 'assumptions'];

/** From the books, by way of today's plan and each kind of edit, to the result. Every total is the last plus the steps since. */
export function meetingBridge({ before, after, days, effects }: Comparison, books: Books | undefined): MeetingRow[] {
  const today = dailyTotal(before);
  const [actual, modelled] = [books?.actual.cost ?? 0, books?.modelled.cost ?? 0].map(Math.round);
  const steps = effects
    .toSorted((one, other) => ORDER.indexOf(one.kind) - ORDER.indexOf(other.kind))
    .map(({ kind, change }) => ({
      name: kind === 'network' ? (after.network.outage ? 'The outage' : 'The hub change') : EDIT_NAMES[kind],
      daily: change.total,
      tone: change.clear && kind !== 'assumptions' && !after.network.outage ? toneOf(change.total) : undefined,
    }));
  const overlap = steps.reduce((rest, { daily }) => rest - daily, days.total);
  if (overlap !== 0) steps.push({ name: 'Overlap between them', daily: overlap, tone: undefined });
  return [
    ...(books
      ? [
          { name: 'The books: all trucks', daily: actual, isTotal: true },
          { name: 'The model’s gap to them', daily: modelled - actual },
          {
            name: before.plan.cost.lateness > 0 ? 'Sorting, fixed and lateness' : 'Sorting and fixed costs',
            daily: today - modelled,
          },
        ]
      : []),
    { name: 'Today’s plan, as modelled', daily: today, isTotal: true },
    ...steps,
    { name: 'The result', daily: today + days.total, isTotal: true },
  ];
}

/** It needs a baseline that is the carrier's own plan, and something to say beyond the cost bridge. */
export const hasMeetingBridge = ({ before, effects }: Comparison, baseline: Study): boolean =>
  before.study.key === baseline.key && isStanding(before.network) && effects.length > (before.network.actuals ? 0 : 1);

export const meetingAmount = ({ daily, isTotal }: MeetingRow, format: Format): string =>
  isTotal ? format.money(daily) : format.moneyChange(daily);
