import { Check, ChevronDown, Copy, Flag, ListChecks, Pencil, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { showDataDialog } from '../state/dataDialogs';
import { adoptAsBaseline, deleteScenario, duplicateScenario } from '../state/scenarioList';
import { openTab, useView } from '../state/view';
import { activateScenario, activeScenario, BASELINE_ID, useWorkspace } from '../state/workspace';
import { Button } from '../ui/Button';
import { Menu, MenuHeading, MenuItem, MenuSeparator } from '../ui/Menu';

export function ScenarioMenu(): ReactElement {
  const workspace = useWorkspace();
  const active = activeScenario(workspace);
  const presenting = useView((view) => view.presenting);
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
      {!presenting && (
        <>
          <MenuSeparator />
          <MenuItem icon={Copy} onSelect={duplicateScenario}>
            Duplicate
          </MenuItem>
          <MenuItem icon={Pencil} onSelect={() => showDataDialog('rename-scenario')}>
            Rename…
          </MenuItem>
          <MenuItem icon={Flag} disabled={active.id === BASELINE_ID} onSelect={adoptAsBaseline}>
            Make this the baseline
          </MenuItem>
          <MenuItem icon={Trash2} disabled={active.id === BASELINE_ID} onSelect={deleteScenario}>
            Delete
          </MenuItem>
          <MenuItem icon={ListChecks} onSelect={() => openTab('data')}>
            List the changes
          </MenuItem>
        </>
      )}
    </Menu>
  );
}
