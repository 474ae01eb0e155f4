import { samePosition } from '../state/gestures/hubEdits';
import { useContour, useDrag, useFormat, useHeadline, useResults } from '../state/page';
import { costTone } from '../ui/layout';
import { overCapacityWords, referenceName } from '../wording/change';
import { idleMoveWords } from '../wording/contour';
import { formatCount, signed, terminalsChange } from '../wording/numbers';
import { slowerAndFasterWords } from '../wording/service';
import { capitalised, listed, siteName } from '../wording/text';
import { Beside } from './Beside';
import type { LiveMap } from './liveMap';
import { projector } from './scene';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';

/** What a drop here would do: the headline's figures for the network, and the limits that it would break. */
export function DragLabel({ live }: { readonly live: LiveMap }): ReactElement | undefined {
  const drag = useDrag((state) => state.drag);
  const { networkChange: change, networkServicePoints: servicePoints, provisional, hasOtherEdits } = useHeadline();
  const project = projector(useStore(live.view));
  const format = useFormat();
  const start = useResults(({ network }) => network.hubs.find(({ id }) => id === drag?.hubId));
  const stars = useContour((shown) => shown.stars);
  if (!drag?.frame || !drag.priced) return undefined;
  const pixel = project(drag.position);
  const { network, assignment, changed } = drag.frame;
  const held = network.hubs.findIndex(({ id }) => id === drag.hubId);
  const touched = network.terminals.filter((_, at) => assignment.outbound[at] === held || changed.includes(at));
  const place = {
    live,
    pixel,
    gap: 32,
    clearOf: [...touched, ...network.hubs, ...(start ? [start] : []), ...(stars ?? []).map((star) => star.position)],
  };
  const fault = drag.isOutOfView ? 'out of view' : drag.fault;
  if (fault) {
    return (
      <Beside {...place}>
        <output aria-label="Effect of the drag">{capitalised(fault)}: a hub cannot be dropped here</output>
      </Beside>
    );
  }

  const { kind, position, near, wayBack, frame, priced, byKeys } = drag;
  const { terminals, hubs, parameters } = frame.network;
  const idle =
    kind === 'move' ? idleMoveWords(start?.fixedCost ?? parameters.hub_fixed_cost, format) : 'would serve no terminal';
  const isBack = wayBack && samePosition(wayBack.hub, position);
  const host = terminals.find(({ id }) => id === hubs.find((hub) => hub.id === drag.hubId)?.terminal);
  const where = host ? `in the building at ${host.name}` : near && `near ${near}`;
  const stranded = priced.outOfReach.map((terminal) => siteName(terminals[terminal]));
  const warnings = [
    priced.total === Infinity && 'closed lanes leave no plan here',
    priced.overCapacity.length > 0 &&
      overCapacityWords(priced.overCapacity.map(({ hub, use }) => ({ name: hubs[hub].name, use }))),
    stranded.length > 0 &&
      `${stranded.length > 2 ? formatCount(stranded.length, 'terminal') : listed(stranded)} out of reach`,
  ].filter(Boolean);
  return (
    <Beside {...place}>
      <output aria-label="Effect of the drag" className="block tabular-nums">
        {change !== undefined && (
          <span className="block text-sm">
            <strong className={`font-semibold ${frame.servesNobody ? '' : costTone(change)}`}>
              {provisional && '≈ '}
              {format.moneyChange(change)} a day
            </strong>
            {servicePoints !== undefined &&
              ` · service ${servicePoints === 0 ? 'unchanged' : `${signed(servicePoints, 1)} points`}`}
          </span>
        )}
        {isBack
          ? 'Back where it was'
          : `${where ? `${where} · ` : ''}${frame.servesNobody ? idle : terminalsChange(frame.changed.length)}`}
        {!isBack && drag.serviceChange && <span className="block">{slowerAndFasterWords(drag.serviceChange)}</span>}
        {!isBack && warnings.length > 0 && (
          <span className="block font-medium text-warning">{warnings.join(' · ')}</span>
        )}
      </output>
      <p className="text-[11px] text-muted">
        Against {referenceName({ hasOtherEdits })} · {byKeys && 'Enter drops it · '}Esc cancels
      </p>
    </Beside>
  );
}
