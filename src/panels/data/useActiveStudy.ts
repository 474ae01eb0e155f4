import { studyOf, type Study } from '../../state/study';
import { activeScenario, useWorkspace } from '../../state/workspace';

/** The active scenario at its own factor, whichever factor a sweep is showing. */
export function useActiveStudy(): Study {
  const workspace = useWorkspace();
  return studyOf(workspace.baseline, activeScenario(workspace).scenario);
}
