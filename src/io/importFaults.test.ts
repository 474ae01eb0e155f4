import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { buildModel } from '../engine/network/model';
import { networkBytes } from '../testing/sharedData';
import { network as networkSchema } from './studio/networkSchema';
import { answering, read, TERMINALS, workbook } from '../testing/importing';

const flows = (rows) => ({ 'terminals.csv': TERMINALS, 'flows.csv': `from,to,packages\n${rows}` });
const terminals = (rows) => ({ 'terminals.csv': TERMINALS + rows });
const many = (count) => `id,lat,lon\n${Array.from({ length: count }, (_, at) => `S${at},40,-90`).join('\n')}`;

test.each([
  [
    flows('A,B,70\nA,Chicgo IL,20\nChicgo IL,B,10'),
    /flows.csv, row 3, column "to": unknown terminal "Chicgo IL", with 30 packages. Did you mean "Chicago, IL"\?\nIn all, 30 packages \(30% of/,
  ],
  [{ ...flows('A,H,1'), 'hubs.csv': 'id,lat,lon\nH,40,-90' }, /That is a hub/],
  [
    { 'terminals.csv': TERMINALS, 'flows.csv': ',X,B,C,D\nB,5,0,1,1\nC,5,1,0,1' },
    /unknown terminal "X", with 10 packages/,
  ],
  [flows('A,B,1\nA,C,-5'), /flows.csv, row 3, column "packages": "-5" is negative/],
  [flows('A,B,n/a'), /row 2, column "packages": "n\/a" is not a number/],
  [flows('A,B,3e9'), /more than 2,147,483,647 packages a day from "A" to "B"/],
  [flows('A,B,3 kg\nA,C,4 lb'), /"4 lb" is in lb, and others are in kg/],
  [
    { 'terminals.csv': TERMINALS, 'flows.csv': 'from,packages\nA,1' },
    /flows.csv, row 1: no column for the destination/,
  ],
  [
    { 'terminals.csv': TERMINALS, 'x.csv': 'p,q,r\n1,2,3\n4,5,6\n7,8,9' },
    /No table of freight was found, and x.csv was not recognised/,
  ],
  [{ ...flows('Dallas,A,1'), ...terminals('E,"Dallas, GA",33.9,-84.8') }, /"Dallas" could be "D" or "E"/],
  [{ ...flows('E,A,4'), ...terminals('E,,,') }, /terminals.csv, row 6: "E" has no position, and has 4 packages/],
  [terminals('B,Other,40,-90'), /terminals.csv, row 6, column "id": duplicate id "B", already used in row 3/],
  [terminals('E,Reno,-119.8,39.5'), /row 6, column "latitude": "E" has latitude -119.8.*look swapped/],
  [terminals('E,Miami,-80.2,25.8'), /row 6.*look swapped/],
  [terminals('E,Memphis,35.1,90.0'), /row 6.*longitude seems to have the wrong sign/],
  [terminals('E,Unknown,0,0'), /row 6.*position that is not known/],
  [terminals('\nHubs\nid,name,latitude,longitude\nH,Hub,40,-90'), /row 7 starts a second table/],
  [terminals('E,Half,35.1,'), /row 6, column "longitude": the longitude is missing/],
  [{ 'sites.csv': 'id,x,y\nA,512000,4100000' }, /Give them in degrees/],
  [
    { 'terminals.csv': 'id,lat,lon,current_hub\nA,40,-90,H10', 'hubs.csv': 'id,lat,lon\nH01,40,-90' },
    /column "current_hub": unknown hub "H10". Did you mean "H01"/,
  ],
  [
    { ...terminals(''), 'distances.csv': 'from,to,miles\nA,B,1000\nA,B,1100' },
    /row 3: the distance from "A" to "B" is given twice/,
  ],
  [
    { ...terminals(''), 'parameters.csv': 'name,value\nspeed,50\ntrailer_capcity,5' },
    /row 3: unknown parameter "trailer_capcity". Did you mean trailer_capacity/,
  ],
  [
    { ...terminals(''), 'parameters.csv': 'name,value\ntrailers_per_truck,4' },
    /row 2, column "value": trailers_per_truck must be a whole number from 1 to 3/,
  ],
  [{ 'terminals.csv': many(3001) }, /more than 3,000 terminals/],
  [{ ...terminals(''), 'hubs.csv': many(151) }, /more than 150 hubs/],
  [flows('\n'.repeat(5_000_001)), /more than 5 million rows/],
])('a fault is named with its place and its fix (%#)', async (files, message) => {
  await expect(read(files)).rejects.toThrow(message);
});

test('a file that swells past 250 MB is refused', async () => {
  const member = gzipSync(Buffer.alloc(10e6, ' '));
  await expect(read({ 'flows.csv.gz': Buffer.concat(Array(26).fill(member)) })).rejects.toThrow(
    'more than 250 MB unpacked',
  );
});

test('the most terminals and hubs are accepted', async () => {
  const { network } = await read({ 'terminals.csv': many(3000), 'hubs.csv': many(150).replaceAll('S', 'H') });
  expect([network.terminals.length, network.hubs.length]).toEqual([3000, 150]);
});

test('a table with its coordinates swapped throughout is asked about', async () => {
  const { network } = await answering(
    { 'terminals.csv': TERMINALS.replace('latitude,longitude', 'longitude,latitude') },
    /Swap/,
  );
  expect(network.terminals[0]).toMatchObject({ latitude: 33.75, longitude: -84.39 });
});

test('damaged files give a valid network or an input error, and never a crash', async () => {
  const text = (content) => new TextEncoder().encode(content);
  const more = {
    'km.csv': text(',,T1,T2,H01\nName,Id,,,\nx,T1,0,4500,1400\ny,T2,4500,0,3500'),
    'parameters.csv': text('name,value\nspeed,55\nempties,none'),
    'book.xlsx': workbook({
      Notes: [
        ['a', 'b'],
        ['c', 1],
      ],
    }),
  };
  const whole = [...networkBytes('tiny').map(({ name, bytes }) => [name, bytes]), ...Object.entries(more)];
  const insert = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(',', ';', '\n', '"', '-', '.', '1e999', 'Total', '\nTotal,,\n', ',,,,', '__proto__').map(text),
  );
  const damage = fc.record({
    file: fc.nat(whole.length - 1),
    at: fc.oneof(fc.nat(70), fc.nat(3000)),
    cut: fc.oneof(fc.nat(8), fc.nat(800)),
    insert,
  });
  await fc.assert(
    fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 3 }), async (damages) => {
      const files = Object.fromEntries(whole);
      for (const { file, at, cut, insert: added } of damages) {
        const [name] = whole[file];
        const start = at % (files[name].length + 1);
        files[name] = Buffer.concat([files[name].subarray(0, start), added, files[name].subarray(start + cut)]);
      }
      const outcome = await read(files).then(
        ({ network }) =>
          networkSchema.safeParse(network).success && buildModel(network).milesToHub.every(Number.isFinite)
            ? 'valid'
            : 'invalid',
        (error) =>
          error.name === 'InputError' && !/undefined|NaN|\[object/.test(error.message) ? 'refused' : error.stack,
      );
      expect(['valid', 'refused']).toContain(outcome);
    }),
    { seed: 5, numRuns: 200 },
  );
});
