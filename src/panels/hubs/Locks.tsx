import type { ReactElement } from 'react';
import { lockHubs } from '../../state/gestures/assignmentEdits';
import { studio, useResults } from '../../state/page';
import { keptHubIds } from '../../state/search/hubSearch';
import { Button } from '../../ui/Button';
import { Checkbox } from '../../ui/fields';
import { Fold } from '../../ui/layout';

export function Locks(): ReactElement {
  const study = useResults((results) => results.study);
  const hubs = study.network.hubs.toSorted((first, second) => first.name.localeCompare(second.name));
  const kept = keptHubIds(study);
  const hasPins = (id: string): boolean => study.scenario.pins.some(({ hub }) => hub === id);
  const keptCount = hubs.filter(({ id }) => kept.has(id)).length;
  return (
    <Fold
      title="Locked hubs"
      summary={keptCount === 0 ? 'none: any may move or close' : `${keptCount} of ${hubs.length} stay where they are`}
    >
      <div className="grid grid-cols-2 gap-x-2 gap-y-1">
        {hubs.map((hub) => (
          <Checkbox
            key={hub.id}
            checked={kept.has(hub.id)}
            disabled={hasPins(hub.id)}
            onChange={(locked) => lockHubs(studio, [hub], locked)}
          >
            <span className="truncate">
              {hub.name}
              {hasPins(hub.id) && <span className="text-muted"> (has pins)</span>}
            </span>
          </Checkbox>
        ))}
      </div>
      <div className="flex gap-2">
        <Button small onClick={() => lockHubs(studio, hubs, true)}>
          Lock all
        </Button>
        <Button small onClick={() => lockHubs(studio, hubs, false)}>
          Unlock all
        </Button>
      </div>
    </Fold>
  );
}
