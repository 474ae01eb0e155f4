import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answering, flowsOf, read, TERMINALS, workbook } from '../testing/importing';
import { parseDay } from './dates';

const DAY = 86_400_000;
const iso = (date) => date.toISOString().slice(0, 10);
const intl = (locale, options) => (date) => date.toLocaleString(locale, { timeZone: 'UTC', ...options });
const moments = fc
  .integer({ min: Date.UTC(2001, 0) / 1000, max: Date.UTC(2040, 0) / 1000 })
  .map((seconds) => new Date(1000 * seconds));
const withFlows = (text) => ({ 'terminals.csv': TERMINALS, 'flows.csv': text });
const dated = (header, ...cells) =>
  withFlows([`${header},from,to,packages`, ...cells.map((cell) => `"${cell}",A,B,6`)].join('\n'));
const daysIn = ({ network }) => network.history?.days.map(({ date, packages }) => `${date} ${packages}`);

const SPELLINGS = {
  'ISO with a zone': [(date) => date.toISOString().replace('Z', '-05:00')],
  'ISO with a space': [(date) => date.toISOString().slice(0, 16).replace('T', ' ')],
  digits: [(date) => iso(date).replaceAll('-', '')],
  'a spreadsheet number': [(date) => String(date / DAY + 25_569)],
  seconds: [(date) => String(date / 1000)],
  'a mail header': [(date) => date.toUTCString()],
  'a database': [(date) => date.toUTCString().slice(5, 16).replaceAll(' ', '-').toUpperCase().replace(/-20/, '-')],
  American: [intl('en-US'), 'month-first'],
  'short American': [intl('en-US', { dateStyle: 'short', timeStyle: 'short' }), 'month-first'],
  'full American': [intl('en-US', { dateStyle: 'full', timeStyle: 'short' })],
  British: [intl('en-GB')],
  'medium British': [intl('en-GB', { dateStyle: 'medium' })],
  German: [intl('de-DE')],
  'long German': [intl('de-DE', { dateStyle: 'full' })],
  French: [intl('fr-FR', { dateStyle: 'medium' })],
  Spanish: [intl('es-ES', { dateStyle: 'long' })],
  Japanese: [intl('ja-JP', { dateStyle: 'long' })],
};

test.each(Object.entries(SPELLINGS))('any moment written as %s gives its date', (_, [write, order = 'day-first']) => {
  fc.assert(
    fc.property(moments, (date) => void expect(parseDay(write(date), true)?.[order]).toBe(iso(date))),
    { seed: 14, numRuns: 60 },
  );
});

test.each(['31/02/2025', '2025-13-01', '12.5', '38118', '1-2-3', 'May', '08:10', '1900-01-01', 'Dock 3 May 25'])(
  '%s is no date',
  (text) => {
    expect(parseDay(text)).toBeUndefined();
  },
);

test('day and month are never guessed: the dates are right, or there is a question whose answer makes them so', async () => {
  const early = moments.map((date) => new Date(Date.UTC(2025, date.getUTCMonth(), 2 + (date.getUTCDate() % 13))));
  await fc.assert(
    fc.asyncProperty(fc.array(early, { minLength: 1, maxLength: 4 }), fc.boolean(), async (dates, american) => {
      const files = dated('When', ...dates.map(intl(american ? 'en-US' : 'en-GB')));
      const { network } = await read(files).catch(() => answering(files, american ? /month comes/ : /day comes/));
      expect(network.history.days.map(({ date }) => date)).toEqual([...new Set(dates.map(iso))].sort());
    }),
    { seed: 14, numRuns: 40 },
  );
});

describe('the days of freight', () => {
  const TWO_DAYS = ['2025-03-03 6', '2025-03-04 6'];

  test.each([
    ['a header that says nothing', dated('Info', '3 Mar 2025', 'March 4th, 2025')],
    ['numbers under a header of dates', dated('SHIP_DT', 20_250_303, 20_250_304)],
    [
      'the pickup before the delivery',
      withFlows('Delivered,Picked up,from,to,packages\n2025-03-09,2025-03-03,A,B,6\n2025-03-09,2025-03-04,A,B,6'),
    ],
    ['year, month and day', withFlows('Year,Month,Day,from,to,packages\n2025,3,3,A,B,6\n2025,3,4,A,B,6')],
    ['a column for each date', withFlows('from,to,2025-03-03,2025-03-04,Total\nA,B,6,6,12')],
    ['a file for each', { ...dated('date', '2025-03-03'), 'more.csv': dated('date', '2025-03-04')['flows.csv'] }],
  ])('are found by %s', async (_, files) => {
    expect(daysIn(await read(files))).toEqual(TWO_DAYS);
  });

  const sheet = [
    ['from', 'to', 'packages'],
    ['A', 'B', 6],
  ];
  test.each([
    ['columns', withFlows('from,to,Mon,Tue,Sun,Weekly packages\nA,B,6,6,,12')],
    [
      'columns of two measures',
      withFlows('from,to,Monday pallets,Monday kg,Tuesday pallets,Tuesday kg\nA,B,6,90,6,90'),
    ],
    ['rows', dated('Wochentag', 'Dienstag', 'Montag')],
    ['sheets', { 'terminals.csv': TERMINALS, 'week.xlsx': workbook({ Monday: sheet, Tuesday: sheet }) }],
  ])('may be weekdays in %s', async (_, files) => {
    expect(daysIn(await read(files))).toEqual(['monday 6', 'tuesday 6']);
  });

  test('leave a row with a bad date to the planner', async () => {
    const imported = await answering(dated('date', '2025-03-03', '2025-03-04', '2025-02-30', ''), /Leave/);
    expect(imported.question).toMatch(/row 4.*"2025-02-30" is no date[^]*row 5.*missing[^]*50% of the freight/);
    expect(daysIn(imported)).toEqual(TWO_DAYS);
  });

  test('keep a small flow that no single day would round up', async () => {
    const rows = Array.from({ length: 10 }, (_, day) => `2025-03-${10 + day},A,B,0.7\n2025-03-${10 + day},A,C,0.3`);
    const { network } = await read(withFlows(['date,from,to,tonnes', ...rows].join('\n')));
    const toChicago = network.history.days.filter(({ shipments }) => shipments.destination.includes(2));
    expect(toChicago).toHaveLength(3);
  });

  test('have a limit', async () => {
    const dates = Array.from({ length: 1101 }, (_, day) => iso(new Date(Date.UTC(2020, 0, 1 + day))));
    await expect(read(dated('date', ...dates))).rejects.toThrow('1,101 dates, and the limit is 1,100');
  });
});

describe('the days that undated freight covers', () => {
  test.each([
    ['an annual amount', withFlows('from,to,Annual volume\nA,B,900'), /300 days/],
    ['numbered weeks', withFlows('Week,from,to,packages\n1,A,B,10\n2,A,B,20'), /10 days/],
    [
      'dates that start weeks',
      withFlows('Week starting,from,to,packages\n2025-03-03,A,B,10\n2025-03-10,A,B,20'),
      /10 days/,
    ],
  ])('are asked for with %s', async (_, files, answer) => {
    expect(flowsOf((await answering(files, answer)).network)).toEqual({ 'A>B': 3 });
  });

  test('are offered where the freight is too much for a day', async () => {
    const files = withFlows('from,to,pallets\nA,B,36500');
    const { offers } = await read(files);
    const { corrections } = offers[0].choices.find(({ label }) => label.includes('365'));
    expect(await read(files, corrections)).toMatchObject({
      offers: [],
      network: { shipments: { packages: Int32Array.of(100) } },
    });
  });
});
