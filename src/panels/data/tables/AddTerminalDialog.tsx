import { useId, useState, type ReactElement } from 'react';
import { InputError } from '../../../engine/inputError';
import { greatCircleMiles } from '../../../engine/network/distance';
import type { Position, Site } from '../../../engine/network/network';
import { timezoneAt } from '../../../engine/network/timezone';
import { withTerminal, withTerminalFreight } from '../../../engine/scenario/edits';
import type { Place } from '../../../io/gazetteer/gazetteer';
import { checkSiteCount } from '../../../io/limits';
import { studio, useActiveStudy } from '../../../state/page';
import { checkedName } from '../../../state/work/scenarioList';
import type { Study } from '../../../state/work/study';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { Field, Input, Select } from '../../../ui/fields';
import { Callout } from '../../../ui/layout';
import { messageOf } from '../../../wording/text';
import { PlaceSearch } from '../../hubs/PlaceSearch';
import { typedScale } from '../typedNumber';

interface Draft {
  readonly place?: Place;
  readonly id: string;
  readonly name: string;
  /** The id of the terminal whose freight it copies, or empty. */
  readonly like: string;
  readonly percent: string;
}

function nearest<Kind extends Site>(sites: readonly Kind[], to: Position): Kind | undefined {
  return sites.toSorted((first, second) => greatCircleMiles(first, to) - greatCircleMiles(second, to))[0];
}

/** Those of closed hubs and removed terminals too, which may come back. */
function takenIds({ baseline, scenario }: Study): Set<string> {
  return new Set([baseline, scenario].flatMap(({ terminals, hubs }) => [...terminals, ...hubs].map(({ id }) => id)));
}

function freeId(study: Study): string {
  const taken = takenIds(study);
  let number = study.baseline.terminals.length + 1;
  while (taken.has(`T${number}`)) number++;
  return `T${number}`;
}

function add(study: Study, draft: Draft): void {
  const { network } = study;
  if (!draft.place) throw new InputError('Choose where the terminal is.');
  checkSiteCount('The network', 'terminal', network.terminals.length + 1);
  const [id, name, scale] = [checkedName(draft.id), checkedName(draft.name), typedScale(draft.percent)];
  if (takenIds(study).has(id)) throw new InputError(`Another site has the id “${id}”.`);
  const { latitude, longitude } = draft.place;
  const currentHub = network.terminals.some((terminal) => terminal.currentHub)
    ? nearest(network.hubs, draft.place)?.id
    : undefined;
  const terminal = { id, name, latitude, longitude, timezone: timezoneAt(draft.place), currentHub };
  studio.work.edit(`Add terminal ${name}`, (scenario, baseline) => {
    const added = withTerminal(scenario, baseline, terminal);
    return draft.like ? withTerminalFreight(added, { terminal: id, like: draft.like, scale }) : added;
  });
}

export function AddTerminalDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const study = useActiveStudy();
  const { terminals } = study.baseline;
  const [draft, setDraft] = useState<Draft>(() => ({ id: freeId(study), name: '', like: '', percent: '50' }));
  const [fault, setFault] = useState<string>();
  const formId = useId();
  const text = (field: 'id' | 'name' | 'percent'): ReactElement => (
    <Input value={draft[field]} onChange={(event) => setDraft({ ...draft, [field]: event.target.value })} />
  );
  const patterns = [
    { value: '', label: 'No freight' },
    ...terminals
      .map(({ id, name }) => ({ value: id, label: name }))
      .sort((first, second) => first.label.localeCompare(second.label)),
  ];
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" form={formId} variant="primary" disabled={!draft.place}>
        Add
      </Button>
    </>
  );
  return (
    <Dialog title="Add a terminal" onClose={onClose} footer={footer}>
      <PlaceSearch
        label="Where the terminal is"
        action="At"
        onPick={(place) => setDraft({ ...draft, place, name: place.label, like: nearest(terminals, place)?.id ?? '' })}
      />
      {draft.place && (
        <form
          id={formId}
          className="grid grid-cols-[1fr_7rem] gap-3"
          onSubmit={(event) => {
            event.preventDefault();
            try {
              add(study, draft);
              onClose();
            } catch (error) {
              setFault(messageOf(error));
            }
          }}
        >
          <Field label="Name">{text('name')}</Field>
          <Field label="Id">{text('id')}</Field>
          <Field
            label="With freight like that of"
            hint="It trades with the same partners. The other terminal keeps its own freight."
          >
            <Select value={draft.like} choices={patterns} onChange={(like) => setDraft({ ...draft, like })} />
          </Field>
          {draft.like && <Field label="Share of it, %">{text('percent')}</Field>}
        </form>
      )}
      {fault && <Callout tone="error">{fault}</Callout>}
    </Dialog>
  );
}
