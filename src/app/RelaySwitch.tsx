import type { ReactElement } from 'react';
import { Term } from '../ui/Term';
import { studio, useResults } from '../state/page';
import { Segmented } from '../ui/Segmented';

const CHOICES = [
  { value: 'none', label: 'Off' },
  { value: 'on-time', label: 'On time' },
  { value: 'any', label: 'Any' },
] as const;

export function RelaySwitch(): ReactElement {
  const relays = useResults(({ network }) => network.parameters.relays);
  return (
    <div className="flex shrink-0 items-center gap-2">
      <span className="text-[11px] text-muted">
        <Term name="relay">Relays</Term>
      </span>
      <Segmented
        label="Relays"
        value={relays}
        choices={CHOICES}
        onChange={(chosen) => studio.work.setParameter('relays', chosen)}
      />
    </div>
  );
}
