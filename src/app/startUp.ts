import { notifyFailure } from '../state/notices';
import { warmUpPlanner } from '../state/plans';
import { isSampleName, sampleWorkspace } from '../state/samples';
import { openWorkspace } from '../state/workspace';

/** Opens the first workspace: the sample that the address names (`?sample=small`), or else `national`. */
export async function startUp(): Promise<void> {
  const asked = new URLSearchParams(location.search).get('sample');
  try {
    openWorkspace(await sampleWorkspace(isSampleName(asked) ? asked : 'national'));
    warmUpPlanner();
  } catch (error) {
    notifyFailure('The sample network could not be loaded', error);
  }
}
