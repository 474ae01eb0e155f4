import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Network } from '../../engine/network/network';
import type { Plan } from '../../engine/plan/plan';
import { FORMAT_VERSION } from '../../io/studio/savedWork';
import type { Workspace } from '../work/workspace';

/** A workspace without its network, which is large and seldom changes. */
export interface WorkRecord extends Omit<Workspace, 'baseline'> {
  readonly version: number;
  /** New with each edit saved. A tab may write only over the revision that it knows. */
  readonly revision: string;
  readonly savedAt: number;
  readonly name: string;
  /** A sample as it came: nothing is lost with it. */
  readonly untouched: boolean;
}

interface Stores extends DBSchema {
  work: { key: string; value: WorkRecord };
  networks: { key: string; value: Network };
  plans: { key: [workId: string, studyKey: string]; value: object };
}

const OPENING_MILLISECONDS = 10_000;
let opening: Promise<IDBPDatabase<Stores>> | undefined;

function database(): Promise<IDBPDatabase<Stores>> {
  const forget = (): void => void (opening = undefined);
  opening ??= new Promise<IDBPDatabase<Stores>>((resolve, reject) => {
    setTimeout(() => reject(new Error("the browser's store does not answer.")), OPENING_MILLISECONDS);
    const opened: Promise<IDBPDatabase<Stores>> = openDB<Stores>('linehaul-studio', 1, {
      upgrade: (fresh) => (['work', 'networks', 'plans'] as const).forEach((store) => fresh.createObjectStore(store)),
      blocking: () => void opened.then((open) => open.close()).finally(forget),
      terminated: forget,
    });
    opened.then(resolve, reject);
  });
  opening.catch(forget);
  return opening;
}

/** Arrays sort after every text, so this spans all the plans of one work. */
const plansOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

/** What is stored under an id, unchecked. */
export async function readWork(id: string): Promise<{ record?: Partial<WorkRecord>; baseline?: unknown }> {
  const transaction = (await database()).transaction(['work', 'networks']);
  const [record, baseline] = await Promise.all([
    transaction.objectStore('work').get(id),
    transaction.objectStore('networks').get(id),
  ]);
  return { record, baseline };
}

export async function listWork(): Promise<{ id: string; record?: Partial<WorkRecord> }[]> {
  const { store } = (await database()).transaction('work');
  const [ids, records] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return ids.map((id, at) => ({ id, record: records[at] }));
}

export interface Write {
  readonly id: string;
  readonly workspace: Workspace;
  readonly record: Pick<WorkRecord, 'revision' | 'savedAt' | 'name' | 'untouched'>;
  /** The revision that this tab last read or wrote, with its network. */
  readonly over?: { readonly revision: string; readonly baseline: Network };
}

/** Checks and writes in one transaction, so that of two tabs only one can follow a given revision. */
export async function writeWork({
  id,
  workspace,
  record,
  over,
}: Write): Promise<'written' | 'created' | 'newer-exists'> {
  const transaction = (await database()).transaction(['work', 'networks'], 'readwrite');
  const write = async (): ReturnType<typeof writeWork> => {
    const stored = await transaction.objectStore('work').get(id);
    if (stored !== undefined && (!over || stored?.revision !== over.revision)) return 'newer-exists';
    const { baseline, ...rest } = workspace;
    if (!stored || baseline !== over?.baseline) await transaction.objectStore('networks').put(baseline, id);
    await transaction.objectStore('work').put({ ...rest, ...record, version: FORMAT_VERSION }, id);
    return stored ? 'written' : 'created';
  };
  const [outcome] = await Promise.all([write(), transaction.done]);
  return outcome;
}

/** With `onlyUntouched`, checks in the same transaction that no tab has edited it since it was listed. */
export async function deleteWork(id: string, onlyUntouched = false): Promise<void> {
  const transaction = (await database()).transaction(['work', 'networks', 'plans'], 'readwrite');
  const [work, networks, plans] = [
    transaction.objectStore('work'),
    transaction.objectStore('networks'),
    transaction.objectStore('plans'),
  ];
  if (onlyUntouched && (await work.get(id))?.untouched !== true) return;
  await Promise.all([work.delete(id), networks.delete(id), plans.delete(plansOf(id)), transaction.done]);
}

export async function planKeys(id: string): Promise<string[]> {
  return (await (await database()).getAllKeys('plans', plansOf(id))).map(([, key]) => key);
}

export async function readStoredPlan(id: string, key: string): Promise<unknown> {
  return (await database()).get('plans', [id, key]);
}

/** Writes nothing for work that another tab has deleted. */
export async function writePlan(id: string, key: string, plan: Plan): Promise<void> {
  const transaction = (await database()).transaction(['work', 'plans'], 'readwrite');
  if ((await transaction.objectStore('work').count(id)) === 0) return;
  await Promise.all([transaction.objectStore('plans').put(plan, [id, key]), transaction.done]);
}

export async function deletePlan(id: string, key: string): Promise<void> {
  await (await database()).delete('plans', [id, key]);
}

/** Makes room for the work itself: plans can be solved again. */
export async function deleteAllPlans(): Promise<void> {
  await (await database()).clear('plans');
}
