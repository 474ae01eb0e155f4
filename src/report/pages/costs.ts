import { ratio } from '../../charts/exhibits/subject';
import { sweepExhibit } from '../../charts/exhibits/sweep';
import { COST_PARTS, sumOfParts, wholeCosts } from '../../engine/analysis/costBridge';
import { untypicalDay } from '../../wording/days';
import { formatFactor, formatNumber, formatPercent } from '../../wording/numbers';
import { brief, capitalised } from '../../wording/text';
import { bridgeChart, buildUpChart } from '../bridgeChart';
import { PART_NAMES, type Comparison } from '../comparison';
import { breakdownFinding, bridgeFinding, dailyTotal, daysFinding, yearly } from '../findings';
import type { Facts } from '../gatherFacts';
import { bridgeRows, toneOf } from '../keyFigures';
import { chartAndTable, type Slide } from './slide';

function partsNote({ side }: Facts): string {
  return (
    'Shuttles run between terminals and their hubs, longhaul between hubs, and direct lanes past a hub. Empties are the trucks added to ' +
    `bring trailers and tractors back. A year is ${side.network.parameters.operating_days} operating days.`
  );
}

/** Two short lines fit under a bar, but a long word cannot be broken over them. */
const barLabel = (name: string): string => brief(name, /\S{10}/.test(name) ? 9 : 18);

export function bridgeSlide(facts: Facts, comparison: Comparison): Slide {
  const { before, after, bridge } = comparison;
  return {
    section: 'Cost bridge',
    title: bridgeFinding(comparison, facts.format),
    body: chartAndTable({
      heading: `From ${brief(before.name)} to ${brief(after.name)}`,
      chart: bridgeChart(bridge, [barLabel(before.name), barLabel(after.name)], facts.format),
      header: ['Cost', 'On the planning day'],
      lines: bridgeRows(comparison, facts.format).map(({ kind, name, amount, tone }) => ({
        cells: [name, amount],
        bold: kind !== 'step',
        marked: kind === 'sum',
        tone,
        toneFrom: 1,
      })),
      note: `${daysFinding(comparison, facts.format)} ${partsNote(facts)}`,
    }),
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
    ...(day ? [] : [format.money(yearly(side, daily))]),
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
        ...COST_PARTS.map((part) => ({ cells: cells(PART_NAMES[part], costs[part]) })),
        { cells: cells('Total', total), bold: true, marked: true },
      ],
      note: partsNote(facts),
    }),
  };
}

const FACTOR_MEANING =
  'The factor is the least share of a trailer that a direct load must fill: the lower it is, the less freight is sorted.';

/** With two sides that differ in more than their factor, it also tells whether the change holds at every factor. */
export function sweepSlide({ side, sides, sweeps, comparison, format }: Facts): Slide {
  const plans = sweeps.at(-1)!;
  const exhibit = sweepExhibit({ plans, shown: side.study.factor, format });
  const totals = sweeps.map((sweep) => sweep.map((plan) => dailyTotal({ plan })));
  const changes = totals.at(-1)!.map((total, index) => total - totals[0][index]);
  // One day's plans are no grounds for a saving that the days have not borne out.
  const compared = !!comparison?.days.clear && changes.some((change) => change !== 0);
  const lines = plans.map(({ parameters: { direct_load_factor: factor }, loadPlan }, index) => ({
    cells: [
      formatFactor(factor),
      ...(compared ? totals : totals.slice(-1)).map((own) => format.money(own[index])),
      compared ? format.moneyChange(changes[index]) : formatNumber(loadPlan.loads.directCount),
    ],
    marked: factor === side.study.factor,
    bold: factor === side.study.factor,
    tone: toneOf(changes[index]),
  }));

  return {
    section: 'Direct-load factor',
    title: compared ? holdingFinding(brief(side.name), changes, format) : exhibit.finding.replace(/\.$/, ''),
    body: chartAndTable({
      heading: `${brief(side.name)} at each factor`,
      chart: exhibit.chart!,
      header: compared
        ? ['Factor', ...sides.map(({ name }) => brief(name, 14)), 'Change a day']
        : ['Factor', 'Total a day', 'Direct loads'],
      lines,
      note: `${FACTOR_MEANING} ${compared ? exhibit.finding : '“None” allows no direct loads. The marked row is the factor in use.'}`,
    }),
  };
}

function holdingFinding(name: string, changes: readonly number[], format: Facts['format']): string {
  const cheaper = changes.filter((change) => change < 0).length;
  const sizes = changes.map(Math.abs);
  const span = `by ${format.money(Math.min(...sizes))} to ${format.money(Math.max(...sizes))} a day`;
  if (cheaper === changes.length) return `“${name}” is cheaper at every direct-load factor tried, ${span}`;
  if (changes.every((change) => change > 0)) return `“${name}” is dearer at every direct-load factor tried, ${span}`;
  return `The result depends on the direct-load factor: “${name}” is cheaper at ${cheaper || 'none'} of the ${changes.length} tried`;
}
