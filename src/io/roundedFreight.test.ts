import { expect, test } from 'vitest';
import { withDayChoice } from '../engine/network/history';
import { seededRandom } from '../engine/random';
import { flowsOf, read } from '../testing/importing';

const random = seededRandom(3);
const towns = Array.from({ length: 40 }, (_, town) => `T${town},${35 + town / 10},-90`);
/** The first towns are far busier than the last. */
const someTown = () => `T${Math.floor(towns.length * random() ** 2)}`;
/** Two weeks from Monday 3 March, with 1 to 3 pallets a row. */
const bills = Array.from({ length: 1400 }, (_, bill) => ({
  origin: someTown(),
  destination: someTown(),
  pallets: 1 + Math.floor(3 * random()),
  day: 3 + (bill % 14),
})).filter(({ origin, destination }) => origin !== destination);

test.each([
  { name: 'the mean day', planningDay: 'mean', days: 14 },
  { name: "a weekday's mean", planningDay: 'monday', days: 2, counts: (day) => day % 7 === 3 },
  { name: 'the mean of days with fractions', planningDay: 'mean', days: 14, share: 0.37 },
  { name: 'a day with fractions', planningDay: '2025-03-05', days: 1, share: 0.37, counts: (day) => day === 5 },
  { name: 'undated freight with fractions', days: 1, share: 0.07 },
])(
  "$name keeps each terminal's sending and receiving, whatever the order of the rows",
  async ({ planningDay, days, share = 1, counts = () => true }) => {
    const rows = bills.map(({ origin, destination, pallets, day }) => {
      const date = planningDay ? [`2025-03-${String(day).padStart(2, '0')}`] : [];
      return [origin, destination, (share * pallets).toFixed(2), ...date].join();
    });
    const flowsIn = async (inOrder) => {
      const { network } = await read({
        'terminals.csv': ['id,latitude,longitude', ...inOrder(towns)].join('\n'),
        'shipments.csv': [`origin,destination,packages${planningDay ? ',date' : ''}`, ...inOrder(rows)].join('\n'),
      });
      return flowsOf(withDayChoice(network, { planningDay }));
    };
    const flows = await flowsIn((lines) => lines);
    const errors = new Map();
    const add = (origin, destination, amount) => {
      for (const end of [`from ${origin}`, `to ${destination}`]) errors.set(end, (errors.get(end) ?? 0) + amount);
    };
    for (const [pair, packages] of Object.entries(flows)) add(...pair.match(/T\d+/g), packages);
    for (const { origin, destination, pallets, day } of bills)
      if (counts(day)) add(origin, destination, (-share * pallets) / days);
    expect([...errors].filter(([, error]) => Math.abs(error) >= 1)).toEqual([]);
    expect(await flowsIn((lines) => lines.toReversed())).toEqual(flows);
  },
);
