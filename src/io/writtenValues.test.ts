import { expect, test } from 'vitest';
import { parameterFlags } from '../cli/flags';
import { DEFAULT_PARAMETERS } from '../engine/network/parameters';
import { typedHours, typedParameter, typedPromise, typedTruckCost } from '../panels/data/typedNumber';
import { read, TERMINALS } from '../testing/importing';

test.each([
  ['1 day 5 hours', 29],
  ['1d 5h 30m', 29.5],
  ['2 hours and 15 mins', 2.25],
  ['1 days 05:30:00', 29.5],
  ['P1DT5H30M', 29.5],
  ['5400 seconds', 1.5],
  ['1.5 business days', 36],
])('%s is %d hours', (text, hours) => {
  expect(typedHours(text)).toBe(hours);
});

test.each(['2-3 days', '2 days late', '1 day 5', 'same day', '5 apples 3 hours'])('%s is no length of time', (text) => {
  expect(() => typedHours(text)).toThrow('Enter hours');
});

test.each(['2 business days', '2 Working Days', '2-day', '2nd day', '2 Werktage'])(
  '%s promises two days',
  async (text) => {
    expect(typedPromise(text)).toEqual({ days: 2 });
    const { network } = await read({
      'terminals.csv': TERMINALS,
      'promises.csv': `origin,destination,promise\nA,B,${text}`,
    });
    expect([...network.promises.dayTable.values]).toEqual([2]);
  },
);

test('money may be in thousands or millions, in a field, a flag and a file', async () => {
  expect(['500k', '$1.1M', '2,5 million'].map(typedTruckCost)).toEqual([500_000, 1_100_000, 2_500_000]);
  expect(parameterFlags({ 'hub-moving-cost': '2M' })).toEqual({ hub_moving_cost: 2e6 });
  const { network } = await read({
    'terminals.csv': TERMINALS,
    'hubs.csv': 'id,lat,lon,fixed_cost\nH,36,-86,$6.5k',
    'parameters.csv': 'name,value\nhub_moving_cost,2M\ncost_per_mile,$2.40/mi',
  });
  expect(network.hubs[0].fixedCost).toBe(6500);
  expect(network.parameters).toMatchObject({ hub_moving_cost: 2e6, cost_per_mile: 2.4 });
});

test('a typed rate is for the distance that it names, and is never a whole truck', () => {
  expect(typedParameter('cost_per_mile', '€1 per km', DEFAULT_PARAMETERS)).toBeCloseTo(1.609344);
  expect(() => typedTruckCost('$2.40/mi')).toThrow('Enter a number');
});

const withDays = (parameters, date = ',date') => ({
  'terminals.csv': TERMINALS,
  'shipments.csv': `origin,destination,packages${date}\n${['03-02', '03-03', '03-07'].map((day) => `A,B,1${date && `,2026-${day}`}`).join('\n')}`,
  'parameters.csv': `name,value\n${parameters}`,
});

test.each([
  'days_left_out,"3/3/2026, 3/7/2026"',
  'Days left out,"March 3, 2026; Saturday"',
  'days_left_out,03.03.2026\ndays_left_out,20260307',
])('%j leaves two days out', async (rows) => {
  expect((await read(withDays(rows))).network.history.leftOut).toEqual(['2026-03-03', '2026-03-07']);
});

test('days left out that have no effect are told of, and those that are no days are refused', async () => {
  expect((await read(withDays('days_left_out,2026-12-25'))).notes.join()).toContain('no freight on "2026-12-25"');
  expect((await read(withDays('planning_day,peak', ''))).notes.join()).toContain('"peak" was not used');
  await expect(read(withDays('days_left_out,Christmas'))).rejects.toThrow(
    'row 2, column "value": "Christmas" is no date',
  );
});
