import { expect, it, vi } from 'vitest';
import { installedGazetteer } from '../../cli/installedGazetteer';
import { newHub } from '../../engine/location/newHub';
import { randomNetwork } from '../../engine/testing/networks';
import { standInStudio } from '../../testing/standInStudio';
import { newWorkspace } from '../work/workspace';
import { listCandidates } from './candidateEdits';

const network = randomNetwork(3, { terminals: 8, hubs: 3 });
const [hub, other] = network.hubs;
const until = (check) => vi.waitFor(check, { interval: 2, timeout: 20_000 });
const SEA = { latitude: -10, longitude: -30 };
const TIBET = { latitude: 35, longitude: 90 };

async function opened(hubs = network.hubs) {
  const { studio } = standInStudio();
  studio.work.open(newWorkspace({ ...network, hubs }));
  await until(() => expect(studio.results.current.status).toBe(hubs.length > 0 ? 'finished' : 'no-hubs'));
  return studio;
}

const WAYS = {
  dropped: async (studio, position) => {
    studio.drag.moveTo(hub.id, position);
    studio.drag.drop();
    await until(() => expect(studio.drag.store.getState().drag).toBeUndefined());
  },
  moved: (studio, position) => studio.hubs.move(hub.id, position),
  added: (studio, position) => studio.hubs.add(position),
  'added as the first': (studio, position) => studio.hubs.add(position),
  'moved while closed': (studio, position) => studio.hubs.move(other.id, position),
};

it.each(Object.keys(WAYS))('a hub is not %s at sea or far outside the network, but is on land near it', async (way) => {
  const studio = await opened(way === 'added as the first' ? [] : network.hubs);
  if (way === 'moved while closed') await studio.hubs.close(other.id);
  const before = studio.work.workspace;
  for (const position of [SEA, TIBET]) await WAYS[way](studio, position);
  expect(studio.work.workspace).toBe(before);
  expect(studio.notices.store.getState().map(({ message }) => message)).toEqual([
    expect.stringContaining('at sea'),
    expect.stringContaining('far outside the network'),
  ]);
  await WAYS[way](studio, { latitude: 35, longitude: -90 });
  expect(studio.results.current.study.scenario.hubs).toMatchObject([{ latitude: 35, longitude: -90 }]);
});

it('typing a hub’s own place is no edit, and typing it out and back leaves no change', async () => {
  const studio = await opened();
  const { study } = studio.results.current;
  const home = { latitude: hub.latitude, longitude: hub.longitude };
  await studio.hubs.move(hub.id, home);
  expect(studio.work.store.getState().past).toEqual([]);
  await studio.hubs.move(hub.id, { latitude: 30, longitude: -100 });
  await studio.hubs.move(hub.id, home);
  expect(studio.results.current.study.scenario).toBe(study.scenario);
});

it('a list of candidates keeps only the sites where a hub may stand, and names the others', async () => {
  const studio = await opened();
  const sites = Object.entries({ Memphis: { latitude: 35, longitude: -90 }, Raft: SEA, Slip: TIBET }).map(
    ([name, position]) => newHub(network, position, name, name),
  );
  expect(await listCandidates(studio, sites)).toEqual([
    'Left out for being at sea: Raft.',
    'Left out for being far outside the network: Slip.',
  ]);
  expect(studio.searches.store.getState()).toMatchObject({ fromList: true, candidates: [sites[0]] });
  studio.work.undo();
  expect(studio.searches.store.getState()).toMatchObject({ fromList: false, candidates: [] });
});

it('a town on the shore counts as land, and the water off it does not', async () => {
  const gazetteer = installedGazetteer();
  const [city] = await gazetteer.search('Atlantic City, NJ');
  expect([await gazetteer.isInTown(city), await gazetteer.isInTown({ ...city, longitude: -74.2 })]).toEqual([
    true,
    false,
  ]);
});
