// Written by hand because write-excel-file zips in workers made from blobs, which a strict security policy forbids.
import { strToU8, zipSync } from 'fflate';
import { InputError } from '../../engine/inputError';
import { figure } from '../../wording/numbers';
import { columnLetters } from '../sheets/sheet';
import type { OutputCell, OutputTable } from './table';

const MOST_SHEET_ROWS = 1_048_576;
const MOST_CELL_CHARACTERS = 32_767;
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** The styles are plain, bold for the header, and text, in which Excel keeps `011` and runs no formula. */
const STYLES = `<styleSheet ${MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="3"><xf/><xf fontId="1" applyFont="1"/><xf numFmtId="49" applyNumberFormat="1"/></cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;
const [BOLD, TEXT] = [1, 2];

function escaped(text: string): string {
  return text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .replace(/[\uFFFE\uFFFF]/g, (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase()}_`)
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function sheetXml({ name, header, forEachRow }: OutputTable, indexOfText: (text: string) => number): string {
  const letters = header.map((_, column) => columnLetters(column));
  const widths = header.map((title) => title.length);
  const holdsNumbers = header.map(() => false);
  const holdsText = header.map(() => false);
  const rows: string[] = [];
  const add = (cells: readonly OutputCell[], style = TEXT): void => {
    const row = rows.length + 1;
    if (row > MOST_SHEET_ROWS)
      throw new InputError(
        `The ${name} need more than the ${figure(MOST_SHEET_ROWS)} rows of an Excel sheet. Export CSV files instead.`,
      );
    const xml = cells.map((given, column) => {
      if (given === undefined) return '';
      const cell = Number.isFinite(given) ? given : String(given);
      if (typeof cell === 'string' && cell.length > MOST_CELL_CHARACTERS)
        throw new InputError(
          `The ${header[column]} in row ${figure(row)} of the ${name} is longer than the ${figure(MOST_CELL_CHARACTERS)} characters of an Excel cell. Export CSV files instead.`,
        );
      widths[column] = Math.max(widths[column], typeof cell === 'string' ? cell.length : 10);
      if (style === TEXT) (typeof cell === 'string' ? holdsText : holdsNumbers)[column] = true;
      const at = `<c r="${letters[column]}${row}"`;
      return typeof cell === 'string'
        ? `${at} s="${style}" t="s"><v>${indexOfText(cell)}</v></c>`
        : `${at}><v>${cell}</v></c>`;
    });
    rows.push(`<row r="${row}">${xml.join('')}</row>`);
  };
  add(header, BOLD);
  forEachRow(add);
  const columns = widths.map((width, column) => {
    const style = holdsText[column] && !holdsNumbers[column] ? ` style="${TEXT}"` : '';
    return `<col min="${column + 1}" max="${column + 1}" width="${Math.min(50, width + 3)}" customWidth="1"${style}/>`;
  });
  const frozenHeader =
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
  return `<worksheet ${MAIN}>${frozenHeader}<cols>${columns.join('')}</cols><sheetData>${rows.join('')}</sheetData></worksheet>`;
}

function relationsXml(targets: readonly (readonly [type: string, path: string])[]): string {
  const entries = targets.map(
    ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`;
}

/** An Excel workbook with a sheet for each table. Text stays text, whatever it starts with. */
export function workbookOf(tables: readonly OutputTable[]): Uint8Array {
  const texts = new Map<string, number>();
  const indexOfText = (text: string): number => texts.get(text) ?? texts.set(text, texts.size).size - 1;
  const sheets = tables.map(
    (table, at) => ['worksheet', `worksheets/sheet${at + 1}.xml`, sheetXml(table, indexOfText)] as const,
  );
  const shared = `<sst ${MAIN}>${[...texts.keys()].map((text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`).join('')}</sst>`;
  const parts = [...sheets, ['styles', 'styles.xml', STYLES], ['sharedStrings', 'sharedStrings.xml', shared]] as const;
  const types = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([type, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const names = tables.map(
    ({ name }, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const files = [
    [
      '[Content_Types].xml',
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
    ],
    ['_rels/.rels', relationsXml([['officeDocument', 'xl/workbook.xml']])],
    [
      'xl/workbook.xml',
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${names.join('')}</sheets></workbook>`,
    ],
    ['xl/_rels/workbook.xml.rels', relationsXml(parts.map(([type, path]) => [type, path]))],
    ...parts.map(([, path, xml]) => [`xl/${path}`, xml]),
  ];
  return zipSync(
    Object.fromEntries(
      files.map(([path, xml]) => [path, strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`)]),
    ),
    { level: 3 },
  );
}
