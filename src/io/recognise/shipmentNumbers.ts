// Finds a column of shipment numbers by its cells, where it matters: when an export repeats its shipments.
import { groupBy } from '../../engine/groupBy';
import { parseDay } from '../dates';
import { wordsOf } from '../units';
import { isHeadedAsNumbering } from './amountColumns';
import { endColumns } from './fields';
import type { Table } from './table';

export const OF_A_CHARGE_OR_SCAN = /\b(charges?|accessorials?|fees?|surcharges?|events?|scans?|status|kostenart)\b/;
const OF_SOMETHING_ELSE =
  /\b(cust\w*|client|account|acct|shipper|consignee|kunden?\w*|contract|quote|tariff|zip|postal|lane|route|item|sku|product|trailer|truck|driver|miles|km|amount|charges?|revenue)\b/;
const SERIAL = /^(?=.*\d)[\w/-]{3,}$/;
const SAMPLE = 5000;

/** An unused column in which the rows that share a value nearly always share their ends, amount and date too. */
export function findShipmentNumbers(table: Table): void {
  const { kind, sheet, headers, headerRow, columns } = table;
  if (kind !== 'shipments' || columns.shipment !== undefined || table.isChosen('shipment')) return;
  if (columns.packages === undefined || columns.packages < 0) return;
  const rows = Array.from({ length: Math.min(SAMPLE, sheet.rowCount - headerRow - 1) }, (_, at) => headerRow + 1 + at);
  const hasCharges = headers.some((header, at) => at !== columns.status && OF_A_CHARGE_OR_SCAN.test(wordsOf(header)));
  // A standing order sends the same freight on many days.
  const alike = [...Object.values(endColumns(columns)), columns.packages, columns.date];
  const column = headers.findIndex((header, at) => {
    if (Object.values(columns).includes(at) || OF_SOMETHING_ELSE.test(wordsOf(header))) return false;
    if (!hasCharges && !isHeadedAsNumbering(header)) return false;
    if (!sheet.sample(at, headerRow, 20).every((text) => SERIAL.test(text) && !parseDay(text))) return false;
    const numbered = rows.filter((row) => sheet.cell(row, at) !== '');
    const groups = [...groupBy(numbered, (row) => sheet.text(row, at)).values()];
    const repeated = groups.filter(({ length }) => length > 1);
    const agreeing = repeated.filter(([first, ...others]) =>
      others.every((row) => alike.every((one) => sheet.cell(row, one) === sheet.cell(first, one))),
    );
    return groups.length > 1 && agreeing.length > 0.9 * repeated.length;
  });
  if (column >= 0) columns.shipment = column;
}
