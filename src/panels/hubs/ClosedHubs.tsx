import type { ReactElement } from 'react';
import { closedHubs } from '../../engine/scenario/applyScenario';
import { studio, useResults } from '../../state/page';
import { Button } from '../../ui/Button';
import { Section } from '../../ui/layout';

export function ClosedHubs(): ReactElement | undefined {
  const { baseline, scenario } = useResults((results) => results.study);
  const closed = closedHubs(baseline, scenario);
  if (closed.length === 0) return undefined;
  return (
    <Section title="Closed hubs">
      {closed.map(({ id, name }) => (
        <div key={id} className="flex items-center justify-between gap-2">
          <span className="truncate">{name}</span>
          <Button small aria-label={`Reopen ${name}`} onClick={() => void studio.hubs.reopen(id)}>
            Reopen
          </Button>
        </div>
      ))}
    </Section>
  );
}
