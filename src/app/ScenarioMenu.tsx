import { Check, ChevronDown, Copy, Flag, Pencil, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { showDataDialog } from '../panels/data/dataDialogs';
import { studio, useView, useWorkspace } from '../state/page';
import { deleteScenario, duplicateScenario } from '../state/work/scenarioList';
import { activeScenario, BASELINE_ID } from '../state/work/workspace';
import { Button } from '../ui/Button';
import { Menu, MenuHeading, MenuItem, MenuSeparator } from '../ui/Menu';

export function ScenarioMenu(): ReactElement {
  const workspace = useWorkspace();
  const active = activeScenario(workspace);
  const presenting = useView((view) => view.presenting);
  const trigger = (
    <Button variant="quiet" aria-label={`Scenario: ${active.name}`} className="h-7! max-w-full px-1.5!">
      <span
        title={active.name}
        className={`truncate font-semibold ${active.name.length > 18 ? 'text-sm' : 'text-base'}`}
      >
        {active.name}
      </span>
      <ChevronDown aria-hidden size={15} className="shrink-0 text-muted" />
    </Button>
  );
  return (
    <Menu trigger={trigger} align="start">
      <MenuHeading>Scenarios</MenuHeading>
      {workspace.scenarios.map(({ id, name }) => (
        <MenuItem key={id} icon={id === active.id ? Check : undefined} onSelect={() => studio.work.activate(id)}>
          {name}
        </MenuItem>
      ))}
      {!presenting && (
        <>
          <MenuSeparator />
          <MenuItem icon={Copy} onSelect={() => duplicateScenario(studio.work)}>
            Duplicate
          </MenuItem>
          <MenuItem icon={Pencil} onSelect={() => showDataDialog('rename-scenario')}>
            Rename…
          </MenuItem>
          <MenuItem icon={Flag} disabled={active.id === BASELINE_ID} onSelect={() => showDataDialog('make-baseline')}>
            Make this the baseline…
          </MenuItem>
          <MenuItem icon={Trash2} disabled={active.id === BASELINE_ID} onSelect={() => deleteScenario(studio.work)}>
            Delete
          </MenuItem>
        </>
      )}
    </Menu>
  );
}
