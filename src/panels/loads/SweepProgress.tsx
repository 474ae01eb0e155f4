import type { ReactElement } from 'react';
import { SWEEP_FACTORS } from '../../engine/analysis/sweepOrder';
import { studio, useSweep } from '../../state/page';
import { Button } from '../../ui/Button';
import { Progress } from '../../ui/Progress';
import { formatFactor } from '../../wording/numbers';

/** The sweep's progress with Cancel, or why it stopped and a way to go on. Nothing once it is complete. */
export function SweepProgress(): ReactElement | undefined {
  const { status, solved, solving, fault } = useSweep();
  const count = `${solved} of ${SWEEP_FACTORS.length} factors`;
  if (status === 'complete' || status === 'not-begun') return undefined;
  if (status === 'cancelled' || status === 'failed') {
    return (
      <output className="flex items-center justify-between gap-3 text-xs">
        <span className={fault ? 'text-bad' : 'text-muted'}>
          {fault ? `The sweep failed after ${count}: ${fault}` : `The sweep was cancelled after ${count}.`}
        </span>
        <Button small onClick={() => studio.sweep.start()}>
          Resume
        </Button>
      </output>
    );
  }
  return (
    <Progress
      label={
        status === 'running' && solving !== undefined
          ? `Sweeping: factor ${formatFactor(solving)}`
          : 'The sweep waits for the map'
      }
      done={solved / SWEEP_FACTORS.length}
      detail={count}
      onCancel={() => studio.sweep.cancel()}
    />
  );
}
