import { ratio } from '../../charts/exhibits/subject';
import { sweepExhibit } from '../../charts/exhibits/sweep';
import { partsIn, wholeCosts } from '../../engine/analysis/costBridge';
import { sumOfParts } from '../../engine/plan/plan';
import { EFFECTS_NOTE, periodOf } from '../../wording/change';
import { untypicalDay } from '../../wording/days';
import { formatFactor, formatNumber, formatPercent } from '../../wording/numbers';
import { brief, capitalised } from '../../wording/text';
import { bridgeChart, buildUpChart } from '../bridgeChart';
import { PART_NAMES, periodBetween, type Comparison } from '../comparison';
import { assumptionsWarning, breakdownFinding, bridgeFinding, dailyTotal, daysFinding, yearly } from '../findings';
import type { Facts } from '../gatherFacts';
import { bridgeRows, effectRows } from '../keyFigures';
import { noteColumn, splitBelow } from '../page/blocks';
import { fittedTable } from '../page/table';
import { BODY, chartAndTable, type Slide } from './slide';

function partsNote({ side, sides }: Facts): string {
  const period = periodOf(side.network, sides[0].network);
  const isPriced = sides.some(({ network }) => network.parameters.late_cost > 0);
  return (
    'Shuttles run between terminals and their hubs, longhaul between hubs, and direct lanes past a hub. Empties are the trucks added to ' +
    `bring trailers and tractors back. ${isPriced ? 'Lateness is a price, not cash. ' : ''}${period.isOutage ? 'The outage lasts' : 'A year is'} ${period.days} operating days.`
  );
}

export function bridgeSlide(facts: Facts, comparison: Comparison): Slide {
  const { before, after, days } = comparison;
  const { format } = facts;
  const rows = bridgeRows(comparison);
  return {
    section: 'Cost bridge',
    title: bridgeFinding(comparison, format),
    body: chartAndTable({
      heading: `From ${brief(before.name)} to ${brief(after.name)}`,
      chart: bridgeChart(rows, format),
      header: ['Cost', 'A day', ...(days.clear ? [capitalised(periodBetween(comparison).words)] : [])],
      lines: rows.map((row) => ({
        cells: [
          row.name,
          format.moneyChange(row.daily),
          ...(row.overPeriod === undefined ? [] : [format.moneyChange(row.overPeriod)]),
        ],
        bold: row === rows.at(-1),
        marked: row === rows.at(-1),
        tone: row.tone,
        toneFrom: 1,
      })),
      note: `${daysFinding(days, format)} ${partsNote(facts)}`,
    }),
  };
}

/** For sides that differ in more than one kind of edit. */
export function effectsSlide({ format }: Facts, comparison: Comparison): Slide {
  const rows = effectRows(comparison, format);
  const [largest] = rows
    .slice(0, comparison.effects.length)
    .sort((one, other) => Math.abs(other.daily) - Math.abs(one.daily));
  const [table, notes] = splitBelow(BODY, 30 * (rows.length + 1), 28);
  const assumptions = assumptionsWarning(comparison);
  return {
    section: 'What each change does',
    title: `The largest effect on the cost is that of ${largest.name[0].toLowerCase()}${largest.name.slice(1)}`,
    body: [
      fittedTable(
        table,
        ['Change', 'A day', `Over ${periodBetween(comparison).words.replace(/^over /, '')}`],
        rows.map((row) => ({
          cells: [row.name, format.moneyChange(row.daily), row.verdict],
          bold: row === rows.at(-1),
          marked: row === rows.at(-1),
          tone: row.tone,
          toneFrom: 1,
        })),
      ),
      ...noteColumn(notes, [
        { heading: 'How it is measured', text: EFFECTS_NOTE },
        ...(assumptions ? [{ heading: 'Changed assumptions', text: assumptions, isWarning: true }] : []),
      ]),
    ],
  };
}

export function buildUpSlide(facts: Facts): Slide {
  const { side, format } = facts;
  const costs = wholeCosts(side.plan.cost);
  const total = sumOfParts(costs);
  const day = untypicalDay(side.network);
  const cells = (name: string, daily: number): string[] => [
    name,
    format.money(daily),
    ...(day ? [] : [format.shortMoney(yearly(side, daily))]),
    formatPercent(ratio(daily, total), 0),
  ];
  return {
    section: 'Cost build-up',
    title: breakdownFinding(side, format),
    body: chartAndTable({
      heading: 'From the parts to the total',
      chart: buildUpChart(costs, format),
      header: ['Cost', ...(day ? [capitalised(day)] : ['A day', 'A year']), 'Share'],
      lines: [
        ...partsIn(costs).map((part) => ({ cells: cells(PART_NAMES[part], costs[part]) })),
        { cells: cells('Total', total), bold: true, marked: true },
      ],
      note: partsNote(facts),
    }),
  };
}

const FACTOR_MEANING =
  'The factor is the least share of a trailer that a direct load must fill: the lower it is, the less freight is sorted.';

export function sweepSlide({ side, sweep, format }: Facts): Slide {
  const exhibit = sweepExhibit({ plans: sweep, shown: side.study.factor, format });
  return {
    section: 'Direct-load factor',
    title: exhibit.finding.replace(/\.$/, ''),
    body: chartAndTable({
      heading: `${brief(side.name)} at each factor, on the planning day`,
      chart: { ...exhibit.chart!, labels: sweep.map(({ parameters }) => formatFactor(parameters.direct_load_factor)) },
      header: ['Factor', 'Total a day', 'Direct loads'],
      lines: sweep.map((plan) => {
        const factor = plan.parameters.direct_load_factor;
        const isOwn = factor === side.study.factor;
        return {
          cells: [
            formatFactor(factor),
            format.money(dailyTotal({ plan })),
            formatNumber(plan.loadPlan.loads.directCount),
          ],
          marked: isOwn,
          bold: isOwn,
        };
      }),
      note: `${FACTOR_MEANING} “None” allows no direct loads. The marked row is the factor in use.`,
    }),
  };
}
