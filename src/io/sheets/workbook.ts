import { strFromU8, strToU8, zipSync } from 'fflate';
import readWorkbookFile from 'read-excel-file/universal';
import { InputError } from '../../engine/inputError';
import { checkRows } from '../limits';
import { cleanText } from './cleanText';
import { Sheet, type Cell } from './sheet';

/** Stands for a formula whose result the workbook does not hold. */
const UNCALCULATED = '#UNCALCULATED';

/** The library pads every row to the widest, so one stray cell far out could fill the memory. */
function checkExtent(file: string, xml: string): void {
  let [lastRow, lastColumn] = [0, 0];
  for (const [, letters, row] of xml.matchAll(/<(?:\w+:)?c\s[^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!\/)>/g)) {
    let column = 0;
    for (let at = 0; at < letters.length; at++) column = 26 * column + letters.charCodeAt(at) - 64;
    lastColumn = Math.max(lastColumn, column);
    lastRow = Math.max(lastRow, Number(row));
  }
  checkRows(file, lastRow - 1, lastRow * lastColumn);
}

/** The library reads `#DIV/0!`, and a formula without a result, as blanks, which would pass for no freight. */
function withFaultsAsText(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^>]*\bt=)"e"/g, '$1"str"')
    .replace(
      /<c r="(\w+)"(?![^>]*t="str")[^>]*><f(?:\s[^>]*)?(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      `<c r="$1" t="str"><v>${UNCALCULATED}</v></c>`,
    );
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '#DATE' : value.toISOString().slice(0, 10);
  return value === null ? '' : cleanText(String(value));
}

/** Reads every sheet of an Excel workbook from its unzipped parts. */
export async function readWorkbook(file: string, parts: Record<string, Uint8Array>): Promise<Sheet[]> {
  const prepared = Object.entries(parts)
    .filter(([path]) => /\.(xml|rels)$/.test(path))
    .map(([path, bytes]) => {
      if (!/worksheets\/[^/]+\.xml$/.test(path)) return [path, bytes];
      const xml = strFromU8(bytes);
      checkExtent(file, xml);
      return [path, strToU8(withFaultsAsText(xml))];
    });
  // Stored, not deflated: to inflate, the library would start workers that a strict security policy forbids.
  const archive = zipSync(Object.fromEntries(prepared), { level: 0 });
  const sheets = await readWorkbookFile(archive.buffer as ArrayBuffer).catch((error: Error) => {
    throw new InputError(`${file} cannot be read as an Excel workbook (${error.message}). Open it and save it again.`);
  });
  return sheets.map(({ sheet: name, data }) => {
    const sheet = new Sheet({ file, sheet: name });
    // A sheet that is a chart has no data at all.
    for (const row of data ?? []) sheet.addRow(row, cellOf);
    return sheet;
  });
}
