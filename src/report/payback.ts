import { businessCase, type BusinessCase } from '../engine/estimates/businessCase';
import { formatCount, formatNumber, type Format } from '../wording/numbers';
import { effectOf, periodBetween, type Comparison } from './comparison';
import { yearly } from './findings';

/** It rests on the network's own effect in cash, whatever else differs. Nothing where no hub opens, moves or closes, or in an outage. */
export function businessCaseOf(comparison: Comparison): BusinessCase | undefined {
  const { difference, after } = comparison;
  const counts = {
    opened: difference.addedHubs.length,
    moved: difference.movedHubs.length,
    closed: difference.closedHubs.length,
  };
  const effect = effectOf(comparison, 'network');
  return effect && !periodBetween(comparison).isOutage && counts.opened + counts.moved + counts.closed > 0
    ? businessCase(counts, effect.change.cash, after.network.parameters)
    : undefined;
}

/** "7 months", "2.5 years" */
export function formatMonths(months: number): string {
  if (months < 1) return 'under a month';
  return months < 23.5
    ? formatCount(Math.round(months), 'month')
    : `${formatNumber(months / 12, months < 120 ? 1 : 0)} years`;
}

/** A sentence with no full stop. */
export function paybackFinding(
  { oneOff, paybackMonths, days }: BusinessCase,
  { after }: Comparison,
  format: Format,
): string {
  if (!paybackMonths) {
    const cash = after.network.parameters.late_cost > 0 ? ' in cash' : '';
    const why = days.clear
      ? `The change of hubs costs more${cash} each day`
      : `With no clear saving${cash} from the change of hubs`;
    return `${why}, ${days.clear ? 'so ' : ''}${oneOff > 0 ? `its one-off cost of ${format.shortMoney(oneOff)} is not paid back` : 'there is nothing to pay back a one-off cost'}`;
  }
  if (oneOff === 0)
    return `No one-off cost has been given; up to ${format.shortMoney(-yearly(after, Math.round(days.mean)))} would be paid back within a year`;
  const [expected, soonest, latest] = [paybackMonths.expected, paybackMonths.soonest, paybackMonths.latest].map(
    formatMonths,
  );
  return `A one-off cost of ${format.shortMoney(oneOff)} is paid back in ${expected}${soonest === latest ? '' : ` (${soonest} to ${latest}, within the margin)`}${after.network.parameters.late_cost > 0 ? ', counting cash alone' : ''}`;
}
