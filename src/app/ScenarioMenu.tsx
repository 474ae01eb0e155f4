import { Check, ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { activateScenario, activeScenario, useWorkspace } from '../state/workspace';
import { Button } from '../ui/Button';
import { Menu, MenuHeading, MenuItem } from '../ui/Menu';

export function ScenarioMenu(): ReactElement {
  const workspace = useWorkspace();
  const active = activeScenario(workspace);
  const trigger = (
    <Button variant="quiet" aria-label={`Scenario: ${active.name}`} className="h-7! max-w-full px-1.5!">
      <span className="truncate text-base font-semibold">{active.name}</span>
      <ChevronDown aria-hidden size={15} className="shrink-0 text-muted" />
    </Button>
  );
  return (
    <Menu trigger={trigger} align="start">
      <MenuHeading>Scenarios</MenuHeading>
      {workspace.scenarios.map(({ id, name }) => (
        <MenuItem key={id} icon={id === active.id ? Check : undefined} onSelect={() => activateScenario(id)}>
          {name}
        </MenuItem>
      ))}
    </Menu>
  );
}
