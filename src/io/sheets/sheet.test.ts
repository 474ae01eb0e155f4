import { expect, test } from 'vitest';
import { Sheet } from './sheet';

const ROWS = 400_000;
function sheetOf(rowAt) {
  const sheet = new Sheet({ file: 'export.csv' });
  for (let row = 0; row < ROWS; row++) sheet.addRow(rowAt(row), (cell) => cell);
  return sheet;
}

test('a sheet of over a million cells gives each back as it came: text, blank or number', () => {
  const rowAt = (row) => [`S${row}`, row % 3 ? 'Zürich 🚚' : '', row === 390_000 ? 7 : '7'];
  const sheet = sheetOf(rowAt);
  const isWrong = (row) => rowAt(row).some((cell, column) => sheet.cell(row, column) !== cell);
  expect([...Array(ROWS).keys()].filter(isWrong)).toEqual([]);
  expect([sheet.filled(360_000), sheet.filled(360_001)]).toEqual([2, 3]);
});

test('such a sheet is empty only if every cell is blank', () => {
  expect(sheetOf(() => ['', '', '']).isEmpty).toBe(true);
  expect(sheetOf((row) => ['', '', row === 360_000 ? 'x' : '']).isEmpty).toBe(false);
});
