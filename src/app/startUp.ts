import { notifyFailure } from '../state/notices';
import { warmUpPlanner } from '../state/plans';
import { isSampleName, sampleWorkspace } from '../state/samples';
import { workToResume } from '../state/saving/status';
import { openWorkspace } from '../state/workspace';
import { firstCostsOrSoon } from './firstCosts';

const resume = async (id: string): Promise<boolean> => (await import('../state/saving/restore')).resumeWork(id);

async function startSaving(): Promise<void> {
  try {
    (await import('../state/saving/autosave')).startAutosave(resume);
  } catch (error) {
    notifyFailure('Your work is not being saved', error);
  }
}

/** Opens the first workspace: the sample that the address names (`?sample=small`), the saved work, or `national`. */
export async function startUp(): Promise<void> {
  const asked = new URLSearchParams(location.search).get('sample');
  const saved = isSampleName(asked) ? undefined : workToResume();
  try {
    const isResumed = saved !== undefined && (await resume(saved));
    if (!isResumed) openWorkspace(await sampleWorkspace(isSampleName(asked) ? asked : 'national'));
    void firstCostsOrSoon().then(warmUpPlanner);
  } catch (error) {
    notifyFailure('The network could not be loaded', error);
  }
  await startSaving();
}
