import { useId, useState, type ReactElement } from 'react';
import { closeDataDialog } from '../../state/dataDialogs';
import { messageOf } from '../../state/notices';
import { renameScenario } from '../../state/scenarioList';
import { activeScenario, useWorkspace } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Field, Input } from '../../ui/fields';
import { Callout } from '../../ui/layout';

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
            renameScenario(name);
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
