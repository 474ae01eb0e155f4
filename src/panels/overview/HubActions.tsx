import { CircleOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { studio, useResults, useView } from '../../state/page';
import { Button } from '../../ui/Button';

export default function HubActions(): ReactElement | undefined {
  const selection = useView((state) => state.selection);
  const isLast = useResults(({ network }) => network.hubs.length === 1);
  if (selection?.kind !== 'hub') return undefined;
  return (
    <div className="flex items-center justify-between gap-3 border-b px-4 py-2.5 last:border-b-0">
      <p className="text-xs text-muted">Drag it on the map, or move it with the arrow keys and Enter.</p>
      <Button
        small
        icon={CircleOff}
        disabled={isLast}
        title={isLast ? 'The last open hub cannot be closed' : undefined}
        onClick={() => void studio.hubs.close(selection.id)}
      >
        Close hub
      </Button>
    </div>
  );
}
