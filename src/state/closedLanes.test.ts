import { expect, test, vi } from 'vitest';
import { randomNetwork, withTermTable } from '../engine/testing/networks';
import { standInStudio } from '../testing/standInStudio';
import { setLaneTerms, setPromise } from './gestures/termEdits';
import { describeChanges } from './work/changes';
import { newWorkspace } from './work/workspace';

const network = randomNetwork(3, { terminals: 8, hubs: 3 });
const [first, second] = [...new Set(network.terminals.map(({ currentHub }) => currentHub))].map((id) =>
  network.hubs.find((hub) => hub.id === id),
);

function open(baseline) {
  const { studio } = standInStudio();
  const isSettled = ({ status, service }) => status !== 'finished' || service !== undefined;
  const reaches = (status) =>
    vi.waitFor(
      () => expect([studio.results.current.status, isSettled(studio.results.current)]).toEqual([status, true]),
      { interval: 2, timeout: 20_000 },
    );
  studio.work.open(newWorkspace(baseline));
  return { studio, reaches };
}

test('a closed lane that leaves no plan is named, the last plan stays, and Undo brings it back', async () => {
  const { studio, reaches } = open(network);
  await reaches('finished');
  const { plan } = studio.results.current;
  const { total } = studio.headline.store.getState();
  setLaneTerms(studio, first, second, { closed: true });
  await reaches('blocked');
  studio.work.setParameter('sort_cost', 1);
  await reaches('blocked');
  expect(studio.results.current.plan).toBeUndefined();
  expect(studio.results.current.lastPlan.plan).toBe(plan);
  expect(studio.headline.store.getState()).toMatchObject({ total, provisional: true });
  const [notice, ...others] = studio.notices.store.getState();
  expect([notice.message, others]).toEqual([expect.stringContaining(`${first.id} → ${second.id}`), []]);

  studio.view.select({ kind: 'hub', id: first.id });
  expect(studio.contour.store.getState().subject).toBeUndefined();
  expect(studio.drag.moveTo(first.id, second)).toBe(false);

  notice.action.run();
  studio.work.undo();
  await reaches('finished');
  expect(studio.results.current.plan).toBe(plan);
  expect(studio.notices.store.getState().filter(({ tone }) => tone === 'error')).toEqual([]);
});

test('a network that opens with no plan is mended in place, so that there is a baseline to compare with', async () => {
  const { studio, reaches } = open(withTermTable(network, { [`${first.id}>${second.id}`]: { closed: true } }));
  await reaches('blocked');
  expect(studio.results.current.lastPlan).toBeUndefined();
  setLaneTerms(studio, first, second, { closed: false });
  await reaches('finished');
  expect(studio.work.workspace.scenarios).toHaveLength(1);
});

test('terms and promises are listed among the changes, and a promise changes the service level', async () => {
  const { studio, reaches } = open(network);
  await reaches('finished');
  const { study: before, service } = studio.results.current;
  const [one, other] = network.terminals;
  for (const to of network.terminals.slice(1)) setPromise(studio, one, to, { hours: 0.5 });
  await reaches('finished');
  expect(studio.results.current.service.serviceLevel).toBeLessThan(service.serviceLevel);
  setLaneTerms(studio, one, other, { closed: true }, true);
  setLaneTerms(studio, first, second, { truckCost: 99.5, hours: 7 });
  expect(describeChanges(before, studio.results.current.study, () => undefined).slice(0, 5)).toEqual([
    `Lane ${first.id} hub to ${second.id} hub: truck cost not set → $99.50`,
    `Lane ${first.id} hub to ${second.id} hub: time not set → 7 h`,
    'Lane T1 to T2 closed',
    'Lane T2 to T1 closed',
    'Promise from T1 to T2: not set → 0.5 h',
  ]);
});
