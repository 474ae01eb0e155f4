import { expect, test, vi } from 'vitest';
import { sketchNetwork } from '../../engine/testing/networks';
import { standInStudio } from '../../testing/standInStudio';
import { newWorkspace } from '../work/workspace';

// K stands on A's spot, but is not in its building.
const network = sketchNetwork({
  terminals: [
    { id: 'A', name: 'Alton', currentHub: 'K' },
    { id: 'B', name: 'Benton', longitude: -92, currentHub: 'K' },
  ],
  hubs: [{ id: 'K' }],
  shipments: [
    ['A', 'B', 300],
    ['B', 'A', 300],
  ],
});

async function opened() {
  const { studio } = standInStudio();
  const finished = () =>
    vi.waitFor(
      () => expect([studio.results.current.status, studio.drag.store.getState().drag]).toEqual(['finished', undefined]),
      { interval: 2, timeout: 20_000 },
    );
  studio.work.open(newWorkspace(network));
  await finished();
  const hubs = () => studio.results.current.network.hubs.map(({ id, name, terminal }) => [id, name, terminal]);
  return { studio, finished, hubs, selection: () => studio.view.store.getState().selection };
}

test('a terminal becomes a hub in one step, with the hub on its spot or a new one, and is then selected as that hub', async () => {
  const { studio, finished, hubs, selection } = await opened();
  await studio.hubs.makeHub('A');
  await finished();
  expect([hubs(), studio.results.current.plan.cost.sorting]).toEqual([[['K', 'Alton', 'A']], 0]);
  await studio.hubs.makeHub('B');
  expect(hubs()[1]).toEqual(['N1', 'Benton', 'B']);

  studio.work.undo();
  studio.view.select({ kind: 'terminal', id: 'B' });
  expect(selection()).toEqual({ kind: 'terminal', id: 'B' });
  studio.work.redo();
  expect(selection()).toEqual({ kind: 'hub', id: 'N1' });

  await finished();
  await studio.hubs.close('N1');
  await finished();
  await studio.hubs.makeHub('B');
  expect(hubs()[1]).toEqual(['N1', 'Benton', 'B']);
});

test('a hub dropped on a terminal joins its building and takes its name, and leaves when it is moved', async () => {
  const { studio, finished, hubs } = await opened();
  studio.drag.moveTo('K', { latitude: 38, longitude: -92 });
  studio.drag.drop();
  await finished();
  expect(hubs()).toEqual([['K', 'Benton', 'B']]);
  await studio.hubs.move('K', { latitude: 38, longitude: -91 });
  expect(hubs()).toEqual([['K', 'Somewhere', undefined]]);
});
