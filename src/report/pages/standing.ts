import type { Chart } from '../../charts/chart';
import { formatCount, type Format } from '../../wording/numbers';
import { choiceOfDaysWords, instructionWords, listSaving, shareOfSearchWords } from '../../wording/table';
import { bridgeChart } from '../bridgeChart';
import type { Comparison } from '../comparison';
import { daysFinding, yearly } from '../findings';
import type { Facts } from '../gatherFacts';
import { meetingAmount, meetingBridge, type MeetingRow } from '../meetingBridge';
import { splitBelow } from '../page/blocks';
import { fittedText } from '../page/fitText';
import { INKS } from '../page/page';
import { fittedTable } from '../page/table';
import { BODY, chartAndTable, type Slide } from './slide';

/** More would not be read from a slide. */
export const CHANGES_ON_A_SLIDE = 10;

/** From one total, by steps, to another. */
function wholeBridgeChart(rows: readonly MeetingRow[], format: Format): Chart {
  const chart = bridgeChart(rows, format);
  return {
    ...chart,
    axis: { ...chart.axis, title: 'Cost a day' },
    captions: rows.map((row) => meetingAmount(row, format)),
  };
}

export function meetingBridgeSlide({ againstBooks, format }: Facts, comparison: Comparison): Slide {
  const rows = meetingBridge(comparison, againstBooks?.books);
  const today = rows.findLastIndex((row, index) => row.isTotal && index < rows.length - 1);
  const [first, last] = [rows[today], rows.at(-1)!].map((row) => meetingAmount(row, format));
  const steps = rows.slice(today + 1, -1);
  return {
    section: againstBooks ? 'From the books to the result' : 'From today’s plan to the result',
    title: `${againstBooks ? `The books show ${meetingAmount(rows[0], format)} a day for trucks; in all, today’s plan costs` : 'Today’s plan costs'} ${first}${againstBooks ? '' : ' a day'}, and the result ${last}`,
    body: chartAndTable({
      // Beside the totals, the edits' steps are too small to compare. So where there are several, they are drawn alone.
      ...(steps.length > 1
        ? {
            heading: 'The steps from today’s plan',
            chart: bridgeChart([...steps, { name: 'Change', daily: comparison.days.total }], format),
          }
        : { heading: 'From the books, step by step', chart: wholeBridgeChart(rows.toSpliced(today, 1), format) }),
      header: ['Step', 'A day'],
      lines: rows.map((row) => ({
        cells: [row.name, meetingAmount(row, format)],
        bold: row.isTotal,
        marked: row.isTotal,
        tone: row.tone,
      })),
      note: `Better routing is measured with today’s hubs, and a hub change after it, so that no hub is credited with what re-routing alone would save. ${daysFinding(comparison.days, format)}`,
    }),
  };
}

export function bestChangesSlide(
  { side, comparison, format }: Facts,
  { changes, wholeSaving }: NonNullable<Facts['bestChanges']>,
): Slide {
  const { network } = side;
  const saving = listSaving(changes);
  const [table, notes] = splitBelow(BODY, BODY.height - 44, 10);
  const slower = (packages: number): string => (packages > 0 ? format.freight(Math.ceil(packages)) : 'Nobody');
  const count = formatCount(changes.length, comparison ? 'further change' : 'change');
  const note = `${wholeSaving === undefined ? '' : `${shareOfSearchWords(saving, wholeSaving, format)} `}Each saving is after those above it. ${choiceOfDaysWords(network)}`;
  return {
    section: 'The best changes to the load plan',
    title: `${count} to the load plan would save ${format.money(saving)} a day, or ${format.shortMoney(yearly(side, saving))} a year`,
    body: [
      fittedTable(
        table,
        ['For the dock', 'Saves a day', 'Slower a day'],
        changes.map((change, index) => ({
          cells: [
            `${index + 1}. ${instructionWords(network, change)}`,
            format.money(change.saving),
            slower(change.slower),
          ],
        })),
      ),
      fittedText(notes, note, { size: 12, colour: INKS.light.muted }, 10),
    ],
  };
}
