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
  const placeholders = placeholdersIn(workspace);
  const suggested = suggestedFigures(workspace);
  const suggestedText = (name: keyof KeyFigures): string => shownParameter(name, { ...parameters, ...suggested });
  const [texts, setTexts] = useState(
    () => new Map((Object.keys(suggested) as (keyof KeyFigures)[]).map((name) => [name, suggestedText(name)])),
  );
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
  const noteOn = (name: keyof KeyFigures, text: string): string | undefined => {
    const inUse = shownParameter(name, parameters);
    if (text === inUse) return placeholders.includes(name) ? 'A placeholder, which the plan uses now.' : undefined;
    return `${text === suggestedText(name) ? 'A suggestion. ' : ''}The plan uses ${inUse} until you press “Use these figures”.`;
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
        placeholders.length > 0
          ? 'Every cost rests on these. Until you have set them, the screen and the deck say that they are placeholders.'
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
        className="flex flex-col gap-1"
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
                aria-describedby={`${formId}-${name}`}
                aria-invalid={fault?.name === name}
                onFocus={({ target }) => target.select()}
                onChange={({ target }) => setTexts(new Map(texts).set(name, target.value))}
              />
              <span className="truncate text-muted">{questions[name][1]}</span>
            </label>
            <p id={`${formId}-${name}`} className="min-h-4 text-xs text-warning">
              {noteOn(name, text)}
            </p>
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
