import { useBaseline, useDrag, useFormat, useHeadline, useResults } from '../state/page';
import { costTone } from '../ui/layout';
import { Term } from '../ui/Term';
import { withinCapacityWords } from '../wording/capacity';
import { marginOverDays, overCapacityWords, periodOf, verdictOver } from '../wording/change';
import { onPlanningDay, totalInContext } from '../wording/days';
import { formatPercent, signed } from '../wording/numbers';
import { TransitDayShares } from './TransitDayShares';
import type { ReactElement, ReactNode } from 'react';

const UNKNOWN = '–';

export function HeadlineFigures(): ReactElement {
  const format = useFormat();
  const { total, provisional, isBaseline, change, days, effects, hasOtherAssumptions, ...headline } = useHeadline();
  const { serviceLevel, servicePoints, overCapacity } = headline;
  const network = useResults((results) => results.network);
  const { hubs, outage } = network;
  const isDragging = useDrag(({ drag }) => !!drag?.priced);
  const hasFailed = useBaseline(({ failed }) => failed);
  const isBlocked = useResults(({ status }) => status === 'blocked');
  const about = provisional && !isBlocked ? '≈ ' : '';
  const isUnchanged = days?.least === 0 && days.most === 0 && change === 0;
  const inCash = days?.parts.lateness ? ` · ${format.moneyChange(days.total - days.parts.lateness)} cash` : undefined;
  const caveat =
    inCash ?? (outage ? ' · an outage' : hasOtherAssumptions ? ' · other assumptions' : effects ? ' · all edits' : '');

  return (
    <dl className="flex min-w-0 flex-auto items-center max-[1270px]:order-last max-[1270px]:w-full max-[1270px]:pt-1 max-[1270px]:*:first:border-l-0">
      <Figure
        name="total"
        label={<Term name="total cost">Total a day</Term>}
        value={total === undefined ? UNKNOWN : about + format.money(total)}
        note={
          total !== undefined &&
          (isBlocked ? 'the last plan’s' : isBaseline ? totalInContext(network, total, format) : onPlanningDay(network))
        }
        look={provisional ? 'provisional' : ''}
        width="min-w-36 shrink-0"
      />
      <Figure
        name="change"
        label={<Term name="baseline">A day, against baseline</Term>}
        value={change === undefined ? UNKNOWN : (days ? '' : '≈ ') + format.moneyChange(change)}
        aside={days && !isUnchanged && verdictOver(days, periodOf(network), format)}
        note={
          isBaseline
            ? headline.isTimedOtherwise
              ? 'the same plan as the baseline'
              : 'this is the baseline'
            : days
              ? !isUnchanged && <Term name="margin">{marginOverDays(days, format) + caveat}</Term>
              : change !== undefined && !isDragging && !hasFailed && 'measuring it over the days…'
        }
        look={
          change !== undefined && !days
            ? 'provisional'
            : !days?.clear
              ? 'text-muted'
              : hasOtherAssumptions
                ? ''
                : costTone(days.mean)
        }
        width="min-w-56 shrink-0"
      />
      <Figure
        name="service"
        label={<Term name="service level">On time</Term>}
        value={serviceLevel === undefined ? UNKNOWN : (isDragging ? '≈ ' : '') + formatPercent(serviceLevel)}
        note={servicePoints !== undefined && (servicePoints === 0 ? 'unchanged' : `${signed(servicePoints, 1)} points`)}
        look={isDragging || isBlocked ? 'provisional' : ''}
        width="min-w-22 shrink-0 pr-1!"
      />
      <TransitDayShares isProvisional={isDragging || isBlocked} />
      <Figure
        name="runs"
        label={<Term name="can it run">Can it run?</Term>}
        value={total === undefined && !isBlocked ? UNKNOWN : overCapacity.length > 0 || isBlocked ? 'No' : 'Yes'}
        note={
          isBlocked
            ? 'closed lanes leave no way'
            : total !== undefined &&
              (overCapacity.length > 0 ? overCapacityWords(overCapacity) : withinCapacityWords(hubs))
        }
        look={overCapacity.length > 0 || isBlocked ? 'text-bad' : provisional ? 'provisional' : ''}
        // Its note may run on beneath the tools.
        width="w-22 shrink-0 max-[1270px]:w-auto max-[1270px]:min-w-0 max-[1270px]:shrink min-[1270px]:*:last:pointer-events-none min-[1270px]:*:last:min-w-56 min-[1270px]:pr-0!"
      />
    </dl>
  );
}

interface FigureProps {
  readonly name: string;
  readonly label: ReactNode;
  readonly value: string;
  /** Beside the value, in smaller type. */
  readonly aside?: ReactNode;
  readonly note: ReactNode;
  readonly look: string;
  readonly width: string;
}

function Figure({ name, label, value, aside, note, look, width }: FigureProps): ReactElement {
  return (
    <div className={`border-l px-3.5 whitespace-nowrap ${width}`}>
      <dt className="text-[11px] leading-4 text-muted">{label}</dt>
      <dd className={`flex items-baseline gap-2 tabular-nums ${look}`}>
        <span data-figure={name} className="text-lg leading-6 font-semibold">
          {value}
        </span>
        {aside && (
          <span data-figure="verdict" className="text-xs font-medium">
            {aside}
          </span>
        )}
      </dd>
      <dd className="h-3.5 overflow-x-clip text-[11px] leading-3.5 text-ellipsis text-muted tabular-nums">{note}</dd>
    </div>
  );
}
