import type { ReactElement } from 'react';
import { usePanels, useResults, useWork } from '../../state/page';
import { writePreference } from '../../state/view/preferences';
import { Button } from '../../ui/Button';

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

interface GuideStep {
  readonly title: string;
  readonly text: string;
  /** Doing this, told by the subject of the edit, moves the guide on. */
  readonly doneBy?: RegExp;
}

const GUIDE_STEPS: readonly GuideStep[] = [
  {
    title: 'Move a hub',
    text: 'Drag any square: it is a hub, tied to the terminals that it sorts for. The cost follows your hand. Green land saves and purple costs, and a star marks the best place.',
    doneBy: /^hub /,
  },
  {
    title: 'Compare direct-load factors',
    text: 'Slide the direct-load factor, under the map, to the left. Trailers may then leave less full to skip a sort, and the map picks out the loads that this adds. Your changes go into a what-if, so the baseline is safe.',
    doneBy: /^direct_load_factor$/,
  },
  {
    title: 'Take a picture',
    text: 'Present, at the top right, saves the map with its figures for a slide, three factors side by side, or a whole deck. Point at any word with a dotted line to see what it means.',
  },
];

/** Past the last step, or with none, the guide closes and does not open by itself again. */
export function showGuideStep(step: number | undefined): void {
  const isOpen = step !== undefined && step < GUIDE_STEPS.length;
  if (!isOpen) writePreference('guide', 'seen');
  usePanels.setState({ guideStep: isOpen ? step : undefined });
}

export function startGuide(): void {
  useWork.subscribe(({ past }, before) => {
    const step = usePanels.getState().guideStep;
    if (step === undefined || past.length <= before.past.length) return;
    if (GUIDE_STEPS[step].doneBy?.test(past.at(-1)?.subject ?? '')) showGuideStep(step + 1);
  });
  usePanels.subscribe(({ guideStep, takingPicture, ordering }) => {
    if (guideStep === GUIDE_STEPS.length - 1 && (takingPicture || ordering)) showGuideStep(undefined);
  });
}
