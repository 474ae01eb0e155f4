import { expect, test } from 'vitest';
import type { Chart } from '../chart';
import { withoutFactorAxis } from './byFactor';

test('a single plan has a bar for each series, and none for a limit', () => {
  const chart: Chart = {
    kind: 'lines',
    labelTitle: 'Direct-load factor',
    labels: ['0.2'],
    axis: { title: 'Mean fill' },
    series: [
      { name: 'Direct', values: [0.5] },
      { name: 'Default', values: [0.6] },
      { name: 'Least allowed', values: [0.2], mark: 'dashed' },
    ],
  };
  expect(withoutFactorAxis({ id: 'fill', title: 'Fill', finding: '', chart }).chart).toMatchObject({
    kind: 'bars',
    labels: ['Direct', 'Default'],
    series: [{ values: [0.5, 0.6] }],
  });
});
