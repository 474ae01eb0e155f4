import type { DirectLoadFactor } from '../engine/network/parameters';
import { planningOf } from '../state/gestures/tableEdits';
import { studio, usePlanCacheVersion, useResults, useView, useWorkspace } from '../state/page';
import { factorOfPlan } from '../state/results/planCache';
import { activeScenario, BASELINE_ID } from '../state/work/workspace';
import { Term } from '../ui/Term';
import { formatFactor } from '../wording/numbers';
import { Slider } from 'radix-ui';
import type { CSSProperties, ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';

/** The slider's notches are twentieths, and one more beyond 1 for "none", which is stricter still. */
const NOTCHES = 20;
const NONE = NOTCHES + 1;
const TICKS: readonly DirectLoadFactor[] = [0, 0.25, 0.5, 0.75, 'none'];

const notchOf = (factor: DirectLoadFactor): number => (factor === 'none' ? NONE : Math.round(factor * NOTCHES));
const placeOf = (factor: DirectLoadFactor): CSSProperties => ({ left: `${(100 * notchOf(factor)) / NONE}%` });
const factorAt = (notch: number): DirectLoadFactor => (notch === NONE ? 'none' : notch / NOTCHES);

/** A gesture is one edit, made as it ends. In a presentation it is no edit at all. */
function settle(factor: DirectLoadFactor | undefined): void {
  if (useView.getState().presenting) return;
  if (factor !== undefined) studio.work.setParameter('direct_load_factor', factor);
  studio.view.showFactor(undefined);
}

/** It changes the open scenario alone. A dot marks each factor whose plan is ready. */
export function FactorSlider(): ReactElement {
  const study = useResults((results) => results.study);
  const { factor } = study;
  const solved = usePlanCacheVersion(useShallow(() => studio.plans.plansAtAllFactors(study).map(factorOfPlan)));
  const { id } = activeScenario(useWorkspace());
  const presenting = useView((view) => view.presenting);
  // A table that is priced as it stands keeps its loads at any factor.
  const scope =
    planningOf(study) === 'table'
      ? 'for new loads'
      : presenting
        ? 'for this scenario'
        : id === BASELINE_ID
          ? 'starts a what-if'
          : 'for this what-if';
  const settleShown = (): void => settle(useView.getState().shownFactor);
  return (
    <div className="flex min-w-0 flex-3 items-center gap-4">
      <p className="w-31 shrink-0">
        <span className="block text-[11px] leading-4 text-muted">
          <Term name="direct-load factor">Direct-load factor</Term>
        </span>
        <span className="flex items-baseline gap-1.5">
          <span className="text-base leading-5 font-semibold tabular-nums">{formatFactor(factor)}</span>
          <span id="factor-scope" className="whitespace-nowrap text-[11px] text-muted">
            {scope}
          </span>
        </span>
      </p>
      <div className="max-w-lg min-w-24 flex-auto pt-1.5">
        <Slider.Root
          max={NONE}
          value={[notchOf(factor)]}
          onValueChange={([notch]) => studio.view.showFactor(factorAt(notch))}
          onLostPointerCapture={settleShown}
          onKeyUp={settleShown}
          className="relative flex h-5 cursor-pointer touch-none items-center select-none"
        >
          <Slider.Track className="relative mx-2 h-1 flex-auto rounded-full bg-line">
            {solved.map((ready) => (
              <span
                key={ready}
                className="absolute size-1 -translate-x-1/2 rounded-full bg-accent"
                style={placeOf(ready)}
              />
            ))}
          </Slider.Track>
          <Slider.Thumb
            aria-label="Direct-load factor"
            aria-describedby="factor-scope"
            aria-valuetext={formatFactor(factor)}
            className="block size-4 rounded-full border-2 border-surface bg-accent shadow-float"
          />
        </Slider.Root>
        <div aria-hidden className="relative mx-2 h-3.5 text-[10px] leading-3.5 text-muted">
          {TICKS.map((tick) => (
            <span key={tick} className="absolute -translate-x-1/2" style={placeOf(tick)}>
              {tick}
            </span>
          ))}
        </div>
      </div>
    </div>
  );
}
