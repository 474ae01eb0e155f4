import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { studio, useDrag, useResults, useView } from '../state/page';
import type { Results } from '../state/results/shownResults';
import { Button } from '../ui/Button';
import { Progress } from '../ui/Progress';
import { Term } from '../ui/Term';

const STAGES = {
  instant: 'Planning loads',
  'hub-pairs': 'Optimising loads',
  shuttles: 'Filling shuttles',
  relays: 'Finding relays',
  table: 'Searching for a standing plan',
  empties: 'Routing empties',
};

export function SolveStatus(): ReactElement {
  const results = useResults((all) => all);
  const dragging = useDrag(({ drag }) => !!drag);
  return (
    <div data-status={dragging ? 'dragging' : results.status} className="max-w-sm min-w-0 flex-2 text-xs ms-auto">
      {dragging ? (
        <p className="text-right text-muted">
          An <Term name="instant plan" />, until the drop
        </p>
      ) : (
        <Status {...results} />
      )}
    </div>
  );
}

function Status({ status, assigned, progress, loadPlan, plan, fault, lastPlan }: Results): ReactElement {
  const presenting = useView((view) => view.presenting);
  const onCancel = presenting ? undefined : () => studio.results.stopSolving();
  switch (status) {
    case 'no-hubs':
      return <p className="text-right text-muted">There is no load plan until the network has hubs</p>;
    case 'blocked':
      return (
        <output title={fault} className="flex items-center justify-end gap-3 text-right text-bad">
          Closed lanes leave no plan{lastPlan && ': this is the last one'}
          {!presenting && studio.work.lastStepEditedActive && (
            <Button small className="text-ink" onClick={() => studio.work.undo()}>
              Undo
            </Button>
          )}
        </output>
      );
    case 'assigning':
      return <Progress label="Assigning terminals to hubs" done={assigned} onCancel={onCancel} />;
    case 'solving': {
      return <Progress label={STAGES[progress?.stage ?? 'instant']} done={progress?.done ?? 0} onCancel={onCancel} />;
    }
    case 'finished':
      return (
        <output className="flex items-center justify-end gap-1.5 text-muted">
          <CircleCheck aria-hidden size={14} className="shrink-0 text-good" />
          {plan?.report.timeLimitReached ? (
            <Term name="time limit">Finished, at a time limit</Term>
          ) : (
            'Load plan finished'
          )}
        </output>
      );
    case 'stopped':
    case 'failed':
      return (
        <output className="flex items-center justify-end gap-3 text-warning">
          {status === 'stopped' ? 'Stopped early' : 'The solver failed'}
          {loadPlan && ': this is the best plan so far'}
          <Button small className="text-ink" onClick={() => studio.results.solveAgain()}>
            Solve again
          </Button>
        </output>
      );
  }
}
