import { wholeCosts } from '../../engine/analysis/costBridge';
import type { LateCauses } from '../../engine/analysis/costOfService';
import type { DirectLoadFactor } from '../../engine/network/parameters';
import { headlineTotal, type Plan } from '../../engine/plan/plan';
import { formatNumber, formatPercent, share, type Format } from '../../wording/numbers';
import { priceWords } from '../../wording/service';
import type { Exhibit } from '../chart';
import { roundStep } from '../layout';

export interface ServicePoint {
  readonly price: number;
  readonly serviceLevel: number;
  /** In whole units of money. The total is the headline's: the cash and the lateness. */
  readonly cash: number;
  readonly total: number;
}

export function servicePoint({ plan, serviceLevel }: { plan: Plan; serviceLevel: number }): ServicePoint {
  const total = Math.round(headlineTotal(plan));
  return { price: plan.parameters.late_cost, serviceLevel, total, cash: total - wholeCosts(plan.cost).lateness };
}

export interface ServiceCurveExhibit extends Exhibit {
  /** The price of each of the chart's points. */
  readonly prices: readonly number[];
}

/** `points` come by rising price, from none. */
export function costOfServiceExhibit(
  points: readonly ServicePoint[],
  shownPrice: number,
  format: Format,
): ServiceCurveExhibit {
  // Points that read alike would lie on each other: the one in use stands for them, or else the lowest price.
  const byLevel = new Map<string, ServicePoint>();
  for (const point of points) {
    const level = formatPercent(point.serviceLevel);
    if (!byLevel.has(level) || point.price === shownPrice) byLevel.set(level, point);
  }
  const drawn = [...byLevel.values()].sort((one, other) => one.serviceLevel - other.serviceLevel);
  const cash = drawn.map((point) => point.cash);
  const [least, most] = [Math.min(...cash), Math.max(...cash)];
  const step = roundStep(Math.max(1, (most - least) / 4 || most / 200));
  const range = [step * Math.max(0, Math.ceil(least / step - 1.1)), step * Math.floor(most / step + 1.1)] as const;
  const marked = drawn.findIndex(({ price }) => price === shownPrice);
  return {
    id: 'cost-of-service',
    title: 'The cost of service',
    finding: finding(points, shownPrice, format),
    prices: drawn.map(({ price }) => price),
    chart: {
      kind: 'lines',
      labelTitle: 'Freight on time',
      labels: drawn.map(({ serviceLevel }) => formatPercent(serviceLevel)),
      positions: drawn.map(({ serviceLevel }) => serviceLevel),
      axis: { title: 'Cash cost a day', unit: 'money', range },
      series: [{ name: 'Cash cost a day', values: cash, colour: 'blue' }],
      marked: marked < 0 ? undefined : marked,
    },
    table: {
      columns: [
        { title: 'Price of lateness', unit: 'money', decimals: points.every(({ price }) => price % 1 === 0) ? 0 : 4 },
        { title: 'On time', unit: 'percent', decimals: 1 },
        { title: 'Cash cost', unit: 'money' },
        { title: 'Total with lateness', unit: 'money' },
      ],
      rows: points.map((point) => [point.price, point.serviceLevel, point.cash, point.total]),
    },
    note: 'Each point is the plan for the planning day at one price for a unit of freight that is a day late. The price steers the plan, but nobody pays it.',
  };
}

/** Of the price in use, or without one of the price that serves best. */
function finding([unpriced, ...priced]: readonly ServicePoint[], shownPrice: number, format: Format): string {
  const was = formatPercent(unpriced.serviceLevel);
  const [best] = priced.toSorted((one, other) => other.serviceLevel - one.serviceLevel);
  const point = priced.find(({ price }) => price === shownPrice) ?? best;
  if (!point) return `With no price on lateness, ${was} of the freight is on time.`;
  const [now, more] = [formatPercent(point.serviceLevel), point.cash - unpriced.cash];
  const price = priceWords(point.price, format);
  if (now === was && point.price !== shownPrice)
    return `No price up to ${priceWords(priced.at(-1)!.price, format)} raises the ${was} on time.`;
  const cost = `${format.money(Math.abs(more))} a day ${more < 0 ? 'less' : 'more'} in cash`;
  const service = now === was ? `leaves ${was} on time` : `takes freight on time from ${was} to ${now}`;
  return `A price of ${price} ${service}, for ${cost} (${formatPercent(Math.abs(more) / (unpriced.cash || 1))}).`;
}

/** Whole sentences, the largest cause first. */
export function lateCauseSentences(causes: LateCauses, factor: DirectLoadFactor, format: Format): string[] {
  const late = causes.road + causes.factor + causes.price;
  if (late === 0) return ['No freight is late.'];
  const wording: Record<keyof LateCauses, readonly [subject: string, reason: string]> = {
    road: ['The road itself', 'even the fastest route misses the promise'],
    factor: [
      'The direct-load factor',
      factor === 'none'
        ? 'no direct loads are allowed'
        : `the loads that would help are under ${formatPercent(factor, 0)} full`,
    ],
    price: ['Cost', 'the loads that would help are not worth this price'],
  };
  return (Object.keys(wording) as (keyof LateCauses)[])
    .filter((cause) => causes[cause] > 0)
    .sort((one, other) => causes[other] - causes[one])
    .map((cause, rank) => {
      const whole = rank === 0 ? ` of the ${formatNumber(late)} late ${format.freightUnit}` : '';
      return `${wording[cause][0]} holds back ${share(causes[cause] / late)}${whole}: ${wording[cause][1]}.`;
    });
}
