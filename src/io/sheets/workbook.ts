import { strFromU8, strToU8, zipSync } from 'fflate';
import readWorkbookFile from 'read-excel-file/universal';
import { InputError } from '../../engine/inputError';
import { cleanText } from './cleanText';
import { Sheet, type Cell } from './sheet';
import { elementsIn, prepareSheet, type PreparedSheet } from './sheetXml';

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '#DATE' : value.toISOString().slice(0, 10);
  return value === null ? '' : cleanText(String(value));
}

/** Reads every sheet of an Excel workbook from its unzipped parts. */
export async function readWorkbook(file: string, parts: Record<string, Uint8Array>): Promise<Sheet[]> {
  const textOf = (path: string): string => strFromU8(parts[path] ?? new Uint8Array());
  const book = textOf('xl/workbook.xml');
  const awaitsCalculation = elementsIn(book, 'calcPr').some((settings) =>
    /^(1|true)$/.test(settings('fullCalcOnLoad')),
  );
  const hiddenIn = new Map<string, PreparedSheet['hidden']>();
  const prepared = Object.entries(parts)
    .filter(([path]) => /\.(xml|rels)$/.test(path))
    .map(([path, bytes]) => {
      if (!/worksheets\/[^/]+\.xml$/.test(path)) return [path, bytes];
      const { xml, hidden } = prepareSheet(file, strFromU8(bytes), awaitsCalculation);
      hiddenIn.set(path.replace(/.*\//, ''), hidden);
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
    sheet.hidden = {
      ...sheet.hidden,
      ...hiddenIn.get(target.replace(/.*\//, '')),
      sheet: /hidden/i.test(entry?.('state') ?? ''),
    };
    // A sheet that is a chart has no data at all.
    for (const row of data ?? []) sheet.addRow(row, cellOf);
    return sheet;
  });
}
