import { sketchNetwork } from '../engine/testing/networks';
import { importFreight } from './importFreight';
import { describe, expect, it } from 'vitest';

const plain = sketchNetwork({
  terminals: [{ id: 'A' }, { id: 'B' }, { id: 'C' }],
  hubs: [],
  shipments: [['A', 'B', 100]],
});
const network = {
  ...plain,
  terminals: plain.terminals.map((site, at) => ({ ...site, latitude: 35, longitude: -90 - 3 * at })),
  parameters: { ...plain.parameters, freight_unit: 'lb' },
};
const read = (text, corrections = [], receiver = network) =>
  importFreight([{ name: 'acme.csv', bytes: new TextEncoder().encode(text) }], receiver, { corrections });
const aDay = ({ ids, origin, destination, packages, days }) =>
  Object.fromEntries([...packages].map((amount, at) => [`${ids[origin[at]]}>${ids[destination[at]]}`, amount / days]));

describe('a file of freight for a scenario', () => {
  it('spreads dated freight over all the working days that it spans', async () => {
    const added = await read('origin,destination,lb,date\nA,B,600,2026-10-05\nA,B,600,2026-10-12\nC,A,60,2026-10-12');
    expect(aDay(added)).toEqual({ 'A>B': 200, 'C>A': 10 });
  });

  it.each([
    ['by its id', 'origin,destination,lb\nA,B,5\nA,Zed,7'],
    ['with a position', 'origin,destination,dest_lat,dest_lon,lb\nA,B,35,-93,5\nA,Zed,41,-80,7'],
  ])('names a site that is unknown %s, and leaves it out only when told to', async (_, text) => {
    const question = await read(text).catch((error) => error);
    expect(question.message).toMatch(/"Zed", with 7 lb/);
    const added = await read(text, question.choices.at(-1).corrections);
    expect(aDay(added)).toEqual({ 'A>B': 5 });
    expect(added.notes.join()).toContain('"Zed"');
  });

  it('takes the column in the network’s unit, converts weights, and refuses other units', async () => {
    expect(aDay(await read('origin,destination,pallets,weight lb\nA,B,2,900'))).toEqual({ 'A>B': 900 });
    expect(aDay(await read('origin,destination,kg\nA,B,100'))['A>B']).toBeCloseTo(220.46);
    await expect(read('origin,destination,pallets\nA,B,2')).rejects.toThrow('in pallets, and the network in lb');
  });

  it('gives freight without cube the network’s density', async () => {
    const shipments = { ...network.shipments, cube: Float64Array.of(25) };
    expect([...(await read('origin,destination,lb\nB,C,40', [], { ...network, shipments })).cube]).toEqual([10]);
  });
});
