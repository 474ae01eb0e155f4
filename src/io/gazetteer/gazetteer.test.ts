import { expect, test } from 'vitest';
import { installedGazetteer } from '../../cli/installedGazetteer';
import { Gazetteer } from './gazetteer';

const gazetteer = installedGazetteer();

test.each([
  [35.6, -88.7, 'Jackson, TN'],
  [41.93, -87.73, 'Chicago, IL'],
  [45.7, 4.9, 'Lyon, France'],
  [30.01, -89.99, 'New Orleans, LA'],
  [0, -30, undefined],
])('%s, %s is near %s', async (latitude, longitude, label) => {
  expect((await gazetteer.nearest({ latitude, longitude }))?.label).toBe(label);
});

test.each([
  ['jackson tennessee', 'Jackson, TN'],
  ['Saint Louis, MO', 'St. Louis, MO'],
  ['Ontario, CA', 'Ontario, CA'],
  ['Toronto, CA', 'Toronto, ON'],
  ['Muenchen, Deutschland', 'Munich, Germany'],
  ['Mem', 'Memphis, TN'],
  ['38301', 'Jackson, TN'],
  ['35.6 -88.8', '35.6000, -88.8000'],
  [`88°48'W 35°36'N`, '35.6000, -88.8000'],
  ['95, 10', undefined],
  ['Jackson, Narnia', undefined],
])('a search for %s gives %s', async (query, label) => {
  expect((await gazetteer.search(query))[0]?.label).toBe(label);
});

test('a file is loaded once, and again after a failure', async () => {
  const asked = [];
  const flaky = new Gazetteer(async (file) =>
    asked.push(file) === 1 ? Promise.reject(new Error('offline')) : '\n12345\tX\tNY\tUS\t0\t1\t2\n',
  );
  await expect(flaky.atZip('12345')).rejects.toThrow('offline');
  expect([(await flaky.atZip('12345'))?.label, await flaky.atZip('12346'), asked]).toEqual([
    'X, NY',
    undefined,
    ['zip-1.txt', 'zip-1.txt'],
  ]);
});
