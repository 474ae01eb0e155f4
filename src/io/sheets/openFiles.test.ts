import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { flowsOf, read, TERMINALS, workbook } from '../../testing/importing';

const ROWS = [
  ['from', 'to', 'packages'],
  ['A', 'B', 7],
  ['A', 'C', 8],
];
const SHEET = 'xl/worksheets/sheet1.xml';

function edited(changes) {
  const parts = unzipSync(workbook({ flows: ROWS }));
  for (const [path, change] of Object.entries(changes)) parts[path] = strToU8(change(strFromU8(parts[path])));
  return { 'terminals.csv': TERMINALS, 'book.xlsx': zipSync(parts) };
}
const withCell = (cell) => (xml) => xml.replace('<c r="C3"><v>8</v></c>', cell);
const prefixed = (xml) => xml.replace(/<(\/?)(?=\w)/g, '<$1x:').replace('xmlns=', 'xmlns:x=');

describe('a workbook', () => {
  test.each([
    ['cells', (xml) => xml.replace(/<c r="\w+"/g, '<c')],
    ['cells or rows', (xml) => xml.replace(/ r="\w+"/g, '')],
    ['cells, under a prefix', (xml) => prefixed(xml.replace(/ r="\w+"/g, ''))],
  ])('needs no references on its %s', async (_, change) => {
    expect(flowsOf((await read(edited({ [SHEET]: change }))).network)).toEqual({ 'A>B': 7, 'A>C': 8 });
  });

  test.each([
    withCell('<c s="0" r="C3"><f>C2</f></c>'),
    withCell("<c t='n' r='C3'>\n  <f>C2</f>\n  <v />\n</c>"),
    withCell('<c><f t="shared" si="0"/></c>'),
    withCell('<c r="C3" t="str"><f>C2</f></c>'),
    (xml) => prefixed(withCell('<c r="C3"><f>C2</f></c>')(xml)),
  ])('with an uncalculated formula is refused (%#)', async (change) => {
    await expect(read(edited({ [SHEET]: change }))).rejects.toThrow('a formula without a result');
  });

  test('whose writer put 0 for every result is refused', async () => {
    const files = edited({
      [SHEET]: withCell('<c r="C3"><f>C2</f><v>0</v></c>'),
      'xl/workbook.xml': (xml) => xml.replace('</workbook>', '<calcPr fullCalcOnLoad="1"/></workbook>'),
    });
    await expect(read(files)).rejects.toThrow('a formula without a result');
  });

  test('has its hidden rows read, with an offer to leave them out', async () => {
    const files = edited({ [SHEET]: (xml) => xml.replace('<row r="3"', '<row hidden="1" r="3"') });
    const { network, offers } = await read(files);
    expect(flowsOf(network)).toEqual({ 'A>B': 7, 'A>C': 8 });
    expect(flowsOf((await read(files, offers[0].choices[0].corrections)).network)).toEqual({ 'A>B': 7 });
  });

  test('has its only sheet of freight read though it is hidden, with a note', async () => {
    const { notes } = await read(
      edited({ 'xl/workbook.xml': (xml) => xml.replace('<sheet ', '<sheet state="veryHidden" ') }),
    );
    expect(notes.join()).toContain('"flows" is hidden');
  });
});

test.each([0, 6])('no flipped bit of a zip archive changes its freight (level %i)', async (level) => {
  const archive = zipSync(
    { 'a.csv': strToU8('from,to,kg\nA,B,17'), 'b.csv': strToU8('from,to,kg\nA,C,28') },
    { level },
  );
  // The first four bytes say that it is a zip archive at all.
  for (let at = 4; at < archive.length; at++) {
    const damaged = archive.with(at, archive[at] ^ (1 << (at % 8)));
    const outcome = await read({ 'terminals.csv': TERMINALS, 'flows.zip': damaged }).then(
      ({ network }) => JSON.stringify(flowsOf(network)),
      (error) => error.name,
    );
    expect(['InputError', '{"A>B":17,"A>C":28}'], `byte ${at}`).toContain(outcome);
  }
});

test.each([
  ['shipments.csv', '\n\n<!DOCTYPE html>\n<html><body>Sign in</body></html>', 'shipments.csv is a web page'],
  ['export.xls', '<table><tr><td>A</td></tr></table>', 'export.xls is a web page'],
  ['shipments.csv', '{"error": "not found"}', 'shipments.csv is JSON'],
  ['network.zip', Uint8Array.of(0x37, 0x7a, 0xbc, 0xaf, 0x27, 0x1c), 'packed with 7-Zip'],
  ['flows.csv', '0,5,6,1\n2,0,7,1\n3,4,0,1\n1,1,1,0', 'flows.csv is a matrix with no labels'],
  ['data.csv', '0,5,6,1\n2,0,7,1\n3,4,0,1\n1,1,1,0', 'data.csv is a matrix with no labels'],
])('%s is refused for what it really is (%#)', async (name, content, message) => {
  await expect(read({ 'terminals.csv': TERMINALS, [name]: content })).rejects.toThrow(message);
});
