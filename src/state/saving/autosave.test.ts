import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { fingerprint } from '../../engine/fingerprint';
import { newHub } from '../../engine/location/newHub';
import { randomNetwork } from '../../engine/testing/networks';
import { writeStudioFile } from '../../io/studio/studioFile';
import { fromTypedJson } from '../../io/studio/typedJson';
import { read, TERMINALS } from '../../testing/importing';
import { standInStudio } from '../../testing/standInStudio';
import { changeCandidates } from '../gestures/candidateEdits';
import { choosePlanningDay, leaveDaysOut } from '../work/dayChoice';
import { setKeyFigures } from '../work/placeholders';
import { renameNetwork } from '../work/scenarioList';
import { newWorkspace } from '../work/workspace';
import { listWork, readWork } from './database';
import { finishedPlans } from './finishedPlans';
import { storeHasAnswered, workToResume } from './status';
import * as store from './database';

const network = randomNetwork(3, { terminals: 4, hubs: 2, largest: 300 });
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

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

it('brings back the work with its plan, and solves nothing', async () => {
  const { studio: first, id } = await editedTab();
  const { studio, solves } = await tabResuming(id);
  expect(fingerprint(studio.work.workspace)).toBe(fingerprint(first.work.workspace));
  expect(fingerprint(studio.results.current.plan)).toBe(fingerprint(first.results.current.plan));
  expect(solves).toEqual([]);
});

it('keeps the candidate sites, even of a sample, in the store and in the studio file', async () => {
  const { studio: first } = standInStudio();
  await first.autosave();
  first.work.open(newWorkspace(network, true));
  await saved(first);
  const sites = [newHub(network, { latitude: 35, longitude: -90 }, '', '')];
  changeCandidates(first, 'Add a candidate', { sites });
  await saved(first);
  // Saving other work drops the samples that were never edited.
  await editedTab();
  const { studio } = await tabResuming(first.saving.getState().workId);
  expect(studio.searches.store.getState()).toMatchObject({ fromList: true, candidates: sites });
  const file = await writeStudioFile({ workspace: studio.work.workspace });
  const imported = await read({ 'work.linehaul': new Uint8Array(await file.arrayBuffer()) });
  expect(imported.saved.workspace.candidates).toEqual({ sites, areUsed: true });
});

