import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useContour } from '../state/contour';
import { samePosition, useDrag } from '../state/drag';
import { formatCount } from '../state/format';
import { useFormat } from '../state/useFormat';
import { costTone } from '../ui/layout';
import { Beside } from './Beside';
import { COSTING_NAMES } from './costingNames';
import type { LiveMap } from './liveMap';
import { projector } from './scene';

/** What a drop here would do. */
export function DragLabel({ live }: { readonly live: LiveMap }): ReactElement | undefined {
  const drag = useDrag((state) => state.drag);
  const costings = useContour((state) => state.costings);
  const project = projector(useStore(live.view));
  const format = useFormat();
  if (!drag?.frame) return undefined;

  const { kind, position, near, wayBack, frame } = drag;
  const change = frame.change[costings[kind]];
  const idle = kind === 'move' ? 'serves no terminal: same as closing it' : 'would serve no terminal';
  return (
    <Beside live={live} pixel={project(position)} gap={44}>
      <output aria-label="Effect of the drag" className="block text-sm tabular-nums">
        {wayBack && samePosition(wayBack.hub, position) ? (
          'Back where it was'
        ) : (
          <>
            {near && `near ${near} · `}
            <strong className={`font-semibold ${frame.servesNobody ? '' : costTone(change)}`}>
              {format.moneyChange(change)} a day
            </strong>
            {' · '}
            {frame.servesNobody
              ? idle
              : `${formatCount(frame.changed.length, 'terminal changes', 'terminals change')} hub`}
          </>
        )}
      </output>
      <p className="text-[11px] text-muted">Network cost, {COSTING_NAMES[costings[kind]]} · Esc cancels</p>
    </Beside>
  );
}
