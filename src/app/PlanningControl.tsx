import { Term } from '../ui/Term';
import { choosePlanning, planningOf, type PlanningChoice } from '../state/gestures/tableEdits';
import { studio, useResults } from '../state/page';
import { Select } from '../ui/fields';
import { PLANNING_NAMES } from '../wording/table';
import type { ReactElement } from 'react';

/** How freight is planned: by one standing table, or each day afresh. */
export function PlanningControl(): ReactElement {
  const planning = useResults(({ study }) => planningOf(study));
  const hasTable = useResults(({ network }) => !!network.loadPlan);
  const choices = (Object.keys(PLANNING_NAMES) as PlanningChoice[])
    .filter((choice) => choice !== 'table' || hasTable || planning === 'table')
    .map((value) => ({ value, label: PLANNING_NAMES[value] }));
  return (
    <div className="flex shrink-0 items-center gap-2">
      <span className="text-[11px] text-muted">
        <Term name="planning">Planning</Term>
      </span>
      <Select
        aria-label="Planning"
        value={planning}
        choices={choices}
        onChange={(chosen) => choosePlanning(studio, chosen)}
        className="h-7! text-xs font-medium"
      />
    </div>
  );
}
