import { gzipSync, strToU8, unzipSync, zipSync, strFromU8 } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { networkBytes } from '../testing/sharedData';
import { answering, flowsOf, read, TERMINALS, workbook } from '../testing/importing';

const clean = Object.fromEntries(
  networkBytes('tiny').map(({ name, bytes }) => [name, new TextDecoder().decode(bytes)]),
);
const rowsOf = (text) => Papa.parse(text.trim()).data;
const isNumber = (cell) => /^-?[\d.]+$/.test(cell);
const join = (rows, delimiter = ',') => Papa.unparse(rows, { delimiter, newline: '\n' });
const cells = (change, delimiter) => (text) =>
  join(
    rowsOf(text).map((row) => row.map((cell) => (isNumber(cell) ? change(cell) : cell))),
    delimiter,
  );
const table = (change) => (text) => join(change(rowsOf(text)));
const grouped = (locale) => (cell) =>
  Number(cell).toLocaleString(locale, { maximumFractionDigits: 6, useGrouping: 'always' });
const { network: tiny } = await read(clean);

const FORMS = {
  'a byte-order mark and Windows line ends': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  'old Mac line ends': (text) => text.replaceAll('\n', '\r'),
  'UTF-16 with tabs': (text) => Buffer.from(`\uFEFF${join(rowsOf(text), '\t')}`, 'utf16le'),
  'big-endian UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'semicolons, decimal commas and thousands points': cells(grouped('de-DE'), ';'),
  'no-break spaces between thousands': cells(grouped('fr-FR'), ';'),
  'Swiss apostrophes': cells(grouped('de-CH'), ';'),
  'quoted thousands commas': cells(grouped('en-US')),
  'thousands commas between tabs': cells(grouped('en-US'), '\t'),
  'scientific notation': cells((cell) => Number(cell).toExponential().toUpperCase()),
  'a typographic minus': cells((cell) => cell.replace('-', '−')),
  'a line that names the separator': (text) => `sep=|\n${join(rowsOf(text), '|')}`,
  'spaces around every value': (text) =>
    rowsOf(text)
      .map((row) => row.map((cell) => ` "${cell}" `).join(','))
      .join('\n'),
  'a title, export details and empty rows': (text) =>
    `Network, 2025\nExported: 1/2/2025\n\n,,\n${text.replaceAll('\n', '\n\n')}`,
  'a row of units and a footer': table(([header, ...rows]) => [
    header,
    header.map(() => '(none)'),
    ...rows,
    ['Source: our books'],
  ]),
  'a totals row': table((rows) => [
    ...rows,
    rows[1].map((cell, at) => (at === 0 ? 'Grand Total' : isNumber(cell) ? '22000' : '')),
  ]),
  'the header again halfway': table((rows) => rows.toSpliced(2, 0, rows[0])),
  'headers as capitalised words, in reverse': table(([header, ...rows]) =>
    [header.map((title) => title.replace('_', ' ').toUpperCase()), ...rows].map((row) => row.toReversed()),
  ),
  gzip: (text) => gzipSync(strToU8(text)),
  'a workbook under a CSV name': (text) =>
    workbook({ Sheet1: rowsOf(text).map((row) => row.map((cell) => (isNumber(cell) ? Number(cell) : cell))) }),
};

describe('the three files of tiny give the same network', () => {
  test.each(Object.entries(FORMS))('with %s', async (_, save) => {
    const files = Object.fromEntries(Object.entries(clean).map(([name, text]) => [name, save(text)]));
    expect((await read(files)).network).toEqual(tiny);
  });

  test('under names that say nothing, with synonyms for headers', async () => {
    const headed = (name, header) => clean[name].replace(/.*/, header);
    const files = {
      '3.txt': headed('terminals.csv', 'Site Code,Description,Lat,Lng,TZ,Dock Doors,Assigned Hub'),
      '1.txt': headed('hubs.csv', 'Code,Name,Y,X,Time Zone,Capacity (per day),Handling cost'),
      '2.txt': headed('shipments.csv', 'From Terminal,To Terminal,Daily Volume'),
    };
    expect((await read(files)).network).toEqual(tiny);
  });

  test('in a zip archive with a folder and clutter', async () => {
    const entries = Object.entries(clean).map(([name, text]) => [`tiny/${name}`, strToU8(text)]);
    const archive = zipSync({ ...Object.fromEntries(entries), '__MACOSX/._hubs.csv': strToU8('\0\0') });
    expect(await read({ 'tiny.zip': archive })).toMatchObject({ network: tiny, notes: [] });
  });
});

test.each([
  ['windows-1252', [0x4b, 0xf6, 0x6c, 0x6e, 0x20, 0x80], 'Köln €'],
  ['windows-1254', [0xdd, 0x7a, 0x6d, 0x69, 0x72, 0x20, 0x41, 0xf0, 0x72, 0xfd], 'İzmir Ağrı'],
  ['windows-1250', [0xa3, 0xf3, 0x64, 0x9f], 'Łódź'],
  ['windows-1251', [0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0], 'Москва'],
  ['shift_jis', [0x82, 0xb3, 0x82, 0xa2, 0x82, 0xbd, 0x82, 0xdc], 'さいたま'],
  ['gbk', [0xd6, 0xa3, 0xd6, 0xdd], '郑州'],
  ['UTF-8 with some', [0xc3, 0xa9, 0x20, 0xe9], 'é é'],
])('a file in %s is read, with a note that shows the guess', async (encoding, bytes, name) => {
  const { network, notes } = await read({
    'terminals.csv': Buffer.concat([Buffer.from('id,name,lat,lon\nA,'), Buffer.from(bytes), Buffer.from(',50,7')]),
  });
  expect(network.terminals[0].name).toBe(name);
  expect(notes.join()).toContain(`read as ${encoding}`);
});

