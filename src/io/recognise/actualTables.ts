// Recognises actuals among the tables of pairs. They often have a weight or miles too, and so pass for something else at first.
import { findDateColumn } from './dayColumns';
import { ACTUAL_FIELDS, endColumns, hasBothEnds } from './fields';
import { moreColumns, type Header } from './header';
import { OF_NO_USE, type Table } from './table';
import { countsOnlyTrucks, isCostOfOneTruck, meaningsInActuals } from './vocabulary';

const SAYS_ACTUALS =
  /\b(actuals|dispatches|dispatch (log|history|report)|schedules|actual (trucks|costs?|linehaul|lanes?))\b/;
const SAYS_TERMS = /\b(rates?|tariffs?|prices?)\b/;

const actualColumns = (table: Table): Pick<Header, 'columns' | 'rivals'> =>
  moreColumns(
    table,
    { ...table, columns: endColumns(table.columns) },
    { fields: ACTUAL_FIELDS, meanings: meaningsInActuals },
  );

/** `likely`: it has an amount of freight too, and is the freight unless another table is. */
function evidenceFor(table: Table): 'sure' | 'likely' | undefined {
  const { kind, columns, hint, called } = table;
  const chosen = table.setting('read-as');
  if (chosen) return chosen === 'actuals' ? 'sure' : undefined;
  const isNamed = SAYS_ACTUALS.test(called);
  if (table.matrix) return kind === 'pairs' && (isNamed || /\btrucks\b/.test(called)) ? 'likely' : undefined;
  const isOpen = kind === 'nothing' ? table.reason === OF_NO_USE : kind !== 'load-plan' && kind !== 'promises';
  if (!isOpen || !hasBothEnds(columns) || table.dayColumns) return undefined;
  const isOfLanes = hint.kind === 'distances' || hint.kind === 'lane-terms' || SAYS_TERMS.test(called);
  if (!isNamed && (isOfLanes || columns.shipment !== undefined)) return undefined;

  const { trucks, empty_trucks: empty, cost } = actualColumns(table).columns;
  const hasFreight = (columns.packages ?? columns.value) !== undefined;
  if (trucks === undefined) return isNamed && (cost !== undefined || !hasFreight) ? 'likely' : undefined;
  if (empty !== undefined) return 'sure';
  if (!countsOnlyTrucks(table.headers[trucks] ?? '')) return isNamed || cost !== undefined ? 'likely' : undefined;
  if (isNamed) return 'sure';
  if (kind === 'lane-terms' && cost === undefined) return undefined;
  return columns.packages !== undefined || hint.kind === 'shipments' ? 'likely' : 'sure';
}

function take(table: Table): void {
  table.kind = 'actuals';
  if (table.matrix) return;
  const { columns, rivals } = actualColumns(table);
  if (table.dayColumns && columns.trucks === undefined) return void (table.columns = endColumns(table.columns));
  table.dayColumns = undefined;
  const chosenDate = table.isChosen('date') ? table.columns.date : undefined;
  Object.assign(table, { columns: { ...endColumns(table.columns), ...columns }, rivals });
  const each = table.headers.findIndex(isCostOfOneTruck);
  if (each >= 0 && !table.isChosen('cost')) table.columns.cost ??= each;
  const date = table.isChosen('date') ? chosenDate : findDateColumn(table);
  if (date !== undefined) table.columns.date = date;
}

export function settleActuals(tables: readonly Table[]): void {
  const evidence = tables.map(evidenceFor);
  const hasOtherFreight = tables.some(({ kind }, at) => (kind === 'shipments' || kind === 'pairs') && !evidence[at]);
  tables.forEach((table, at) => {
    if (evidence[at] === 'sure' || (evidence[at] === 'likely' && hasOtherFreight)) take(table);
  });
}
