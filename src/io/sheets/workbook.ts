import { strFromU8, strToU8, zipSync } from 'fflate';
import readWorkbookFile from 'read-excel-file/universal';
import { InputError } from '../../engine/inputError';
import { cleanText } from './cleanText';
import { Sheet, type Cell } from './sheet';
import { elementsIn, prepareSheet, type CellRange, type PreparedSheet } from './sheetXml';

/** A workbook counts days from one of these, so a "date" in the year after it is a length of time, such as 5:30. */
const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
const YEAR_SECONDS = 367 * 86_400;
/** LibreOffice writes `true`, and the library knows only `1`. */
const COUNTS_FROM_1904 = /(?<=\sdate1904\s*=\s*["'])(1|true)(?=["'])/;

function dateText(value: Date, epoch: number): string {
  const seconds = Math.round((value.getTime() - epoch) / 1000);
  if (Number.isNaN(seconds)) return '#DATE';
  if (seconds >= YEAR_SECONDS) return new Date(epoch + 1000 * seconds).toISOString().slice(0, 10);
  const parts = [Math.floor(seconds / 60) % 60, seconds % 60].map((part) => String(part).padStart(2, '0'));
  return [Math.floor(seconds / 3600), ...parts].join(':');
}

function cellOf(value: unknown, epoch: number): Cell {
  if (typeof value === 'number') return value;
  if (value instanceof Date) return dateText(value, epoch);
  return value === null ? '' : cleanText(String(value));
}

/** Gives each row of a merged cell its value. Only a number is spread sideways: a text there is a title or heads a group. */
function fillMerged(sheet: Sheet, data: unknown[][], ranges: readonly CellRange[]): void {
  for (const { top, left, bottom, right } of ranges) {
    const value = data[top]?.[left] ?? null;
    const last = typeof value === 'number' ? right : left;
    for (let row = top; value !== null && row <= bottom && row < data.length; row++) {
      if (sheet.isRepeated(row, left)) break;
      for (let column = left; column <= last && column < data[row].length; column++) {
        if (data[row][column] !== null) continue;
        data[row][column] = value;
        sheet.markRepeated(row, column);
      }
    }
  }
}

/** Reads every sheet of an Excel workbook from its unzipped parts. */
export async function readWorkbook(file: string, parts: Record<string, Uint8Array>): Promise<Sheet[]> {
  const textOf = (path: string): string => strFromU8(parts[path] ?? new Uint8Array());
  const book = textOf('xl/workbook.xml');
  const awaitsCalculation = elementsIn(book, 'calcPr').some((settings) =>
    /^(1|true)$/.test(settings('fullCalcOnLoad')),
  );
  const epoch = EPOCHS[COUNTS_FROM_1904.test(book) ? 1904 : 1900];
  const layouts = new Map<string, Omit<PreparedSheet, 'xml'>>();
  const prepared = Object.entries(parts)
    .filter(([path]) => /\.(xml|rels)$/.test(path))
    .map(([path, bytes]) => {
      if (path === 'xl/workbook.xml') return [path, strToU8(book.replace(COUNTS_FROM_1904, '1'))];
      if (!/worksheets\/[^/]+\.xml$/.test(path)) return [path, bytes];
      const { xml, ...layout } = prepareSheet(file, strFromU8(bytes), awaitsCalculation);
      layouts.set(path.replace(/.*\//, ''), layout);
      return [path, strToU8(xml)];
    });
  // Stored, not deflated: to inflate, the library would start workers that a strict security policy forbids.
  const archive = zipSync(Object.fromEntries(prepared), { level: 0 });
  const sheets = await readWorkbookFile(archive.buffer as ArrayBuffer).catch((error: Error) => {
    throw new InputError(`${file} cannot be read as an Excel workbook (${error.message}). Open it and save it again.`);
  });
  const relations = elementsIn(textOf('xl/_rels/workbook.xml.rels'), 'Relationship');
  const entries = elementsIn(book, 'sheet');
  return sheets.map(({ sheet: name, data }) => {
    const sheet = new Sheet({ file, sheet: name });
    const entry = entries.find((one) => one('name') === name);
    const target = relations.find((relation) => relation('Id') === entry?.(String.raw`\w+:id`))?.('Target') ?? '';
    const { hidden, merged = [] } = layouts.get(target.replace(/.*\//, '')) ?? {};
    sheet.hidden = {
      ...sheet.hidden,
      ...hidden,
      sheet: /hidden/i.test(entry?.('state') ?? ''),
    };
    // A sheet that is a chart has no data at all.
    const rows = data ?? [];
    fillMerged(sheet, rows, merged);
    for (const row of rows) sheet.addRow(row, (value) => cellOf(value, epoch));
    return sheet;
  });
}
