import { FileUp, X } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { MOST_DAYS } from '../../engine/network/history';
import { withAddedFreight } from '../../engine/scenario/edits';
import type { AddedFreight } from '../../engine/scenario/scenario';
import { addFreight } from '../../state/files/addFreight';
import { studio, useActiveStudy, useFormat, usePanels } from '../../state/page';
import { Button, IconButton } from '../../ui/Button';
import { CommitInput, Field } from '../../ui/fields';
import { Callout, Section } from '../../ui/layout';
import { Progress } from '../../ui/Progress';
import { formatCount } from '../../wording/numbers';
import { addedAmountWords } from '../../wording/questions';
import { typedNumber } from '../data/typedNumber';
import { AddsTo, FreightAnswer } from './Answer';

const forgetFiles = (): void => usePanels.setState({ freightFiles: undefined });

export default function CustomerQuestion(): ReactElement {
  const { addedFreight } = useActiveStudy().scenario;
  const reading = usePanels(({ freightFiles }) => freightFiles);
  const picker = useRef<HTMLInputElement>(null);
  return (
    <Section title="What if we win this customer?">
      <input
        ref={picker}
        hidden
        multiple
        type="file"
        aria-label="File of freight to add"
        onChange={({ target }) => {
          void addFreight(studio, [...(target.files ?? [])]);
          target.value = '';
        }}
      />
      <div className="flex items-center gap-3 rounded-md border border-dashed px-3 py-2.5 text-xs text-muted">
        <Button small icon={FileUp} className="text-ink" onClick={() => picker.current?.click()}>
          Choose a file…
        </Button>
        Or drop one: CSV or Excel, with origins, destinations and amounts.
      </div>
      {!addedFreight && <AddsTo />}
      {reading && !reading.problem && <Progress label="Reading the freight" onCancel={forgetFiles} />}
      {reading?.problem && (
        <Callout tone="error">
          <p className="whitespace-pre-line">{reading.problem.message}</p>
          <div className="mt-2 flex flex-wrap gap-1.5">
            {reading.problem.choices.map(({ label, corrections }) => (
              <Button
                key={label}
                small
                onClick={() => void addFreight(studio, reading.files, [...reading.corrections, ...corrections])}
              >
                {label}
              </Button>
            ))}
            <Button small onClick={forgetFiles}>
              Cancel
            </Button>
          </div>
        </Callout>
      )}
      <FreightAnswer field="addedFreight" />
      {addedFreight?.map((added) => (
        <Added key={added.name} added={added} />
      ))}
    </Section>
  );
}

function Added({ added }: { readonly added: AddedFreight }): ReactElement {
  const { name, notes, days } = added;
  const format = useFormat();
  const edit = (label: string, freight?: AddedFreight): void =>
    studio.work.edit(label, (scenario) => withAddedFreight(scenario, name, freight));
  const spread = (text: string): void => {
    const over = typedNumber(text, { least: 1, most: MOST_DAYS, whole: true });
    edit(`Spread ${name} over ${formatCount(over, 'day')}`, { ...added, days: over });
  };
  return (
    <div className="flex flex-col gap-1.5">
      <p className="flex items-center justify-between gap-2">
        <span className="min-w-0 break-words">
          <span className="font-medium">{name}</span>: {addedAmountWords(added, format)}
        </span>
        <IconButton small icon={X} label={`Take away ${name}`} onClick={() => edit(`Take away ${name}`)} />
      </p>
      <Field inline label="Operating days that it covers">
        <CommitInput className="w-20 text-right" value={days} onCommit={spread} />
      </Field>
      {notes.length > 0 && (
        <ul aria-label={`How ${name} was read`} className="list-disc pl-4 text-xs break-words text-muted">
          {notes.map((note, at) => (
            <li key={at}>{note}</li>
          ))}
        </ul>
      )}
    </div>
  );
}
