import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { SWEEP_FACTORS } from '../engine/analysis/sweepOrder';
import { studio, useDrag, useFormat, useResults, useSweep, useView } from '../state/page';
import type { Results } from '../state/results/shownResults';
import { useLastChange } from '../state/usePlans';
import { Button } from '../ui/Button';
import { Progress } from '../ui/Progress';
import { Term } from '../ui/Term';
import { formatCount } from '../wording/numbers';

const STAGES = {
  instant: 'Planning loads',
  'hub-pairs': 'Optimising loads',
  shuttles: 'Filling shuttles',
  relays: 'Finding relays',
  empties: 'Routing empties',
};

export function SolveStatus(): ReactElement {
  const results = useResults((all) => all);
  const dragging = useDrag(({ drag }) => !!drag);
  return (
    <div data-status={dragging ? 'dragging' : results.status} className="max-w-sm min-w-0 flex-2 text-xs ms-auto">
      {dragging ? (
        <p className="text-right text-muted">
          Showing the <Term name="instant plan" />; it is finished after the drop
        </p>
      ) : (
        <Status {...results} />
      )}
    </div>
  );
}

function Status({ status, assigned, progress, loadPlan, plan, fault, lastPlan }: Results): ReactElement {
  const format = useFormat();
  const sweep = useSweep();
  const change = useLastChange();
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
      const cost = progress?.loadedCost ?? loadPlan?.cost.loaded;
      const detail = cost === undefined ? undefined : `${format.money(cost)} loaded`;
      return (
        <Progress
          label={STAGES[progress?.stage ?? 'instant']}
          done={progress?.done ?? 0}
          detail={detail}
          onCancel={onCancel}
        />
      );
    }
    case 'finished':
      if (sweep.status === 'running') {
        const detail = `${sweep.solved} of ${SWEEP_FACTORS.length}`;
        const done = sweep.solved / SWEEP_FACTORS.length;
        return (
          <Progress
            label="Plan finished; solving other factors"
            detail={detail}
            done={done}
            onCancel={presenting ? undefined : () => studio.sweep.cancel()}
          />
        );
      }
      return (
        <output className="flex items-center justify-end gap-1.5 text-muted">
          <CircleCheck aria-hidden size={14} className="shrink-0 text-good" />
          Load plan finished:{' '}
          {change?.restKept && change.touchedPairs > 0 && !presenting
            ? `${formatCount(change.lanes.length, 'lane')} changed`
            : formatCount(plan?.loadPlan.loads.directCount ?? 0, 'direct load')}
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
