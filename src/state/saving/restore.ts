import { fromStoredPlan } from '../../io/studio/storedPlan';
import type { SavedPlan } from '../../io/studio/savedWork';
import { readWorkspace } from '../../io/studio/workspaceSchema';
import { saveStudioFile } from '../files/exports';
import { messageOf, notify, notifyFailure } from '../notices';
import { cachePlan } from '../resultCache';
import { studyOf } from '../study';
import { networkOf, useWorkspaceStore, type NamedScenario, type Workspace } from '../workspace';
import { openStored } from './autosave';
import { planKeys, readStoredPlan, readWork, type WorkRecord } from './database';
import { openWithPlans, studyOfPlan } from './finishedPlans';
import { rememberWork } from './status';
import { planKeyStart, WorkSaver } from './workSaver';

/** Hands over stored work as a studio file, as it is, whether or not it can be read. */
export async function downloadStoredWork(id: string): Promise<void> {
  try {
    const { record, baseline } = await readWork(id);
    const workspace = { ...(typeof record === 'object' ? record : { record }), baseline };
    await saveStudioFile(
      typeof record?.name === 'string' ? record.name : 'unreadable work',
      { workspace, plans: [] },
      record?.version ?? null,
    );
  } catch (error) {
    notifyFailure('The saved work could not be downloaded', error);
  }
}

/** Reads the stored plans that `isWanted` picks, one at a time. A plan that cannot be read is solved again. */
async function* storedPlans(
  saver: WorkSaver,
  id: string,
  workspace: Workspace,
  isWanted: (key: string, named: NamedScenario) => boolean,
): AsyncGenerator<SavedPlan> {
  for (const key of await planKeys(id).catch(() => [])) {
    const named =
      workspace.scenarios.find((one) => isWanted(key, one) && one.id === workspace.activeId) ??
      workspace.scenarios.find((one) => isWanted(key, one));
    if (!named || saver.writtenPlans.has(key)) continue;
    const plan = fromStoredPlan(
      await readStoredPlan(id, key).catch(() => undefined),
      networkOf(workspace.baseline, named.scenario),
    );
    if (!plan || studyOfPlan(workspace, { scenarioId: named.id, plan }).key !== key) continue;
    saver.writtenPlans.set(key, plan);
    yield { scenarioId: named.id, plan };
  }
}

/** The plans at other factors follow once the work is on the screen. */
async function loadOtherPlans(saver: WorkSaver, id: string, workspace: Workspace): Promise<void> {
  const { opened } = useWorkspaceStore.getState();
  for await (const saved of storedPlans(saver, id, workspace, (key, { scenario }) =>
    key.startsWith(planKeyStart(workspace, scenario)),
  )) {
    if (useWorkspaceStore.getState().opened !== opened) return;
    cachePlan(studyOfPlan(workspace, saved), saved.plan);
  }
}

/** Opens stored work with its plans, and gives whether it did. What cannot be read is told of, and left as it is. */
export async function resumeWork(id: string): Promise<boolean> {
  try {
    const { record, baseline } = await readWork(id);
    if (record === undefined && baseline === undefined) return false;
    const workspace = readWorkspace('Your saved work', record?.version, { ...record, baseline });
    const { revision, savedAt, name, untouched } = record as WorkRecord;
    const saver = new WorkSaver(workspace, { id, workspace, record: { revision, savedAt, name, untouched } });
    saver.isCopy = name !== workspace.baseline.name;
    const plans: SavedPlan[] = [];
    for await (const saved of storedPlans(
      saver,
      id,
      workspace,
      (key, { scenario }) => key === studyOf(workspace.baseline, scenario).key,
    ))
      plans.push(saved);
    openWithPlans(workspace, plans, () => openStored(saver, workspace));
    rememberWork(id, 'this-tab');
    void loadOtherPlans(saver, id, workspace);
    return true;
  } catch (error) {
    const action = { label: 'Download it', run: () => void downloadStoredWork(id) };
    notify(`Saved work could not be opened, and has been left as it is. ${messageOf(error)}`, {
      tone: 'error',
      action,
    });
    return false;
  }
}
