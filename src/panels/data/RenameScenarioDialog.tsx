import { useId, useState, type ReactElement } from 'react';
import { studio, useWorkspace } from '../../state/page';
import { renameScenario } from '../../state/work/scenarioList';
import { activeScenario } from '../../state/work/workspace';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Field, Input } from '../../ui/fields';
import { Callout } from '../../ui/layout';
import { messageOf } from '../../wording/text';
import { closeDataDialog } from './dataDialogs';

export default function RenameScenarioDialog(): ReactElement {
  const [name, setName] = useState(activeScenario(useWorkspace()).name);
  const [fault, setFault] = useState<string>();
  const formId = useId();
  const footer = (
    <>
      <Button onClick={closeDataDialog}>Cancel</Button>
      <Button type="submit" form={formId} variant="primary">
        Rename
      </Button>
    </>
  );
  return (
    <Dialog title="Rename the scenario" onClose={closeDataDialog} footer={footer}>
      <form
        id={formId}
        onSubmit={(event) => {
          event.preventDefault();
          try {
            renameScenario(studio.work, name);
            closeDataDialog();
          } catch (error) {
            setFault(messageOf(error));
          }
        }}
      >
        <Field label="Name">
          <Input value={name} aria-invalid={!!fault} onChange={(event) => setName(event.target.value)} />
        </Field>
      </form>
      {fault && <Callout tone="error">{fault}</Callout>}
    </Dialog>
  );
}
