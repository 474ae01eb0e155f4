import { useId, useState, type ReactElement } from 'react';
import { studio, useFormat, useWorkspace } from '../../state/page';
import {
  isOverriddenEverywhere,
  placeholdersIn,
  setKeyFigures,
  suggestedFigures,
  type KeyFigures,
} from '../../state/work/placeholders';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Input } from '../../ui/fields';
import { Callout } from '../../ui/layout';
import { labelOfParameter, shownParameter } from '../../wording/parameters';
import { messageOf } from '../../wording/text';
import { closeDataDialog } from './dataDialogs';
import { typedParameter } from './typedNumber';

/** Asks for the few figures that matter, and sets them on the baseline. */
export default function FiguresDialog(): ReactElement {
  const workspace = useWorkspace();
  const { network } = studio.queries.baseline;
  const { parameters } = network;
  const { freightUnit, distanceUnit } = useFormat();
  const [texts, setTexts] = useState(() => {
    const suggested = suggestedFigures(workspace);
    const names = Object.keys(suggested) as (keyof KeyFigures)[];
    return new Map(names.map((name) => [name, shownParameter(name, { ...parameters, ...suggested })]));
  });
  const [fault, setFault] = useState<{ name: keyof KeyFigures; message: string }>();
  const formId = useId();
  const questions: Record<keyof KeyFigures, [question: string, unit: string]> = {
    trailer_capacity: ['A full trailer holds', freightUnit],
    cost_per_mile: ['A truck costs', `${parameters.currency} a ${distanceUnit === 'mi' ? 'mile' : 'km'}`],
    sort_cost: ['One sort costs', `${parameters.currency} a unit`],
    sort_hours: ['Freight spends at a hub', 'hours'],
    promise_hours: ['We promise', 'hours'],
    promise_miles: ['for each started', distanceUnit === 'mi' ? 'miles' : 'km'],
  };
  const submit = (): void => {
    const figures: Record<string, number> = {};
    for (const [name, text] of texts) {
      try {
        figures[name] = typedParameter(name, text, parameters) as number;
      } catch (error) {
        return setFault({ name, message: `${labelOfParameter(name, parameters)}: ${messageOf(error)}` });
      }
    }
    setKeyFigures(studio.work, figures as KeyFigures);
    closeDataDialog();
  };
  return (
    <Dialog
      title="Your own figures"
      description={
        placeholdersIn(workspace).length > 0
          ? 'Every cost rests on these. Those below are placeholders, and the screen and the deck say so until you have set them.'
          : 'They are set on the baseline, and on every scenario that has not changed them.'
      }
      onClose={closeDataDialog}
      footer={
        <>
          <Button onClick={closeDataDialog}>Not now</Button>
          <Button type="submit" form={formId} variant="primary">
            Use these figures
          </Button>
        </>
      }
    >
      <form
        id={formId}
        className="flex flex-col gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          submit();
        }}
      >
        {[...texts].map(([name, text]) => (
          <div key={name}>
            <label className="grid grid-cols-[1fr_6.5rem_6.5rem] items-center gap-2">
              <span className={name === 'promise_miles' ? 'pl-4' : ''}>{questions[name][0]}</span>
              <Input
                inputMode="decimal"
                className="text-right"
                value={text}
                aria-invalid={fault?.name === name}
                onFocus={({ target }) => target.select()}
                onChange={({ target }) => setTexts(new Map(texts).set(name, target.value))}
              />
              <span className="truncate text-muted">{questions[name][1]}</span>
            </label>
            {isOverriddenEverywhere(name, network) && (
              <p className="text-xs text-muted">Every hub has its own, so this counts only for a new hub.</p>
            )}
          </div>
        ))}
      </form>
      {fault && <Callout tone="error">{fault.message}</Callout>}
    </Dialog>
  );
}
