import { Play, Square } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import { SWEEP_FACTORS } from '../../engine/analysis/sweepOrder';
import { studio, useDrag, useResults, useSweep, useView, useWork } from '../../state/page';
import { Button } from '../../ui/Button';
import { Progress } from '../../ui/Progress';
import { formatFactor } from '../../wording/numbers';
import { useLayersWhileShown } from './parts';

const MILLISECONDS_ON_EACH = 700;
/** The heaviest direct lanes hardly change with the factor: the story is in the rest. */
const EVERY_DIRECT_LANE = { direct: 'all' } as const;
const FALLING = SWEEP_FACTORS.toReversed();

/** Steps the map from no direct loads down to a factor of 0. It is no edit: the scenario's own factor comes back. */
export function SweepPlayer(): ReactElement {
  const [playing, setPlaying] = useState(false);
  return (
    <>
      <Button
        small
        variant={playing ? 'plain' : 'primary'}
        icon={playing ? Square : Play}
        className="w-16"
        onClick={() => setPlaying(!playing)}
      >
        {playing ? 'Stop' : 'Play'}
      </Button>

      {playing && <Playing onEnd={() => setPlaying(false)} />}
    </>
  );
}

function Playing({ onEnd }: { readonly onEnd: () => void }): undefined {
  const [step, setStep] = useState(0);
  const factor = FALLING[step];
  const status = useResults((results) => (results.study.factor === factor ? results.status : 'solving'));
  const end = useEffectEvent(onEnd);
  useLayersWhileShown(EVERY_DIRECT_LANE);

  // The planner's hand wins: on the slider, on a hub, or in any edit.
  useEffect(() => {
    studio.view.showFactor(factor);
    const stops = [
      useView.subscribe(({ shownFactor }) => shownFactor !== factor && end()),
      useDrag.subscribe(({ drag }) => drag && end()),
      useWork.subscribe(() => end()),
    ];
    return () => stops.forEach((stop) => stop());
  }, [factor]);

  const leave = useEffectEvent(() => useView.getState().shownFactor === factor && studio.view.showFactor(undefined));
  useEffect(() => () => void leave(), []);

  useEffect(() => {
    if (status === 'stopped' || status === 'failed') end();
    if (status !== 'finished') return;
    const timer = setTimeout(() => (step + 1 < FALLING.length ? setStep(step + 1) : end()), MILLISECONDS_ON_EACH);
    return () => clearTimeout(timer);
  }, [status, step]);
}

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