describe('1.234 and 1,234', () => {
  const flows = (delimiter, ...amounts) => ({
    'terminals.csv': TERMINALS,
    'flows.csv': join(
      [['from', 'to', 'packages'], ...amounts.map((amount, at) => ['A', 'BCD'[at], amount])],
      delimiter,
    ),
  });

  test('are asked about where nothing tells them apart', async () => {
    const { network, question } = await answering(flows(';', '1.234', '20'), /is 1234/);
    expect(question).toContain('flows.csv, row 2, column "packages": "1.234" is ambiguous');
    expect(flowsOf(network)).toEqual({ 'A>B': 1234, 'A>C': 20 });
    expect(flowsOf((await answering(flows('\t', '1,234', '20'), /is 1.234/)).network)).toEqual({ 'A>B': 1, 'A>C': 20 });
    await expect(read(flows(',', '1.234', '20', '300'))).rejects.toThrow('ambiguous');
  });

  test('follow the other numbers of their column', async () => {
    expect(flowsOf((await read(flows(';', '1.234', '20,0'))).network)['A>B']).toBe(1234);
    expect(flowsOf((await read(flows(';', '1,234', '20,0'))).network)['A>B']).toBe(1);
    expect(flowsOf((await read(flows(';', '1,234', '1,000,000'))).network)['A>B']).toBe(1234);
  });

  test('are never thousands as coordinates', async () => {
    const { network } = await read({ 'sites.csv': 'id;lat;lon\nA;48,137;11,575\nB;52.520;13.405' });
    expect(network.terminals.map(({ latitude }) => latitude)).toEqual([48.137, 52.52]);
  });

  test('without quotation marks between commas are refused', async () => {
    await expect(read({ 'terminals.csv': TERMINALS, 'flows.csv': 'from,to,packages\nA,B,1,234' })).rejects.toThrow(
      'flows.csv, row 2 has 4 values, and the header has 3',
    );
  });
});

describe('a workbook', () => {
  const withCell = (xml) => {
    const parts = unzipSync(
      workbook({
        flows: [
          ['from', 'to', 'packages'],
          ['A', 'B', 7],
          ['A', 'C', 8],
        ],
      }),
    );
    const sheet = strFromU8(parts['xl/worksheets/sheet1.xml']).replace('<c r="C3"><v>8</v></c>', xml);
    return {
      'terminals.csv': TERMINALS,
      'book.xlsx': zipSync({ ...parts, 'xl/worksheets/sheet1.xml': strToU8(sheet) }),
    };
  };

  test('may have a sheet that is a chart', async () => {
    const parts = unzipSync(
      workbook({
        flows: [
          ['from', 'to', 'packages'],
          ['A', 'B', 7],
        ],
        chart: [['x']],
      }),
    );
    const relations = strFromU8(parts['xl/_rels/workbook.xml.rels']).replace(
      'worksheet" Target="worksheets/sheet2',
      'chartsheet" Target="chartsheets/sheet2',
    );
    const book = zipSync({ ...parts, 'xl/_rels/workbook.xml.rels': strToU8(relations) });
    expect(flowsOf((await read({ 'terminals.csv': TERMINALS, 'book.xlsx': book })).network)).toEqual({ 'A>B': 7 });
  });

  test('gives the results of its formulas', async () => {
    expect(flowsOf((await read(withCell('<c r="C3"><f>C2*2</f><v>14</v></c>'))).network)['A>C']).toBe(14);
  });

  test.each([
    [
      '<c r="C3" t="e"><f>1/0</f><v>#DIV/0!</v></c>',
      'book.xlsx, sheet "flows", row 3, column "packages": "#DIV/0!" is not a number',
    ],
    ['<c r="C3"><f>C2*2</f><v></v></c>', 'a formula without a result'],
    ['</row><row r="1000000"><c r="XFD1000000"><v>1</v></c>', '60 million cells'],
  ])('with %s is refused', async (xml, message) => {
    await expect(read(withCell(xml))).rejects.toThrow(message);
  });
});

test.each([
  ['old.xls', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0, 0), 'Save it as an Excel workbook'],
  ['cut.xlsx', workbook({ a: [['b']] }).subarray(0, 300), 'cut.xlsx is damaged'],
  ['shipments.csv', '', 'shipments.csv is empty'],
  ['shipments.csv', 'from,to,packages\nA,B,1\n"A,C,2\nB,C,3', 'row 3: a quotation mark opens a value'],
])('%s that cannot be read is refused with the cause', async (name, content, message) => {
  await expect(read({ 'terminals.csv': TERMINALS, [name]: content })).rejects.toThrow(message);
});

test('a large file is whole across the chunks in which it is parsed', async () => {
  const rows = '"A","B","1","a remark, with\na line break"\n'.repeat(6000);
  expect(
    flowsOf((await read({ 'terminals.csv': TERMINALS, 'flows.csv': `from,to,packages,remark\n${rows}` })).network),
  ).toEqual({ 'A>B': 6000 });
});
