import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { ExhibitCard } from '../../charts/ExhibitCard';
import { freightByDateExhibit, freightByWeekdayExhibit } from '../../charts/exhibits/days';
import { oddDays } from '../../engine/analysis/days';
import { daysOf, isWeekday, keptDays, WEEKDAYS, type History } from '../../engine/network/history';
import { studio, useFormat, useWorkspace } from '../../state/page';
import { bringDaysBack, choosePlanningDay, leaveDaysOut } from '../../state/work/dayChoice';
import { Button, IconButton } from '../../ui/Button';
import { Field, Select, type Choice } from '../../ui/fields';
import { Section } from '../../ui/layout';
import { describePlanningDay, formatDay } from '../../wording/days';
import { formatCount, formatNumber } from '../../wording/numbers';
import { capitalised } from '../../wording/text';

/** More days left out than this are shown as a count. */
const MOST_LISTED = 8;

function dateChoices(history: History): Choice<string>[] {
  return keptDays(history).map(({ date, packages }) => ({
    value: date,
    label: `${formatDay(date)}: ${formatNumber(packages)}`,
  }));
}

function PlanningDay({ history }: { readonly history: History }): ReactElement {
  const weekdays = WEEKDAYS.filter((weekday) => daysOf(history, weekday).length > 0);
  const choices = [
    { value: 'mean', label: 'The mean day' },
    { value: 'peak', label: 'The peak day' },
    ...weekdays.map((value) => ({ value, label: `A ${capitalised(value)}` })),
    { value: 'sum', label: 'All days as one' },
    ...dateChoices(history).filter(({ value }) => !isWeekday(value)),
  ];
  const choose = (day: string): void => {
    try {
      choosePlanningDay(studio.work, day);
    } catch (error) {
      studio.notices.showFailure('That day cannot be planned for', error);
    }
  };
  return (
    <Field inline label="Plan for" hint={`Every scenario is planned for ${describePlanningDay(history)}.`}>
      <Select className="w-56" value={history.planningDay} choices={choices} onChange={choose} />
    </Field>
  );
}

function DaysLeftOut({ history }: { readonly history: History }): ReactElement {
  const { leftOut } = history;
  const kept = dateChoices(history);
  const odd = oddDays(history).map(({ date }) => date);
  return (
    <>
      <Field inline label="Leave out">
        <Select
          className="w-56"
          value=""
          disabled={kept.length < 2}
          choices={[{ value: '', label: 'Choose a day…' }, ...kept]}
          onChange={(date) => leaveDaysOut(studio.work, [date])}
        />
      </Field>
      <div className="flex flex-wrap items-center gap-1.5 empty:hidden">
        {leftOut.slice(0, MOST_LISTED).map((date) => (
          <span key={date} className="flex h-7 items-center gap-1 rounded-md bg-sunken pr-0.5 pl-2 text-xs">
            {formatDay(date)}
            <IconButton
              small
              icon={X}
              label={`Bring back ${formatDay(date)}`}
              onClick={() => bringDaysBack(studio.work, [date])}
            />
          </span>
        ))}
        {leftOut.length > MOST_LISTED && (
          <Button small onClick={() => bringDaysBack(studio.work, leftOut)}>
            Bring back all {formatCount(leftOut.length, 'day')}
          </Button>
        )}
        {odd.length > 0 && (
          <Button
            small
            title="Days with under half or over twice the usual freight of their weekday"
            onClick={() => leaveDaysOut(studio.work, odd)}
          >
            Leave out {formatCount(odd.length, 'odd day')}
          </Button>
        )}
      </div>
    </>
  );
}

/** Nothing for undated freight, or for that of a single day. */
export function DaysSection(): ReactElement | undefined {
  const { history } = useWorkspace().baseline;
  const format = useFormat();
  if (!history || history.days.length < 2) return undefined;
  return (
    <>
      <Section title="Days">
        <PlanningDay history={history} />
        <DaysLeftOut history={history} />
      </Section>
      {!isWeekday(history.days[0].date) && <ExhibitCard height={130} exhibit={freightByDateExhibit(history, format)} />}
      <ExhibitCard height={110} exhibit={freightByWeekdayExhibit(history, format)} />
    </>
  );
}
