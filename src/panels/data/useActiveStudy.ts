import { useWorkspace } from '../../state/page';
import { studyOf, type Study } from '../../state/work/study';
import { activeScenario } from '../../state/work/workspace';

/** The active scenario at its own factor, whichever factor a sweep is showing. */
export function useActiveStudy(): Study {
  const workspace = useWorkspace();
  return studyOf(workspace.baseline, activeScenario(workspace).scenario);
}
