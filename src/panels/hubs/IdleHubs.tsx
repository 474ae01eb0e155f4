import type { ReactElement } from 'react';
import { idleHubs } from '../../engine/assignment/idleHubs';
import { closeIdleHubs } from '../../state/gestures/assignmentEdits';
import { studio, useResults } from '../../state/page';
import { Button } from '../../ui/Button';
import { Callout } from '../../ui/layout';
import { formatCount } from '../../wording/numbers';

export function IdleHubs(): ReactElement | undefined {
  const network = useResults((results) => results.network);
  const assignment = useResults((results) => results.assignment);
  const idle = assignment ? idleHubs(network, assignment) : [];
  if (idle.length === 0 || idle.length === network.hubs.length) return undefined;
  return (
    <Callout>
      <div className="flex items-center justify-between gap-2">
        <p>{formatCount(idle.length, 'hub serves', 'hubs serve')} no terminal</p>
        <Button small onClick={() => closeIdleHubs(studio)}>
          Close {idle.length === 1 ? 'it' : 'them'}
        </Button>
      </div>
      <p className="mt-1 text-xs text-muted">{idle.map((hub) => network.hubs[hub].name).join('; ')}</p>
    </Callout>
  );
}
