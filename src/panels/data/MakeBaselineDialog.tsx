import { scenarioAsPlanned } from '../../state/gestures/tableEdits';
import { studio, useWorkspace } from '../../state/page';
import { adoptAsBaseline } from '../../state/work/scenarioList';
import { activeScenario, BASELINE_ID } from '../../state/work/workspace';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { formatCount } from '../../wording/numbers';
import { closeDataDialog } from './dataDialogs';
import type { ReactElement } from 'react';

export default function MakeBaselineDialog(): ReactElement {
  const workspace = useWorkspace();
  const { id, name, scenario } = activeScenario(workspace);
  const others = workspace.scenarios.length - 2;
  const adopt = (): void => {
    adoptAsBaseline(studio.work, scenarioAsPlanned(studio));
    closeDataDialog();
  };
  return (
    <Dialog
      title="Make this the baseline?"
      onClose={closeDataDialog}
      footer={
        <>
          <Button onClick={closeDataDialog}>Cancel</Button>
          <Button variant="primary" disabled={id === BASELINE_ID || !!scenario.outage} onClick={adopt}>
            Replace the baseline
          </Button>
        </>
      }
    >
      {id === BASELINE_ID ? (
        <p>This is the baseline already.</p>
      ) : scenario.outage ? (
        <p>An outage passes, so it cannot be the baseline. Bring the hub back first.</p>
      ) : (
        <>
          <p className="break-words">
            “{name}” takes the place of the baseline, and every change is measured from it. This is for edits that
            correct today’s network. Undo brings the old baseline back.
          </p>
          {others > 0 && (
            <p>
              {formatCount(others, 'other scenario follows', 'other scenarios follow')} its prices, parameters and
              volume, where they had not changed those themselves. They keep their own hubs and terminals.
            </p>
          )}
        </>
      )}
    </Dialog>
  );
}
