// What a status, a flag or a date of cancelling says of a row.
import { foldText } from '../foldText';
import { isBlank } from '../numbers';
import { wordsOf } from '../units';
import { isYesOrNo } from './header';
import type { Table } from './table';

const CANCELLED =
  /^(\w+ )?(cancel+(ed|ation)?|void(ed)?|storn\w+|(ge)?annul\w+|cancelad[oa]|anul(ad[oa]|owan\w)|iptal)( (by|before|at) .*| \w+)?$/;
/** These mean something else in any other column. */
const CANCELLED_STATUS = /^(deleted|quoted?|draft|tonu|can|canc|cncl|cnl|cx|cxl|cxld|vd)$|\b(cancel+ed|voided)\b/;
const MOVED =
  /deliver|transit|complet|closed|picked|pickup|dispatch|ship|invoic|billed|paid|arriv|depart|loaded|active|open|booked|confirm|schedul|on time|late|delay|route|dock|receiv|zugestellt|geliefert|unterwegs|livre|entregad|consegnat|geleverd|^(ok|done|pod|dlvd?|del|ofd)$/;
const STATUS_HEADER = /\b(status|stat|sts|disposition|outcome|statut|durum)\b|[a-z]status$/;
const DETAIL_OF_CANCELLING =
  /^(date |reason (for )?)?(cancel+(ed|ation)?|canc|cxl|void(ed)?|deleted|storno) ?(date|dt|on|at|by|time(stamp)?|reason( code)?|datum|grund)$|^(date|reason( for)?) (cancel+(ed|ation)|voided)$/;
/** What systems write for no date. */
const NO_DETAIL = /^[0\W]*$|\b(0001|1899|1900|9999)\b|^none$/i;
const SAMPLE = 2000;

export const isHeadedAsStatus = (words: string): boolean =>
  STATUS_HEADER.test(words) && !/\b(pay\w*|invoice|billing|customs|audit|claim|pod)\b/.test(words);

export const isFlagOfCancelling = (words: string): boolean =>
  /^(is )?(cancel+(ed)?|void(ed)?|deleted|storn\w+)( (flag|ind|y n|yn))?$/.test(words);

/** Such as `Cancel Date` or `Void Reason`. */
export const isDetailOfCancelling = (header: string): boolean => DETAIL_OF_CANCELLING.test(wordsOf(header));

const givesDetail = (text: string): boolean => !isBlank(text) && !NO_DETAIL.test(text);

/** Whether the column is filled in for cancelled rows only. An order's `Cancel Date` is a deadline, and most rows have one. */
export function marksCancelled({ sheet, headers, headerRow }: Table, column: number): boolean {
  if (!isDetailOfCancelling(headers[column])) return false;
  let [rows, marked] = [0, 0];
  for (let row = headerRow + 1; row < sheet.rowCount; row += marked < SAMPLE ? 1 : SAMPLE, rows++)
    marked += Number(givesDetail(sheet.text(row, column)));
  return marked > 0 && marked <= rows / 2;
}

/** What a row's status says of its freight, under the `header` of its column; nothing if the word is not known. */
export function meaningOfStatus(header: string, text: string): 'cancelled' | 'moved' | undefined {
  const [words, status] = [wordsOf(header), foldText(text)];
  if (isBlank(text)) return 'moved';
  if (isDetailOfCancelling(header)) return givesDetail(text) ? 'cancelled' : 'moved';
  if (isFlagOfCancelling(words) && isYesOrNo([text]))
    return /^(n|no|false|0|nein)$/.test(status) ? 'moved' : 'cancelled';
  if (/\b(not?|non|un) ?(cancel|void)/.test(status)) return 'moved';
  if (CANCELLED.test(status) || (isHeadedAsStatus(words) && CANCELLED_STATUS.test(status))) return 'cancelled';
  return MOVED.test(status) && !/^(not|un|inactive)/.test(status) ? 'moved' : undefined;
}
