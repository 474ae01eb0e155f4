import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { wokenHubs } from '../engine/assignment/idleHubs';
import { samePosition } from '../state/gestures/drag';
import { useContour, useDrag, useFormat, useResults } from '../state/page';
import { costTone } from '../ui/layout';
import { formatCount } from '../wording/numbers';
import { withoutStates } from '../wording/text';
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
  const network = useResults((results) => results.network);
  const assignment = useResults((results) => results.assignment);
  if (!drag?.frame) return undefined;

  const { kind, position, near, wayBack, frame, byKeys } = drag;
  // What closing a hub saves is its half-empty trucks, which the smooth cost does not see.
  const costing = frame.servesNobody ? 'whole-trucks' : costings[kind];
  const change = frame.change[costing];
  const idle = kind === 'move' ? 'serves no terminal: same as closing it' : 'would serve no terminal';
  // A woken hub needs a truck to and from every other, which the smooth cost all but ignores.
  const woken = (assignment ? wokenHubs(network, assignment, frame.assignment) : [])
    .map((hub) => network.hubs[hub])
    .filter(({ id }) => id !== drag.hubId);
  const tone = frame.servesNobody || woken.length > 0 ? '' : costTone(change);
  return (
    <Beside live={live} pixel={project(position)} gap={44}>
      <output aria-label="Effect of the drag" className="block text-sm tabular-nums">
        {wayBack && samePosition(wayBack.hub, position) ? (
          'Back where it was'
        ) : (
          <>
            {near && `near ${near} · `}
            <strong className={`font-semibold ${tone}`}>{format.moneyChange(change)} a day</strong>
            {' · '}
            {frame.servesNobody
              ? idle
              : `${formatCount(frame.changed.length, 'terminal changes', 'terminals change')} hub`}
          </>
        )}
      </output>
      {woken.length > 0 && (
        <p className="text-xs tabular-nums">
          Puts idle {woken.map(({ name }) => withoutStates(name)).join(' and ')} to work:{' '}
          <strong className={`font-semibold ${costTone(frame.change['whole-trucks'])}`}>
            {format.moneyChange(frame.change['whole-trucks'])} a day
          </strong>{' '}
          {COSTING_NAMES['whole-trucks']}
        </p>
      )}
      <p className="text-[11px] text-muted">
        Network cost, {COSTING_NAMES[costing]} · {byKeys && 'Enter drops it · '}Esc cancels
      </p>
    </Beside>
  );
}
