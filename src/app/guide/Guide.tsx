import type { ReactElement } from 'react';
import { usePanels, useResults } from '../../state/page';
import { Button } from '../../ui/Button';
import { GUIDE_STEPS, showGuideStep } from './steps';

/** A newcomer's first minute. It stands beside the map, so that it hides no hub. */
export function Guide(): ReactElement | undefined {
  const step = usePanels((panels) => panels.guideStep);
  const hasHubs = useResults(({ network }) => network.hubs.length > 0);
  if (step === undefined || !hasHubs) return undefined;
  const { title, text } = GUIDE_STEPS[step];
  const isLast = step === GUIDE_STEPS.length - 1;
  return (
    <section aria-label="Guide" aria-live="polite" className="shrink-0 border-b bg-accent-soft px-4 py-3">
      <div className="mb-1 flex items-center gap-1">
        <h2 className="flex-auto font-semibold">
          <span className="mr-2 text-accent">
            {step + 1} of {GUIDE_STEPS.length}
          </span>
          {title}
        </h2>
        {!isLast && (
          <Button small variant="quiet" onClick={() => showGuideStep(undefined)}>
            Skip
          </Button>
        )}
        <Button small variant="primary" onClick={() => showGuideStep(step + 1)}>
          {isLast ? 'Done' : 'Next'}
        </Button>
      </div>
      <p>{text}</p>
    </section>
  );
}
