import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../../engine/inputError';
import { officeFaults } from '../../testing/officeFaults';
import { tableOf } from './table';
import { workbookOf } from './workbook';

const withCells = (...cells) => workbookOf([tableOf('terminals', cells, { name: (cell) => cell })]);

test('a text as long as a cell allows is written whole, and a longer one is refused by its place', () => {
  const longest = 'x'.repeat(32_767);
  expect(strFromU8(unzipSync(withCells(longest))['xl/sharedStrings.xml'])).toContain(`>${longest}<`);
  expect(() => withCells('short', `${longest}x`)).toThrow(
    new InputError(
      'The name in row 3 of the terminals is longer than the 32,767 characters of an Excel cell. Export CSV files instead.',
    ),
  );
});

test('what XML or a number cell cannot hold does not spoil the workbook', () => {
  const workbook = withCells('a\uFFFFb', Infinity, 0);
  expect(officeFaults(workbook)).toEqual([]);
  expect(strFromU8(unzipSync(workbook)['xl/sharedStrings.xml'])).toMatch(/>a_xFFFF_b<.*>Infinity</);
});
