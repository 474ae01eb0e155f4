import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { afterEach, expect, it, vi } from 'vitest';
import { fingerprint } from '../../engine/scenario/fingerprint';
import { randomNetwork } from '../../engine/testing/networks';
import { fromTypedJson } from '../../io/studio/typedJson';
import { standInStudio } from '../../testing/standInStudio';
import { newWorkspace } from '../work/workspace';
import { listWork, readWork } from './database';
import { finishedPlans } from './finishedPlans';

const network = randomNetwork(3, { terminals: 8, hubs: 3 });
const until = (check) => vi.waitFor(check, { interval: 2, timeout: 20_000 });
const messages = (studio) => studio.notices.store.getState().map(({ message }) => message);
const saved = (studio) =>
  until(() =>
    expect([studio.results.current.status, studio.saving.getState()]).toMatchObject([
      'finished',
      { state: 'saved', atRisk: false },
    ]),
  );

async function editedTab() {
  const { studio } = standInStudio();
  await studio.autosave();
  studio.work.open(newWorkspace(network));
  studio.work.setParameter('sort_cost', 1);
  await saved(studio);
  return { studio, id: studio.saving.getState().workId! };
}

async function tabResuming(id) {
  const tab = standInStudio();
  expect(await (await tab.studio.autosave()).resume(id)).toBe(true);
  await saved(tab.studio);
  return tab;
}

afterEach(() => void vi.restoreAllMocks());

it('brings back the work with its plan, and solves nothing', async () => {
  const { studio: first, id } = await editedTab();
  const { studio, solves } = await tabResuming(id);
  expect(fingerprint(studio.work.workspace)).toBe(fingerprint(first.work.workspace));
  expect(fingerprint(studio.results.current.plan)).toBe(fingerprint(first.results.current.plan));
  expect(solves).toEqual([]);
});

it('saves the second of two tabs that edit one network as a copy', async () => {
  const { studio: first, id } = await editedTab();
  const { studio: second } = await tabResuming(id);
  first.work.setParameter('speed', 60);
  await until(() => expect(messages(second)).toEqual([expect.stringContaining('changed in another tab')]));
  second.work.setParameter('speed', 70);
  await saved(second);
  const copyId = second.saving.getState().workId!;
  const speedIn = async (one) => (await readWork(one)).record?.scenarios?.[1].scenario.parameters.speed;
  expect([await speedIn(id), await speedIn(copyId)]).toEqual([60, 70]);
});

it('says that the work is at risk while the store refuses it, and saves it once the store is back', async () => {
  const { studio, id } = await editedTab();
  const refusal = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('Full', 'QuotaExceededError');
  });
  studio.work.setParameter('speed', 60);
  await until(() => expect(studio.saving.getState()).toMatchObject({ state: 'failed', atRisk: true }));
  expect(messages(studio)).toEqual([
    expect.stringMatching(/^Your work is not being saved: the browser's storage is full/),
  ]);
  refusal.mockRestore();
  studio.work.setParameter('speed', 61);
  await saved(studio);
  expect(messages(studio)).toEqual([]);
  expect((await readWork(id)).record?.scenarios?.[1].scenario.parameters.speed).toBe(61);
});

it('opens a format 1 browser store whole, with every plan', async () => {
  const text = gunzipSync(readFileSync(new URL('./fixtures/format-1-store.json.gz', import.meta.url))).toString();
  const stores = fromTypedJson(text);
  await listWork();
  const database = await openDB('linehaul-studio');
  for (const [store, rows] of Object.entries(stores))
    for (const [key, value] of rows) await database.put(store, value, key);
  const [[id, record]] = stores.work;

  const { studio, solves } = await tabResuming(id);
  const { workspace } = studio.work;
  expect(workspace.scenarios.map(({ name }) => name)).toEqual(['Baseline', 'What-if 1']);
  expect(workspace.scenarios).toMatchObject(record.scenarios);
  expect(workspace.baseline).toMatchObject(stores.networks[0][1]);
  expect(studio.results.current.network.parameters.sort_capacity_policy).toBe('ignore');
  const totals = (plans) => plans.map(({ cost }) => cost.total).sort();
  await until(() =>
    expect(totals(finishedPlans(studio.plans, workspace).map(({ plan }) => plan))).toEqual(
      totals(stores.plans.map(([, plan]) => plan)),
    ),
  );
  expect(stores.plans.length).toBeGreaterThan(2);
  expect(solves).toEqual([]);
});
