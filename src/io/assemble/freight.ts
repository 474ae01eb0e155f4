import { InputError } from '../../engine/inputError';
import { MOST_PACKAGES, shipmentsFromMatrix, type Shipments } from '../../engine/network/network';
import { figure, formatCount } from '../../wording/numbers';
import { quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import type { Table } from '../recognise/table';
import { freightUnitIn, wordsOf } from '../units';
import type { ImportContext } from './context';
import { labelOf, whereIs, type Mention } from './mention';
import type { ResolvedPairs, Sites } from './resolveEnds';
import type { SiteDraft } from './siteRows';

const MOST_NAMED = 5;

/** What each end of a table sends and receives. */
export function freightOfEnds({ pairs }: ResolvedPairs): Float64Array {
  const freight = new Float64Array(pairs.ends.length);
  for (let pair = 0; pair < pairs.count; pair++) {
    freight[pairs.from[pair]] += pairs.amount[pair];
    if (pairs.to[pair] !== pairs.from[pair]) freight[pairs.to[pair]] += pairs.amount[pair];
  }
  return freight;
}

const NOT_A_DAY =
  /\b(annual|yearly|monthly|weekly|quarterly|(per|a) (year|month|week)|thousands|000s?|tsd|tausend|(pro|je) (jahr|monat|woche))\b/;

function headingsOf(table: Table): string[] {
  return [table.headers[table.columns.packages ?? -1] ?? '', ...table.names, table.title];
}

/** Sets the freight unit from what the tables say, which has to be the same for all. */
export function settleFreightUnit(tables: readonly ResolvedPairs[], { units }: ImportContext): void {
  for (const { pairs } of tables) {
    const { table, unitText } = pairs;
    const ownUnit = table.columns.unit !== undefined && unitText.length < 20 ? unitText : '';
    const unit = freightUnitIn(unitText) ?? (ownUnit || headingsOf(table).map(freightUnitIn).find(Boolean));
    if (unit && unit !== (units.freight_unit ??= unit)) {
      throw new InputError(
        `${table.sheet.label} counts freight in ${unit}, and another table in ${units.freight_unit}. Convert them to one unit.`,
      );
    }
  }
}

/** Throws for freight whose end is no terminal, unless the planner chose to leave it out. */
export function checkUnknownEnds(
  resolved: ResolvedPairs,
  { terminals, hubs }: Sites,
  { notes, units }: ImportContext,
): void {
  const { pairs, sitesOfEnd } = resolved;
  const freight = freightOfEnds(resolved);
  const unknown = new Map<string, { end: Mention; amount: number }>();
  pairs.ends.forEach((end, at) => {
    if (sitesOfEnd[at].length > 0 || freight[at] === 0) return;
    const known = unknown.get(labelOf(end)) ?? { end, amount: 0 };
    unknown.set(labelOf(end), { end: known.end, amount: known.amount + freight[at] });
  });
  if (unknown.size === 0) return;

  let [lost, total] = [0, 0];
  for (let pair = 0; pair < pairs.count; pair++) {
    total += pairs.amount[pair];
    if (sitesOfEnd[pairs.from[pair]].length === 0 || sitesOfEnd[pairs.to[pair]].length === 0)
      lost += pairs.amount[pair];
  }
  const unit = units.freight_unit ?? 'packages';
  const share = `${figure(lost)} ${unit} (${figure((100 * lost) / total)}% of the freight)`;
  const { sheet } = pairs.table;
  if (pairs.table.setting('unknown'))
    return void notes.push(
      `${sheet.label}: ${share} to or from ${formatCount(unknown.size, 'unknown site')} were left out.`,
    );
  const lines = [...unknown]
    .sort(([, first], [, second]) => second.amount - first.amount)
    .slice(0, MOST_NAMED)
    .map(([label, { end, amount }]) => {
      const hint = hubs.withId(label)
        ? ' That is a hub, and freight runs between terminals.'
        : terminals.suggest(label);
      return `${whereIs(end)}: unknown terminal ${quote(label)}, with ${figure(amount)} ${unit}.${hint}`;
    });
  const summary = `In all, ${share} cannot be placed, at ${formatCount(unknown.size, 'unknown id')}. Correct the ids, or add them to the terminals.`;
  throw new Question([...lines, summary].join('\n'), [choice('Leave that freight out', sheet, 'unknown', 'leave-out')]);
}

/** Rounds each flow up or down, the largest fractions up, so that the total stays. Gives how many had a fraction. */
export function roundKeepingTotal(flows: Float64Array): number {
  const fractionOf = (flow: number): number => flow - Math.floor(flow);
  const fractions = flows
    .map(fractionOf)
    .filter((fraction) => fraction > 0)
    .sort();
  const roundedUp = Math.round(fractions.reduce((sum, fraction) => sum + fraction, 0));
  const least = fractions[fractions.length - roundedUp] ?? Infinity;
  // Equal fractions at the cut take turns, so that no corner of the network gets them all.
  const tied = fractions.filter((fraction) => fraction === least).length;
  const tiedUp = roundedUp - fractions.filter((fraction) => fraction > least).length;
  let owed = 0;
  for (let cell = 0; fractions.length > 0 && cell < flows.length; cell++) {
    const fraction = fractionOf(flows[cell]);
    const hasTurn = fraction === least && (owed += tiedUp) >= tied;
    if (hasTurn) owed -= tied;
    flows[cell] = Math.floor(flows[cell]) + Number(fraction > least || hasTurn);
  }
  return fractions.length;
}

export function shipmentsOf(
  tables: readonly ResolvedPairs[],
  terminals: readonly SiteDraft[],
  { notes, units }: ImportContext,
): Shipments {
  const indexOf = new Map(terminals.map((terminal, index) => [terminal, index]));
  const flows = new Float64Array(terminals.length ** 2);
  const unit = units.freight_unit ?? 'packages';
  let [own, total] = [0, 0];
  for (const { pairs, sitesOfEnd } of tables) {
    const terminalOf = Int32Array.from(sitesOfEnd, ([site]) => indexOf.get(site) ?? -1);
    for (let pair = 0; pair < pairs.count; pair++) {
      const from = terminalOf[pairs.from[pair]];
      const to = terminalOf[pairs.to[pair]];
      const amount = pairs.amount[pair];
      if (from < 0 || to < 0) continue;
      if (from === to) own += amount;
      else if ((flows[from * terminals.length + to] += amount) <= MOST_PACKAGES) total += amount;
      else
        throw new InputError(
          `${pairs.table.at(pairs.row[pair])}: more than ${figure(MOST_PACKAGES)} ${unit} a day from ${quote(terminals[from].id)} to ${quote(terminals[to].id)}. Give a day's freight, or count it in a larger unit.`,
        );
    }
  }
  for (const { table } of tables.map(({ pairs }) => pairs)) {
    const [period] = NOT_A_DAY.exec(wordsOf(headingsOf(table).join(' '))) ?? [];
    if (period)
      notes.push(
        `${table.sheet.label} says ${quote(period)}, but its amounts were read as they stand, as one day's freight. Scale the freight if they are not.`,
      );
  }
  if (tables.length > 1) notes.push(`The freight of ${tables.length} tables was added up.`);
  if (own > 0)
    notes.push(`Freight from a terminal to itself never enters the network, and was left out: ${figure(own)} ${unit}.`);
  const rounded = roundKeepingTotal(flows);
  if (rounded > 0)
    notes.push(
      `Fractional flows were rounded to whole ${unit} for ${formatCount(rounded, 'pair')} of terminals, keeping the total of ${figure(Math.round(total))}.`,
    );
  return shipmentsFromMatrix(flows, terminals.length);
}