it('lets a large import wait until the store has it', async () => {
  const { studio } = await editedTab();
  studio.work.open(newWorkspace({ ...network, name: 'large' }));
  await storeHasAnswered(studio);
  expect((await readWork(studio.saving.getState().workId)).record?.name).toBe('large');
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

it('keeps trying to save a network that was left unsaved, though the next one saves', async () => {
  const { studio, id } = await editedTab();
  const { put } = IDBObjectStore.prototype;
  const refusal = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (value, key) {
    if (key === id) throw new Error('the disk is failing.');
    return put.call(this, value, key);
  });
  studio.work.setParameter('speed', 60);
  studio.work.open(newWorkspace({ ...network, name: 'next' }));
  await saved(studio);
  expect(messages(studio)).toEqual([expect.stringMatching(/no longer open, is not saved: the disk is failing/)]);
  expect((await studio.autosave()).hasUnsavedWork).toBe(true);

  refusal.mockRestore();
  studio.work.setParameter('speed', 70);
  await saved(studio);
  expect([messages(studio), (await studio.autosave()).hasUnsavedWork]).toEqual([[], false]);
  expect((await readWork(id)).record?.scenarios?.[1].scenario.parameters.speed).toBe(60);
});

it('asks the browser to keep the store, once the planner has made something', async () => {
  const persist = vi.fn<() => Promise<boolean>>(async () => true);
  vi.stubGlobal('navigator', { storage: { persist } });
  const { studio } = standInStudio();
  await studio.autosave();
  studio.work.open(newWorkspace(network, true));
  await saved(studio);
  expect(persist).not.toHaveBeenCalled();
  for (const speed of [60, 61]) {
    studio.work.setParameter('speed', speed);
    await saved(studio);
  }
  expect(persist).toHaveBeenCalledOnce();
});

describe('a reload', () => {
  const position = { latitude: 37.5, longitude: -91.25 };
  const hubId = network.hubs[0].id;
  const hubIn = (studio) => studio.results.current.network.hubs[0];
  const never = () => new Promise(() => {});

  beforeEach(() => {
    const items = new Map();
    vi.stubGlobal('sessionStorage', {
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, text) => items.set(key, text),
      removeItem: (key) => items.delete(key),
    });
  });

  /** A tab whose page is left after a drop, while the drop is at the given stage and never gets beyond it. */
  async function leftAfterDrop(stage: 'settling' | 'writing' | 'written but not confirmed' | 'saved') {
    const { studio, id } = await editedTab();
    const { writeWork } = store;
    let isWriting = false;
    if (stage === 'settling') vi.spyOn(studio.hubs, 'nameAt').mockImplementation(never);
    else if (stage !== 'saved')
      vi.spyOn(store, 'writeWork').mockImplementationOnce(async (write) => {
        if (stage !== 'writing') await writeWork(write);
        isWriting = true;
        return never();
      });
    studio.drag.moveTo(hubId, position);
    studio.drag.drop();
    const isDropped = () => hubIn(studio).latitude === position.latitude;
    await until(() => expect(stage === 'settling' || (stage === 'saved' ? isDropped() : isWriting)).toBe(true));
    if (stage === 'saved') await saved(studio);
    const autosave = await studio.autosave();
    expect(autosave.hasUnsavedWork).toBe(stage !== 'saved');
    autosave.noteUnsavedWork();
    return id;
  }

  it.each(['settling', 'writing', 'written but not confirmed', 'saved'])('keeps a drop that is %s', async (stage) => {
    const id = await leftAfterDrop(stage);
    const { studio } = await tabResuming(id);
    await until(() => expect(hubIn(studio)).toMatchObject(position));
    await saved(studio);
    expect([studio.saving.getState().workId, messages(studio)]).toEqual([id, []]);
    expect(hubIn((await tabResuming(id)).studio)).toMatchObject(position);
  });

  const dated = async () =>
    (
      await read({
        'terminals.csv': TERMINALS,
        'hubs.csv': 'id,latitude,longitude\nH,39,-86',
        'shipments.csv': 'origin,destination,packages,date\nA,B,4,2025-03-03\nB,A,90,2025-03-04\nC,D,8,2025-03-05',
      })
    ).network;

  const CHANGES = {
    'an import': (work, baseline) => work.open(newWorkspace({ ...baseline, name: 'Another' })),
    'a planning day': (work) => choosePlanningDay(work, 'peak'),
    'a day left out': (work) => leaveDaysOut(work, ['2025-03-04']),
    'the baseline’s prices': (work) => setKeyFigures(work, { cost_per_mile: 2 }),
    'a new name': (work) => renameNetwork(work, 'Ours'),
  };

  it.each(
    Object.keys(CHANGES).flatMap((change) => [
      [change, 'has not'],
      [change, 'has'],
    ]),
  )('keeps %s whose write %s reached the store', async (change, reached) => {
    const { studio: first } = standInStudio();
    const autosave = await first.autosave();
    first.work.open(newWorkspace(await dated()));
    await saved(first);
    const { writeWork } = store;
    const written = new Promise((resolve) =>
      vi.spyOn(store, 'writeWork').mockImplementationOnce(async (write) => {
        resolve(reached === 'has' && (await writeWork(write)));
        return never();
      }),
    );
    CHANGES[change](first.work, first.work.workspace.baseline);
    await written;
    autosave.noteUnsavedWork();

    const { studio } = await tabResuming(workToResume());
    expect([fingerprint(studio.work.workspace), messages(studio)]).toEqual([fingerprint(first.work.workspace), []]);
    const { studio: later } = await tabResuming(workToResume());
    expect(fingerprint(later.work.workspace)).toBe(fingerprint(first.work.workspace));
  });

  it('keeps the drop when it comes again before the terminals are assigned', async () => {
    const id = await leftAfterDrop('settling');
    const { studio: hasty } = standInStudio();
    vi.spyOn(hasty.drag, 'moveTo').mockReturnValue(false);
    await (await hasty.autosave()).resume(id);
    (await hasty.autosave()).noteUnsavedWork();
    const { studio } = await tabResuming(id);
    await until(() => expect(hubIn(studio)).toMatchObject(position));
  });

  it('saves the drop as a copy where another tab has saved meanwhile', async () => {
    const id = await leftAfterDrop('writing');
    const database = await openDB('linehaul-studio');
    const theirs = { ...(await database.get('work', id)), revision: 'theirs' };
    await database.put('work', theirs, id);
    const { studio } = await tabResuming(id);
    expect(hubIn(studio)).toMatchObject(position);
    expect(messages(studio)).toEqual([expect.stringContaining('saved apart')]);
    expect((await readWork(id)).record).toEqual(theirs);
  });
});

it('opens work with a time zone that this browser does not know, and plans it', async () => {
  const terminals = network.terminals.with(0, { ...network.terminals[0], timezone: 'America/Not_Yet_Named' });
  const { studio: first } = standInStudio();
  await first.autosave();
  first.work.open(newWorkspace({ ...network, terminals }));
  await saved(first);
  const { studio } = await tabResuming(first.saving.getState().workId);
  expect(studio.work.workspace.baseline.terminals).toEqual(terminals);
});

it.each([
  { format: 1, whatIf: 'What-if 1', parameters: { sort_capacity_policy: 'ignore' }, leastPlans: 3 },
  { format: 2, whatIf: 'Relays', parameters: { relays: 'any' }, leastPlans: 2 },
  { format: 3, whatIf: 'Round a closed lane', parameters: { relays: 'any' }, leastPlans: 2 },
])(
  'opens a format $format browser store whole, with every plan',
  async ({ format, whatIf, parameters, leastPlans }) => {
    const file = new URL(`./fixtures/format-${format}-store.json.gz`, import.meta.url);
    const text = gunzipSync(readFileSync(file)).toString();
    const stores = fromTypedJson(text);
    await listWork();
    const database = await openDB('linehaul-studio');
    for (const [store, rows] of Object.entries(stores))
      for (const [key, value] of rows) await database.put(store, value, key);
    const [[id, record]] = stores.work;

    const { studio, solves } = await tabResuming(id);
    const { workspace } = studio.work;
    expect(workspace.scenarios.map(({ name }) => name)).toEqual(['Baseline', whatIf]);
    expect(workspace.scenarios).toMatchObject(record.scenarios);
    expect(workspace.baseline).toMatchObject(stores.networks[0][1]);
    expect(studio.results.current.network.parameters).toMatchObject(parameters);
    const totals = (plans) => plans.map(({ cost }) => cost.total).sort();
    await until(() =>
      expect(totals(finishedPlans(studio.plans, workspace).map(({ plan }) => plan))).toEqual(
        totals(stores.plans.map(([, plan]) => plan)),
      ),
    );
    expect(stores.plans.length).toBeGreaterThanOrEqual(leastPlans);
    expect(solves).toEqual([]);
  },
);
