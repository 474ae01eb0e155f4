import { usePanels, useWork } from '../../state/page';
import { writePreference } from '../../state/view/preferences';

interface GuideStep {
  readonly title: string;
  readonly text: string;
  /** Doing this, told by the subject of the edit, moves the guide on. */
  readonly doneBy?: RegExp;
}

export const GUIDE_STEPS: readonly GuideStep[] = [
  {
    title: 'Drag a hub',
    text: 'The squares are hubs, and each dot is a terminal, tied to the hub that sorts its freight. Drag any square and watch the cost follow your hand.',
    doneBy: /^hub /,
  },
  {
    title: 'Read the contour',
    text: 'With the selected hub on green the total is under the baseline’s, and on purple over it; a star marks the best place. Your move began a what-if, so the baseline is safe, and Ctrl+Z undoes it.',
  },
  {
    title: 'Allow more direct loads',
    text: 'Slide the direct-load factor, under the map, to the left. Trailers may then leave less full to skip a sort. Point at any word with a dotted line to see what it means.',
    doneBy: /^direct_load_factor$/,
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
}
