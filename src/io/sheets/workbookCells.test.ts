import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { flowsOf, read, TERMINALS, workbook } from '../../testing/importing';
import { parseDay } from '../dates';
import { openFiles } from './openFiles';

const SHEET = 'xl/worksheets/sheet1.xml';
const STYLES = `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="20"/></cellXfs></styleSheet>`;

function edited(rows, changes) {
  const parts = unzipSync(workbook({ flows: rows }));
  for (const [path, change] of Object.entries(changes)) parts[path] = strToU8(change(strFromU8(parts[path])));
  return zipSync(parts);
}

async function textOf(attributes, value, settings = '') {
  const bytes = edited([['cell'], [1]], {
    [SHEET]: (xml) => xml.replace('<c r="A2"><v>1</v>', `<c r="A2" ${attributes}><v>${value}</v>`),
    'xl/styles.xml': () => STYLES,
    'xl/workbook.xml': (xml) => xml.replace('<sheets>', `<workbookPr ${settings}/><sheets>`),
  });
  return (await openFiles([{ name: 'book.xlsx', bytes }], [])).sheets[0].text(1, 0);
}

afterEach(() => vi.unstubAllEnvs());

describe.each([
  ['UTC', 0],
  ['Europe/Berlin', -60],
  ['America/Chicago', 360],
  ['Pacific/Kiritimati', -840],
])('in the time zone %s', (zone, offset) => {
  const moveThere = () => {
    vi.stubEnv('TZ', zone);
    expect(new Date(2026, 0, 1).getTimezoneOffset()).toBe(offset);
  };

  test.each([
    ['t="d"', '2026-03-16T00:00:00', '', '2026-03-16'],
    ['t="d"', '2026-03-16T23:30:00-05:00', '', '2026-03-16'],
    ['t="d"', '1899-12-30T21:30:00', '', '21:30:00'],
    ['t="d"', '21:30:00', '', '21:30:00'],
    ['s="1"', '46097.99', 'date1904="false"', '2026-03-16'],
    ['s="1"', '46096.9999999999', '', '2026-03-16'],
    ['s="1"', '44635', 'date1904="true"', '2026-03-16'],
    ['s="1"', '44635', 'date1904="1"', '2026-03-16'],
    ['s="2"', '0.875', 'date1904="true"', '21:00:00'],
  ])('a cell with %s and %s under %j is %s', async (attributes, value, settings, text) => {
    moveThere();
    expect(await textOf(attributes, value, settings)).toBe(text);
  });

  test.each([
    '2026-03-16T00:10:00Z',
    '2026-03-16-23.50.00.000000',
    '16-MAR-26 11.50.00.000 PM',
    '46097',
    '1260316',
    '1773619200',
  ])('%s keeps its day', (text) => {
    moveThere();
    expect(parseDay(text, true)['day-first']).toBe('2026-03-16');
  });
});

test('a merged origin holds for each of its rows, and merged freight counts once', async () => {
  const rows = [
    ['from', 'to', 'packages'],
    ['A', 'B', 7],
    [undefined, 'C', 8],
    [undefined, 'C', undefined],
  ];
  const merges = '<mergeCells><mergeCell ref="A2:A1048576"/><mergeCell ref="C3:C4"/></mergeCells>';
  const book = edited(rows, { [SHEET]: (xml) => xml.replace('</sheetData>', `</sheetData>${merges}`) });
  expect(flowsOf((await read({ 'terminals.csv': TERMINALS, 'book.xlsx': book })).network)).toEqual({
    'A>B': 7,
    'A>C': 8,
  });
});

test.each([0, 4])('a zip may begin with a split marker, which adds %i to its offsets', async (shift) => {
  const plain = zipSync({ 'flows.csv': strToU8('from,to,packages\nA,B,7') });
  const view = new DataView(plain.buffer);
  const directory = view.getUint32(plain.length - 6, true);
  view.setUint32(directory + 42, shift, true);
  view.setUint32(plain.length - 6, directory + shift, true);
  const { network } = await read({ 'terminals.csv': TERMINALS, 'flows.zip': Uint8Array.of(80, 75, 7, 8, ...plain) });
  expect(flowsOf(network)).toEqual({ 'A>B': 7 });
});
