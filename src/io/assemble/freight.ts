import { InputError } from '../../engine/inputError';
import { freightOn } from '../../engine/network/history';
import { MOST_PACKAGES, shipmentsFromMatrix, type Network } from '../../engine/network/network';
import { FlowRounding, orderById } from '../../engine/network/rounding';
import { figure, formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { findWeightBeside } from '../recognise/amountColumns';
import { takeColumn } from '../recognise/checkColumns';
import type { Table } from '../recognise/table';
import { freightUnitIn, IN_THOUSANDS, wordsOf } from '../units';
import { warn, type ImportContext } from './context';
import { dayChoiceAmong } from './dayChoice';
import { checkDaysCovered, daysCoveredBy } from './daysCovered';
import { freightDaysOf, type Flows } from './freightHistory';
import { measurer, readMeasures } from './freightMeasures';
import type { ResolvedPairs } from './resolveEnds';
import type { SiteDraft } from './siteRows';

function headingsOf(table: Table): string[] {
  return [table.headers[table.columns.packages ?? table.dayColumns?.[0] ?? -1] ?? '', ...table.names, table.title];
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

/** Freight with a cube fills its trailers by weight as a rule, so a count that was taken beside both is a doubt. */
export function offerWeights(tables: readonly ResolvedPairs[], { offers }: ImportContext): void {
  for (const { table } of tables.map(({ pairs }) => pairs)) {
    const weight = table.columns.cube === undefined ? undefined : findWeightBeside(table);
    if (weight !== undefined)
      offers.push({
        message: `${table.at(undefined, table.columns.packages)} was read as the amount, but the freight has a weight too. Which fills a trailer?`,
        choices: [weight, table.columns.packages!].map((column) => takeColumn(table, 'packages', column)),
      });
  }
}

/** Finds each row's cell in the matrix of terminals, and tells of the freight that has none. */
function flowsOf(
  tables: readonly ResolvedPairs[],
  terminals: readonly SiteDraft[],
  isDated: boolean,
  context: ImportContext,
): Flows[] {
  const { notes, units, source } = context;
  const indexOf = new Map(terminals.map((terminal, index) => [terminal, index]));
  const amountOf = (amount: number): string => `${figure(amount)} ${units.freight_unit ?? 'packages'}`;
  let [own, ownRows] = [0, 0];
  const flows = tables.map(({ pairs, sitesOfEnd }) => {
    const terminalOf = Int32Array.from(sitesOfEnd, ([site]) => indexOf.get(site) ?? -1);
    const cells = new Int32Array(pairs.count).fill(-1);
    let [lastRow, unusable] = [-1, pairs.badRows.freight];
    for (let pair = 0; pair < pairs.count; pair++) {
      const from = terminalOf[pairs.from[pair]];
      const to = terminalOf[pairs.to[pair]];
      if (from < 0 || to < 0) unusable += pairs.amount[pair];
      else if (pairs.amount[pair] > 0) {
        const isNewRow = Number(!pairs.table.matrix && pairs.row[pair] !== lastRow);
        lastRow = pairs.row[pair];
        if (from === to) [own, ownRows] = [own + pairs.amount[pair], ownRows + isNewRow];
        else cells[pair] = from * terminals.length + to;
        if (from !== to) source.rows += isNewRow;
      }
    }
    const daysCovered = (pairs.dates.length === 0 && daysCoveredBy(pairs.table)) || 1;
    source.daysCovered = Math.max(source.daysCovered, daysCovered);
    source.leftOut.push(...pairs.leftOut, ...(unusable > 0 ? [`${amountOf(unusable)} in bad rows`] : []));
    return { pairs, cells, daysCovered, measures: readMeasures(pairs, isDated, context) };
  });
  source.areBills = tables.every(({ pairs }) => pairs.table.columns.shipment !== undefined);
  if (own > 0)
    source.leftOut.push(
      `${amountOf(own)}${ownRows > 0 ? ` in ${formatCount(ownRows, 'row')}` : ''} from a terminal to itself`,
    );
  if (tables.length > 1) notes.push(`The freight of ${tables.length} tables was added up.`);
  const cubeless = flows.flatMap(({ pairs, measures }) => (measures.cube ? [] : pairs.table.sheet.label));
  if (cubeless.length > 0 && cubeless.length < flows.length)
    notes.push(`The freight of ${listed(cubeless)} has no cube, and takes no space.`);
  if (own > 0)
    notes.push(`Freight from a terminal to itself never enters the network, and was left out: ${amountOf(own)}.`);
  return flows;
}

function noteHowRead(
  { pairs: { table, dates }, daysCovered }: Flows,
  isAmongDated: boolean,
  context: ImportContext,
): void {
  const { notes } = context;
  const { label } = table.sheet;
  const [scale] = IN_THOUSANDS.exec(wordsOf(headingsOf(table).join(' '))) ?? [];
  if (scale)
    warn(
      context,
      `${label} says ${quote(scale)}, but its amounts were read as they stand. Scale the freight if they are not.`,
    );
  if (daysCovered > 1) notes.push(`${label} covers ${figure(daysCovered)} days, so its freight was divided by that.`);
  if (dates.length > 0 && daysCoveredBy(table))
    notes.push(`${label} has days of its own, so the days covered were not used.`);
  if (dates.length === 0 && isAmongDated)
    warn(context, `${label} has no dates, so its freight was added to every day.`);
}

/** The network's freight: one day's, or a history with its mean day. */
export function freightOfTables(
  tables: readonly ResolvedPairs[],
  terminals: readonly SiteDraft[],
  trailerCapacity: number | undefined,
  context: ImportContext,
): Pick<Network, 'shipments' | 'history'> {
  const count = terminals.length;
  const order = orderById(terminals);
  const unit = context.units.freight_unit ?? 'packages';
  const isDated = tables.some(({ pairs }) => pairs.dates.length > 0);
  const all = flowsOf(tables, terminals, isDated, context);
  for (const table of all) noteHowRead(table, isDated, context);
  const checkFlow = (flow: number, { pairs, cells }: Flows, pair: number): void => {
    if (flow <= MOST_PACKAGES) return;
    const [from, to] = [Math.floor(cells[pair] / count), cells[pair] % count].map((end) => quote(terminals[end].id));
    throw new InputError(
      `${pairs.table.at(pairs.row[pair])}: more than ${figure(MOST_PACKAGES)} ${unit} a day from ${from} to ${to}. Give a day's freight, or count it in a larger unit.`,
    );
  };
  const undated = all.flatMap(({ pairs }) => (pairs.dates.length === 0 ? pairs.table : []));
  const { days, rounded: roundedOnDays } = isDated ? freightDaysOf(all, order, checkFlow) : { days: [], rounded: 0 };
  const dayChoice = dayChoiceAmong(
    days.map(({ date }) => date),
    context,
  );
  if (days.length > 0) {
    checkDaysCovered(undated, 0, trailerCapacity, context);
    if (roundedOnDays > 0)
      context.notes.push(`Fractional flows were rounded to whole ${unit} on each day, keeping the total.`);
    const history = { days, ...dayChoice };
    return { history, shipments: freightOn(history, history.planningDay, order) };
  }

  const flows = new Float64Array(count ** 2);
  for (const table of all) {
    table.cells.forEach((cell, pair) => {
      if (cell >= 0) checkFlow((flows[cell] += table.pairs.amount[pair] / table.daysCovered), table, pair);
    });
  }
  const total = flows.reduce((sum, flow) => sum + flow, 0);
  checkDaysCovered(undated, total / count, trailerCapacity, context);
  const rounded = new FlowRounding(order).round(flows);
  if (rounded > 0 && all.every(({ daysCovered }) => daysCovered <= 1))
    context.notes.push(
      `Fractional flows were rounded to whole ${unit} for ${formatCount(rounded, 'pair')} of terminals, keeping the total of ${figure(Math.round(total))}.`,
    );
  return { shipments: measurer(all, count)(shipmentsFromMatrix(flows, count), (table) => all[table].cells.keys()) };
}
