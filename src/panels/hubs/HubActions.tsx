import { CircleOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { terminalAt } from '../../engine/network/buildings';
import { lockHubs } from '../../state/gestures/assignmentEdits';
import { studio, useResults, useView } from '../../state/page';
import { Button } from '../../ui/Button';
import { Checkbox } from '../../ui/fields';

/** For the selected hub. */
export default function HubActions(): ReactElement | undefined {
  const id = useView(({ selection }) => (selection?.kind === 'hub' ? selection.id : undefined));
  const { network, scenario } = useResults((results) => results.study);
  const hub = network.hubs.find((site) => site.id === id);
  if (!hub) return undefined;
  const beside = hub.terminal === undefined ? terminalAt(network, hub) : undefined;
  const isLast = network.hubs.length === 1;
  return (
    <div className="grid grid-cols-[1fr_auto] items-center gap-x-3 gap-y-2.5 border-b px-4 py-2.5 text-xs last:border-b-0">
      <Checkbox checked={scenario.lockedHubs.includes(hub.id)} onChange={(locked) => lockHubs(studio, [hub], locked)}>
        Lock it when hubs are chosen
      </Checkbox>
      <Button
        small
        icon={CircleOff}
        disabled={isLast}
        title={isLast ? 'The last open hub cannot be closed' : hub.terminal && 'Its terminal stays open'}
        onClick={() => void studio.hubs.close(hub.id)}
      >
        Close hub
      </Button>
      {beside && (
        <>
          <p className="text-muted">Terminal {beside.name} is on the same spot.</p>
          <Button small onClick={() => void studio.hubs.makeHub(beside.id)}>
            Make them one building
          </Button>
        </>
      )}
    </div>
  );
}
