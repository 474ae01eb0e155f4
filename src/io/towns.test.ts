import { expect, test } from 'vitest';
import { installedGazetteer } from '../cli/installedGazetteer';
import { answering, flowsOf, milesOf, read, TERMINALS } from '../testing/importing';

const gazetteer = installedGazetteer();
const lanes = (...rows) => ({ 'lanes.csv': ['Origin;Destination;Pallets', ...rows].join('\n') });

test.each([
  ['N Little Rock, AR', 'North Little Rock, AR'],
  ['So. Bend IN', 'South Bend, IN'],
  ['E St Louis, IL', 'East Saint Louis, IL'],
  ['Colorado Spgs, CO', 'Colorado Springs, CO'],
  ['Mt.Vernon, IL', 'Mount Vernon, IL'],
  ['Frankfurt/Main', 'Frankfurt am Main, Germany'],
  ['Frankfurt a. M.', 'Frankfurt am Main, Germany'],
  ['Frankfurt/Oder', 'Frankfurt (Oder), Germany'],
  ['Memphis/TN', 'Memphis, TN'],
])('%s is found', async (text, label) => {
  expect((await gazetteer.named(text))[0].label).toBe(label);
});

test('the spellings of a town are one terminal, in any order of the rows', async () => {
  const rows = ['Birmingham, AL;Ft. Worth, TX;1', 'BIRMINGHAM;Fort Worth, Texas;2', 'Birmingham Alabama;Ft Worth;4'];
  for (const files of [lanes(...rows), lanes(...rows.toReversed())])
    expect(flowsOf((await read(files)).network)).toEqual({ 'Birmingham, AL>Fort Worth, Texas': 7 });
});

test('a small town with an abbreviation and a state is placed beyond doubt', async () => {
  const { network, doubts } = await read(lanes('Mt. Vernon, IL;W Memphis AR;1'));
  expect([network.terminals.map(({ latitude }) => Math.round(latitude)), doubts]).toEqual([[38, 35], []]);
});

test('a bare name does not join a smaller namesake, nor a depot its town', async () => {
  const { network } = await read(lanes('Portland;Portland, ME;1', 'Chicago Depot;Chicago, IL;2'));
  expect(network.terminals).toHaveLength(4);
});

test('freight finds a listed terminal under another spelling', async () => {
  const terminals = 'id,name,lat,lon\n1,"Mount Vernon, IL",38.3,-88.9\n2,North Little Rock,34.8,-92.3';
  const { network } = await read({ 'terminals.csv': terminals, ...lanes('Mt. Vernon, Illinois;N Little Rock;3') });
  expect(flowsOf(network)).toEqual({ '1>2': 3 });
});

test('twin towns are two terminals, while a code that serves both is one', async () => {
  const towns =
    'Origin,Origin State,Destination,Destination State,Pallets\nBristol,TN,Bristol,VA,5\nBristol,Tennessee,Dallas,TX,1';
  expect(Object.values(flowsOf((await read({ 'lanes.csv': towns })).network)).toSorted()).toEqual([1, 5]);
  const coded =
    'Origin,Origin City,Origin State,Destination,Pallets\nKCY,Kansas City,MO,Dallas TX,5\nKCY,Kansas City,KS,Dallas TX,1';
  expect(flowsOf((await read({ 'lanes.csv': coded })).network)).toEqual({ 'KCY>Dallas TX': 6 });
});

test('shippers and consignees can be gathered by town', async () => {
  const files = {
    'bills.csv': `Shipper Name,Shipper City,Shipper State,Consignee Name,Consignee City,Consignee State,Pallets
Acme,St. Louis,MO,Best Foods,Denver,CO,1
Bolt Inc,Saint Louis,MO,Corner Shop,Denver,CO,2`,
  };
  const [{ message, choices }] = (await read(files)).offers;
  expect(message).toContain('4 names in 2 towns');
  const gathered = await read(files, choices[0].corrections);
  expect(flowsOf(gathered.network)).toEqual({ 'Saint Louis, MO>Denver, CO': 3 });
  expect(gathered.offers).toEqual([]);
});

test('coordinates that lie in their countries only when swapped are asked about', async () => {
  const sites = 'id,country,lat,lon\nA,Germany,13.4,52.5\nB,Germany,11.6,48.1\nC,Poland,21.0,52.2';
  const { network } = await answering({ 'terminals.csv': sites }, /Swap/);
  expect(network.terminals[0]).toMatchObject({ latitude: 52.5, longitude: 13.4 });
});

test('a distance of 0 between distant sites is left out, and one far too short is named', async () => {
  const { network, notes } = await read({ 'terminals.csv': TERMINALS, 'distances.csv': 'from,to,miles\nA,B,0\nA,C,7' });
  expect(milesOf(network)).toEqual({ 'A>C': 7 });
  expect(notes.join()).toMatch(/zeros between sites.*from row 2.*row 3: the distance is under half/);
});
