// The planning day and the days left out, as a table of parameters gives them.
import { InputError } from '../../engine/inputError';
import { MEAN_OF_ALL_DAYS, weekdayOf, type DayChoice } from '../../engine/network/history';
import { quote } from '../../wording/text';
import { readingsOf } from '../dates';
import type { ImportContext, WrittenValue } from './context';

/** The date or the weekday that a text means. Of the two readings of `03/04/2026`, the one with freight. */
function dayOf({ text, where }: WrittenValue, dates: readonly string[]): string {
  const readings = readingsOf(text, true);
  const withFreight = readings.filter((day) => dates.includes(day));
  if (readings.length > 0 && withFreight.length < 2) return withFreight[0] ?? readings[0];
  const fault = readings.length > 0 ? `could be ${readings.join(' or ')}` : 'is no date or weekday';
  throw new InputError(`${where}: ${quote(text)} ${fault}. Write it such as 2026-03-17.`);
}

function partsOf(text: string, separators = [/[;|\n]/, /,/, /\s/]): string[] {
  if (separators.length === 0 || readingsOf(text, true).length > 0) return [text];
  const parts = text.split(separators[0]).map((part) => part.trim());
  return parts.filter(Boolean).flatMap((part) => partsOf(part, separators.slice(1)));
}

/** The choice among the `dates` with freight, with a note on whatever was given and has no effect. */
export function dayChoiceAmong(dates: readonly string[], { dayChoice, notes }: ImportContext): DayChoice {
  const { planningDay: chosen, leftOut: lists } = dayChoice;
  if (dates.length === 0) {
    for (const { text, where } of [chosen ?? [], lists].flat())
      notes.push(`${where}: ${quote(text)} was not used, since the freight has no dates.`);
    return MEAN_OF_ALL_DAYS;
  }
  const leftOut = lists.flatMap(({ text: list, where }) =>
    partsOf(list).flatMap((text) => {
      const day = dayOf({ text, where }, dates);
      const meant = dates.filter((date) => date === day || weekdayOf(date) === day);
      if (meant.length === 0) notes.push(`${where}: there is no freight on ${quote(text)} to leave out.`);
      return meant;
    }),
  );
  const word = chosen?.text.toLowerCase() ?? MEAN_OF_ALL_DAYS.planningDay;
  return {
    planningDay: chosen && !['mean', 'peak', 'sum'].includes(word) ? dayOf(chosen, dates) : word,
    leftOut: dates.filter((date) => leftOut.includes(date)),
  };
}
