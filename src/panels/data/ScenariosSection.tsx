import { Copy, Pencil, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { studio, useActiveStudy, useResults, useWorkspace } from '../../state/page';
import { describeChanges } from '../../state/work/changes';
import { adoptAsBaseline, deleteScenario, duplicateScenario } from '../../state/work/scenarioList';
import { studyOf } from '../../state/work/study';
import { BASELINE_ID } from '../../state/work/workspace';
import { Button, IconButton } from '../../ui/Button';
import { Section } from '../../ui/layout';
import { showDataDialog } from './dataDialogs';

function Changes(): ReactElement {
  const { baseline, scenarios, activeId } = useWorkspace();
  const study = useActiveStudy();
  // How many terminals change hub is known only once they are assigned.
  useResults(({ assignment }) => assignment);
  if (activeId === BASELINE_ID) {
    return (
      <p className="text-xs text-muted">
        The others are compared with this one. An edit of it starts a what-if scenario.
      </p>
    );
  }
  const changes = describeChanges(studyOf(baseline, scenarios[0].scenario), study, (each) =>
    studio.plans.assignment(each),
  );
  if (changes.length === 0) return <p className="text-xs text-muted">The same as {scenarios[0].name}, so far.</p>;
  return (
    <>
      <ul aria-label="Changes" className="list-disc pl-4 text-xs/5 break-words">
        {changes.map((change, index) => (
          <li key={index}>{change}</li>
        ))}
      </ul>
      <Button
        small
        className="mt-1.5"
        title="For edits that correct today's network. It takes the baseline's place."
        onClick={() => adoptAsBaseline(studio.work)}
      >
        Make this the baseline
      </Button>
    </>
  );
}

export function ScenariosSection(): ReactElement {
  const { scenarios, activeId } = useWorkspace();
  return (
    <Section title="Scenarios">
      <ul aria-label="Scenarios" className="-mx-2 flex flex-col gap-0.5">
        {scenarios.map(({ id, name }) => (
          <li key={id} className={`rounded-md px-2 ${id === activeId ? 'bg-sunken' : 'hover:bg-sunken'}`}>
            <div className="flex items-center gap-0.5">
              <label className="flex h-8 min-w-0 flex-auto cursor-pointer items-center gap-2">
                <input
                  type="radio"
                  name="scenario"
                  className="accent-accent"
                  checked={id === activeId}
                  onChange={() => studio.work.activate(id)}
                />
                <span className="truncate font-medium">{name}</span>
              </label>
              {id === activeId && (
                <>
                  <IconButton
                    small
                    icon={Copy}
                    label={`Duplicate ${name}`}
                    onClick={() => duplicateScenario(studio.work)}
                  />
                  <IconButton
                    small
                    icon={Pencil}
                    label={`Rename ${name}`}
                    onClick={() => showDataDialog('rename-scenario')}
                  />
                  {id !== BASELINE_ID && (
                    <IconButton
                      small
                      icon={Trash2}
                      label={`Delete ${name}`}
                      onClick={() => deleteScenario(studio.work)}
                    />
                  )}
                </>
              )}
            </div>
            {id === activeId && (
              <div className="pb-2 pl-5">
                <Changes />
              </div>
            )}
          </li>
        ))}
      </ul>
    </Section>
  );
}
