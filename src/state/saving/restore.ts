import { fromStoredPlan } from '../../io/studio/storedPlan';
import type { SavedPlan } from '../../io/studio/savedWork';
import { readWorkspace } from '../../io/studio/workspaceSchema';
import { messageOf } from '../../wording/text';
import { studyOf } from '../work/study';
import { networkOf, type NamedScenario, type Workspace } from '../work/workspace';
import { planKeys, readStoredPlan, readWork, type WorkRecord } from './database';
import { saveStudioFile } from './exports';
import { openWithPlans, studyOfPlan } from './finishedPlans';
import { rememberWork, type SavingContext } from './status';
import { planKeyStart, WorkSaver } from './workSaver';

/** Hands over stored work as a studio file, as it is, whether or not it can be read. */
export async function downloadStoredWork(studio: SavingContext, id: string): Promise<void> {
  try {
    const { record, baseline } = await readWork(id);
    const workspace = { ...(typeof record === 'object' ? record : { record }), baseline };
    await saveStudioFile(
      studio,
      typeof record?.name === 'string' ? record.name : 'unreadable work',
      { workspace, plans: [] },
      record?.version ?? null,
    );
  } catch (error) {
    studio.notices.showFailure('The saved work could not be downloaded', error);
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
async function loadOtherPlans(
  { work, plans }: SavingContext,
  saver: WorkSaver,
  id: string,
  workspace: Workspace,
): Promise<void> {
  const { opened } = work.store.getState();
  for await (const saved of storedPlans(saver, id, workspace, (key, { scenario }) =>
    key.startsWith(planKeyStart(workspace, scenario)),
  )) {
    if (work.store.getState().opened !== opened) return;
    plans.addPlan(studyOfPlan(workspace, saved), saved.plan);
  }
}

/** Opens stored work with its plans, and gives whether it did. What cannot be read is told of, and left as it is. */
export async function restoreWork(
  studio: SavingContext,
  id: string,
  open: (saver: WorkSaver, workspace: Workspace) => void,
): Promise<boolean> {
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
    openWithPlans(studio.plans, workspace, plans, () => open(saver, workspace));
    rememberWork(id, 'this-tab');
    void loadOtherPlans(studio, saver, id, workspace);
    return true;
  } catch (error) {
    const action = { label: 'Download it', run: () => void downloadStoredWork(studio, id) };
    studio.notices.show(`Saved work could not be opened, and has been left as it is. ${messageOf(error)}`, {
      tone: 'error',
      action,
    });
    return false;
  }
}
