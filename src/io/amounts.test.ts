import { describe, expect, test } from 'vitest';
import { answering, flowsOf, read, TERMINALS } from '../testing/importing';

const withFlows = (text) => ({ 'terminals.csv': TERMINALS, 'loads.csv': text });
const column = (header, ...cells) => withFlows([`from,to,${header}`, ...cells.map((cell) => `A,B,${cell}`)].join('\n'));

describe('the amount', () => {
  test.each([
    ['Load No.', 17, 412],
    ['Load Number', 70_001, 70_002],
    ['Load', 70_001, 70_009],
    ['Pallet #', 1, 2],
    ['Parcel', 940_011_189_922, 420_381_189_205],
    ['Freight', '$2100', '$950'],
    ['Freight (USD)', 2100, 950],
    ['Amount', '2100.00', '950.50'],
    ['Freight bill', 2100, 950],
  ])('is never %s', async (...table) => {
    expect(flowsOf((await answering(column(...table), /each row/)).network)).toEqual({ 'A>B': 2 });
  });

  test.each(['# of pallets', 'No. of pieces', 'Pallets #', 'Loads', 'Amount'])('may be %s', async (header) => {
    expect(flowsOf((await read(column(header, 3, 12))).network)).toEqual({ 'A>B': 15 });
  });

  test('is named in a note, and passes over money', async () => {
    const { network, notes } = await read(column('Freight,Weight', '$20,3'));
    expect(flowsOf(network)).toEqual({ 'A>B': 3 });
    expect(notes.join()).toContain('column "Weight" was read as the amount');
  });

  test.each(['Weight,WeightUnit', 'Gross Wt,Wt UM', 'Weight,Basis', 'Qty,Qty UOM'])(
    'under %s is converted to one unit',
    async (headers) => {
      const { network } = await answering(column(headers, '1000,LBS', '100,kg'), /to kg/);
      expect([flowsOf(network), network.parameters.freight_unit]).toEqual([{ 'A>B': 554 }, 'kg']);
    },
  );

  test('in pieces is not troubled by the units of a weight', async () => {
    expect(flowsOf((await read(column('Pieces,Weight,Weight UOM', '1,5,LB', '2,5,KG'))).network)).toEqual({ 'A>B': 3 });
  });

  test('under a header that the planner names and no table has is refused', async () => {
    await expect(read(column('Pieces', 1), [{ setting: 'column', value: 'packages=Wieght' }])).rejects.toThrow(
      'No table has a column "Wieght"',
    );
    const { notes } = await read(column('Pieces,Rate', '1,2'), [{ setting: 'column', value: 'fixed_cost=Rate' }]);
    expect(notes.join()).toContain('"Rate" was not used as fixed_cost: a table of shipments has none');
  });
});

describe('legs', () => {
  test('are joined in any order of the rows, but not out and back', async () => {
    const rows = '7,3,C,D,5\n8,1,A,B,2\n7,1,A,B,5\n8,2,B,A,2\n7,2,B,C,5';
    const { network } = await read(withFlows(`PRO #,Leg Seq,from,to,packages\n${rows}`));
    expect(flowsOf(network)).toEqual({ 'A>D': 5, 'A>B': 2, 'B>A': 2 });
  });

  test('that no column numbers are offered to be joined', async () => {
    const files = withFlows('Tracking Number,from,to,packages\nZ1,B,C,5\nZ1,A,B,5');
    const { network, offers } = await read(files);
    expect(flowsOf(network)).toEqual({ 'A>B': 5, 'B>C': 5 });
    expect(flowsOf((await read(files, offers[0].choices[0].corrections)).network)).toEqual({ 'A>C': 5 });
  });
});

describe('the road factor', () => {
  // The straight lines are 937, 587 and 848 miles.
  const files = { 'terminals.csv': TERMINALS, 'distances.csv': 'from,to,miles\nA,B,1312\nA,C,822\nB,C,1187' };

  test('is fitted to the given distances, with a note', async () => {
    const { network, notes } = await read(files);
    expect(network.parameters.road_factor).toBe(1.4);
    expect(notes.join()).toContain('road_factor was fitted to 3 given distances');
  });

  test('stays as it was set', async () => {
    expect(
      (await read({ ...files, 'parameters.csv': 'name,value\nroad_factor,1.2' })).network.parameters.road_factor,
    ).toBe(1.2);
  });
});
