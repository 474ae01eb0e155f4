import { SquarePlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { hubOnSpot } from '../../state/gestures/hubEdits';
import { studio, useResults, useView } from '../../state/page';
import { Button } from '../../ui/Button';
import { Term } from '../../ui/Term';

/** For the selected terminal. */
export default function MakeHub(): ReactElement | undefined {
  const id = useView(({ selection }) => (selection?.kind === 'terminal' ? selection.id : undefined));
  const network = useResults((results) => results.network);
  const terminal = network.terminals.find((site) => site.id === id);
  if (!terminal) return undefined;
  const joining = network.hubs[hubOnSpot(network, terminal)];
  return (
    <div className="flex items-center justify-between gap-3 border-b px-4 py-2.5 text-xs last:border-b-0">
      <p className="text-muted">
        {joining ? 'The hub here would join its' : 'It would sort in its own'} <Term name="building" />.
      </p>
      <Button small icon={SquarePlus} className="shrink-0" onClick={() => void studio.hubs.makeHub(terminal.id)}>
        Make this terminal a hub
      </Button>
    </div>
  );
}
