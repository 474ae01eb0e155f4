import { expect, it } from 'vitest';
import { DEFAULT_PARAMETERS, type Parameters } from '../engine/network/parameters';
import { formatFor } from './numbers';

const format = (changes: Partial<Parameters> = {}) => formatFor({ ...DEFAULT_PARAMETERS, ...changes });

it('signs a change in money, but not one that rounds to nothing', () => {
  expect([-4210.4, 12, -0.3].map(format().moneyChange)).toEqual(['−$4,210', '+$12', '$0']);
  expect(format().shortMoney(636_501_300)).toBe('$637M');
});

it('writes a currency given as a code, a symbol or a word', () => {
  const written = ['try', '€', 'zł', '$&'].map((currency) => format({ currency }).moneyChange(-1500));
  expect(written).toEqual(['−₺1,500', '−€1,500', '−zł\u00a01,500', '−$&1,500']);
});

it('shows distance and freight in the planner’s units', () => {
  const metric = format({ distance_unit: 'kilometres', freight_unit: 'pallets' });
  expect([metric.distance(1000), metric.freight(1200)]).toEqual(['1,609 km', '1,200 pallets']);
});

it('counts one unit of freight in the singular, where that is plain', () => {
  const one = (freight_unit) => format({ freight_unit }).freight(1);
  expect(['packages', 'cases', 'kg'].map(one)).toEqual(['1 package', '1 case', '1 kg']);
});
